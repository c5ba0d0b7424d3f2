"""How much each measure counts in the weight of a ballot. Written by benchmarks/fit_votes.py."""

FACTORS = {
    "spelling": (1.31, 0.5, -0.03, -0.19, -0.41, 0.01),
    "transducer": (0.71, 0.57, 0.58, 0.16, 0.2, -0.06, -0.04),
    "attested": (2.1, 0.18, -1.14, -0.07, -0.3, -1.53, -0.43, -0.01),
    "transducer alone": (1.41, 1.18, 0.23),
    "nearest": (-1.09, -0.4, -1.64, -0.43),
    "analogy": (0.29, 2.53, -0.34, -0.34, -0.27),
    "runs of 2": (0.74, 0.06),
    "runs of 3": (-0.54, 0.34),
    "none": (4.83,),
}
