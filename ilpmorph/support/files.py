"""Writing files atomically, and finding the files that ship with the package."""

import os
import secrets
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TextIO

from ilpmorph.support.errors import IlpmorphError, error_at

PathLike = str | os.PathLike[str]

before_replacing: dict[Path, Callable[[Path], None]] = {}
"""For some resolved paths, what to call with the draft just before it takes their place."""


def shipped(folder: str) -> Path:
    """`prolog` or `corpora`: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).parent.parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


def os_error(path: PathLike, action: str, error: OSError) -> IlpmorphError:
    """The system's complaint as ours: `model.pl: cannot write: Permission denied`."""
    return error_at(path, None, f"cannot {action}: {error.strerror or error}")


def check_writable(path: PathLike, inputs: list[Path]) -> None:
    """Refuse a hopeless or harmful output path before any slow work starts."""
    target = Path(path)
    if target.is_dir():
        raise error_at(path, None, "is a folder; name a file to write")
    if not target.parent.is_dir():
        raise error_at(path, None, f"cannot write: create the folder {target.parent} first")
    if target.resolve() in [source.resolve() for source in inputs]:
        raise error_at(path, None, "is also an input; choose another output file")
    if _is_device(target):
        return
    _refuse_read_only(target)
    if _is_read_only(target.resolve().parent):
        raise error_at(path, None, "its folder is read-only; write the file elsewhere")
    try:
        tempfile.TemporaryFile(dir=target.resolve().parent).close()
    except OSError as error:
        raise os_error(path, "write in its folder", error) from None


def _is_device(path: Path) -> bool:
    return path.exists() and not path.is_file()


def _is_read_only(path: Path) -> bool:
    """Replacing a file needs no leave to write it, and root needs none at all: so look."""
    return path.exists() and not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK))


def _refuse_read_only(path: Path) -> None:
    if _is_read_only(path):
        raise error_at(path, None, "is read-only; make it writable, or write another file")


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """Give a draft path that takes the place of `path` only if the block succeeds."""
    if _is_device(Path(path)):
        yield Path(path)  # a device or pipe is written to, never replaced
        return
    _refuse_read_only(Path(path))
    target = Path(path).resolve()
    draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
    try:
        yield draft
        if target.exists():
            draft.chmod(target.stat().st_mode)
            if warn := before_replacing.pop(target, None):
                warn(draft)
        draft.replace(target)
    except OSError as error:
        raise os_error(path, "write", error) from None
    finally:
        with suppress(OSError):  # a complaint of the draft would hide the real one
            draft.unlink()


@contextmanager
def atomic_writer(path: PathLike) -> Iterator[TextIO]:
    """A UTF-8 stream whose content replaces the file only if the block succeeds."""
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as stream:
        yield stream


def write_text(path: PathLike, text: str) -> None:
    """Write UTF-8 text, whole or not at all."""
    with atomic_writer(path) as stream:
        stream.write(text)


def write_together(contents: dict[Path, Iterable[str]]) -> None:
    """Write files that are of use only as a set. If one fails, all stay as they were."""
    with ExitStack() as stack:
        # The drafts take their places from the last to the first, which needs no way back.
        for path in list(contents)[1:]:
            stack.enter_context(_restored_on_error(path))
        for path, lines in contents.items():
            draft = stack.enter_context(replacing(path))
            try:
                with draft.open("w", encoding="utf-8", newline="") as stream:
                    stream.writelines(lines)
            except OSError as error:
                raise os_error(path, "write", error) from None


@contextmanager
def _restored_on_error(path: Path) -> Iterator[None]:
    old = _content(path)
    try:
        yield
    except BaseException:
        if old is None and path.is_file():
            path.resolve().unlink()
        elif old is not None and old != _content(path):
            with replacing(path) as draft:
                draft.write_bytes(old)
        raise


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes() if path.is_file() else None
    except OSError as error:
        raise os_error(path, "read", error) from None
