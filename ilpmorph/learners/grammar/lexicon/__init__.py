"""What is said of single lemmas: their stems, classes and changes."""
