"""What is true of words in any model: alignment, letter classes and capitals."""
