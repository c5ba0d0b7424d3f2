"""The choices in training, apart from the methods so that naming them imports no NumPy."""

from ilpmorph.support.errors import IlpmorphError

METHODS = ("lattice", "ib1", "igtree")
DEFAULT_METHOD = "lattice"
DEFAULT_CONTEXT = 5
MAX_CONTEXT = 10
DEFAULT_FOLDS = 10
MAX_TOP = 1000


def check_options(method: str, context: int) -> None:
    """Refuse an unknown method, or a context that is out of range."""
    if method not in METHODS:
        raise IlpmorphError(f"unknown method {method}; choose from {', '.join(METHODS)}")
    if not isinstance(context, int) or not 1 <= context <= MAX_CONTEXT:
        raise IlpmorphError(f"the context must be from 1 to {MAX_CONTEXT} letters, not {context}")
