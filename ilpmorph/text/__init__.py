"""Putting a model to work on running text."""
