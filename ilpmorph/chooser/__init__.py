"""Choosing a word's lemma in its sentence. docs/lemmatize.md says how it works."""
