"""Lemmatising files: CoNLL-U, and plain text."""
