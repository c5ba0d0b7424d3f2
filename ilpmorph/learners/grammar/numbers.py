"""Numbering things, so that they can index arrays."""


class Numbers[Thing](dict[Thing, int]):
    """Gives each new key the next number."""

    def __missing__(self, key: Thing) -> int:
        self[key] = len(self)
        return self[key]
