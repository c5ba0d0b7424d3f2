"""How much each measure counts in the weight of a ballot. Written by benchmarks/fit_votes.py."""

FACTORS = {
    "spelling": (1.24, 0.28, -0.22, -0.12, -0.21, -0.03),
    "transducer": (0.62, 0.47, 0.64, 0.23, 0.19, -0.07, -0.05),
    "attested": (1.98, 0.2, -1.22, -0.01, -0.43, -1.64, -0.44, 0.0),
    "inferred": (0.58, 0.51, 0.16, -0.52, -0.09, 0.45, -0.1, -0.06),
    "transducer alone": (1.47, 1.28, 0.3),
    "nearest": (-1.18, -0.44, -1.66, -0.43),
    "analogy": (0.3, 2.43, -0.37, -0.26, -0.13),
    "runs of 2": (0.39, -0.04),
    "runs of 3": (-0.11, 0.31),
    "none": (4.59,),
}
