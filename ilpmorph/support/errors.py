"""The errors that ilpmorph raises on purpose. Each message names the cause and the cure."""


class IlpmorphError(Exception):
    """Bad input, a bad option or a missing requirement: something the user can mend."""


def error_at(source: object, line: int | None, message: str) -> IlpmorphError:
    """An error that points into a file, in the `file:line: message` form that editors follow."""
    place = f"{source}:{line}" if line else f"{source}"
    return IlpmorphError(f"{place}: {message}")
