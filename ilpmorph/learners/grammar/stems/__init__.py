"""The corpus as tables, each lemma's stem, and the sounds of the language."""
