"""How much each measure counts in the weight of a ballot. Written by benchmarks/fit_votes.py."""

FACTORS = {
    "spelling": (1.36, 0.46, -0.07, -0.19, -0.33),
    "transducer": (0.83, 0.73, 0.46, 0.24, 0.19, -0.16, -0.04),
    "attested": (2.13, 0.16, -1.2, -0.08, -0.33, -1.71, -0.42),
    "transducer alone": (1.38, 1.29, 0.24),
    "analogy": (0.28, 2.54, -0.36, -0.32, -0.27),
    "runs of 2": (0.76, 0.04),
    "runs of 3": (-0.72, 0.46),
    "none": (4.83,),
}
