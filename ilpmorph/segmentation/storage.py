"""The model file: a zip archive of JSON and NumPy arrays. Nothing in it is ever run."""

import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from ilpmorph.segmentation.instances import InstanceBase, LetterClass
from ilpmorph.segmentation.spelling import Change
from ilpmorph.support.array_storage import from_npy, to_npy
from ilpmorph.support.errors import error_at
from ilpmorph.support.files import PathLike, os_error, replacing
from ilpmorph.support.numerics import Arrays

FORMAT = "ilpmorph segmenter"
FORMAT_VERSION = 1
_MANIFEST = "segmenter.json"
_NOT_A_MODEL = "not a segmentation model, or one that is cut short; make one with `segment train`"
_DAMAGE = (
    AttributeError,
    EOFError,
    LookupError,
    MemoryError,
    RuntimeError,
    TypeError,
    ValueError,
    zipfile.BadZipFile,
    zlib.error,
)


class Stored(NamedTuple):
    """What a model file holds: the training words in `base`, what was learned in `arrays`."""

    method: str
    context: int
    base: InstanceBase
    arrays: Arrays


def write(path: PathLike, stored: Stored) -> None:
    """Write the archive, whole or not at all."""
    manifest = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "method": stored.method,
        "context": stored.context,
        "classes": [[one.starts, one.label, *one.change] for one in stored.base.classes],
        "words": stored.base.words,
    }
    with replacing(path) as draft, draft.open("wb") as file, zipfile.ZipFile(file, "w") as archive:
        _add(archive, _MANIFEST, json.dumps(manifest, ensure_ascii=False).encode())
        for name, values in ({"targets": stored.base.targets} | stored.arrays).items():
            _add(archive, f"{name}.npy", to_npy(values))


def _add(archive: zipfile.ZipFile, name: str, content: bytes) -> None:
    # A bare ZipInfo has a fixed date, so the same model gives the same bytes.
    archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=3)


@contextmanager
def reading(path: PathLike) -> Iterator[Stored]:
    """What a model file holds. If the block finds that unusable, the file is called damaged."""
    try:
        with _open(path) as archive:
            manifest = _manifest(path, archive)
            arrays = {
                name.removesuffix(".npy"): from_npy(archive.read(name))
                for name in archive.namelist()
                if name.endswith(".npy")
            }
        base = _instance_base(manifest, arrays.pop("targets"))
        yield Stored(manifest["method"], manifest["context"], base, arrays)
    except OSError as error:
        raise os_error(path, "read", error) from None
    except _DAMAGE as error:
        raise error_at(path, None, f"the model is damaged ({error}); train it again") from None


def _open(path: PathLike) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except zipfile.BadZipFile:
        raise error_at(path, None, _NOT_A_MODEL) from None


def _manifest(path: PathLike, archive: zipfile.ZipFile) -> Any:
    manifest = json.loads(archive.read(_MANIFEST)) if _MANIFEST in archive.namelist() else {}
    if manifest.get("format") != FORMAT:
        raise error_at(path, None, _NOT_A_MODEL)
    if (version := manifest["version"]) > FORMAT_VERSION:
        raise error_at(path, None, f"a segmenter of format {version} needs a newer ilpmorph")
    return manifest


def _instance_base(manifest: Any, targets: Any) -> InstanceBase:
    words = manifest["words"]
    classes = [
        LetterClass(bool(starts), str(label), Change(str(written), str(meant)))
        for starts, label, written, meant in manifest["classes"]
    ]
    if not all(words) or targets.shape != (len("".join(words)),) or targets.dtype.kind != "i":
        raise ValueError("its letters and their classes do not match")
    if not 0 <= targets.min() <= targets.max() < len(classes):
        raise ValueError("a class is missing")
    return InstanceBase(words, classes, targets)
