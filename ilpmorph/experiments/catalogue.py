"""The corpora that can be downloaded, and the cache that they are unpacked into."""

import logging
import os
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

lazy import pooch

from ilpmorph.experiments.sections import Section
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import os_error, replacing, shipped

FORMAT_VERSION = 1
_CHECKSUM = re.compile(r"md5:[0-9a-f]{32}|sha256:[0-9a-f]{64}")
_TEXTS = ("title", "credit", "licence", "url", "checksum")


@dataclass(frozen=True)
class Download:
    """A zip archive of corpus files."""

    name: str
    size: int
    title: str
    credit: str
    licence: str
    url: str
    checksum: str

    @property
    def folder(self) -> Path:
        return cache_folder() / self.name


def cache_folder() -> Path:
    """Where downloads are kept: `ILPMORPH_CACHE`, or the system's usual cache."""
    if chosen := os.environ.get("ILPMORPH_CACHE"):
        return Path(chosen).expanduser().absolute()

    return Path(pooch.os_cache("ilpmorph"))


def read_catalogue(path: Path | None = None) -> dict[str, Download]:
    """The downloads by name, from the catalogue that ships unless `path` names another."""
    root = Section.read(path or shipped("corpora") / "catalogue.toml", FORMAT_VERSION)
    root.allow("format", "corpora")
    return {name: _download(name, entry) for name, entry in root.named_sections("corpora").items()}


def _download(name: str, entry: Section) -> Download:
    entry.allow("size", *_TEXTS)
    download = Download(name, entry.get("size", int), *(entry.get(key, str) for key in _TEXTS))
    if not _CHECKSUM.fullmatch(download.checksum):
        raise entry.error("checksum", "write sha256: or md5: and then the digest, in lower case")
    return download


def fetch(download: Download, mirror: str | None = None) -> Path:
    """Download the archive unless a sound copy is cached, unpack it, and give its folder."""
    archive = _retrieve(download, mirror or download.url)
    try:
        _unpack(archive, download.folder)
    except zipfile.BadZipFile as problem:
        raise error_at(archive, None, f"cannot be unpacked as a zip archive: {problem}") from None
    except OSError as error:
        raise os_error(download.folder, "write", error) from None
    return download.folder


def _retrieve(download: Download, url: str) -> Path:
    if not re.match("https?://", url):
        raise IlpmorphError(f"cannot download {url!r}: give an http:// or https:// address")
    pooch.get_logger().setLevel(logging.WARNING)
    archive = cache_folder() / f"{download.name}.zip"
    try:
        pooch.retrieve(url, download.checksum, archive.name, archive.parent)
    except OSError as problem:  # the errors of requests are OSErrors too
        cure = f"try again, name a --mirror, or save the archive yourself as {archive}"
        raise IlpmorphError(f"cannot download {url}: {problem}; {cure}") from None
    except ValueError:
        raise IlpmorphError(
            f"the file at {url} does not have the checksum {download.checksum}, so it was not "
            "kept; try again, or name a --mirror"
        ) from None
    return archive


def _unpack(archive: Path, folder: Path) -> None:
    """Each file appears whole or not at all, which pooch.Unzip does not promise."""
    with zipfile.ZipFile(archive) as bundle:
        members = [member for member in bundle.infolist() if not member.is_dir()]
        for name in (PurePosixPath(member.filename) for member in members):
            if name.is_absolute() or ".." in name.parts:
                raise error_at(archive, None, f"holds {name}, which lies outside its folder")
        for member in members:
            (folder / member.filename).parent.mkdir(parents=True, exist_ok=True)
            with replacing(folder / member.filename) as draft:
                draft.write_bytes(bundle.read(member))
