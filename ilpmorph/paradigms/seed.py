"""The seed of every random draw, so that the same lexicon gives the same model."""

SEED = 2013
