"""How much each measure counts in the weight of a ballot. Written by benchmarks/fit_votes.py."""

FACTORS = {
    "spelling": (1.16, 0.49, -0.41, -0.25, -0.71, 0.09),
    "guessed": (0.21, 0.73, 0.06, -0.36, 0.17, -1.15, 0.16, -0.52),
    "transducer": (0.71, 0.98, 0.47, 0.34, 0.18, -0.19, -0.03),
    "attested": (2.06, 0.37, -0.78, -0.1, -0.42, -1.75, -0.52),
    "transducer alone": (1.19, 1.63, 0.2),
    "analogy": (0.48, 2.9, -0.55, -0.25, -0.34),
    "runs of 2": (0.79, 0.03),
    "runs of 3": (-0.37, 0.25),
    "none": (4.59,),
}
