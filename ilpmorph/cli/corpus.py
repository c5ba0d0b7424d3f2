"""The commands that list and download public corpora."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ilpmorph.cli.common import note
from ilpmorph.support.errors import IlpmorphError
lazy from ilpmorph.experiments import catalogue as downloads
lazy from ilpmorph.experiments.catalogue import read_catalogue
lazy from ilpmorph.experiments.sections import suggestion

Catalogue = Annotated[Path | None, Option(help="Your own catalogue, in place of ilpmorph's.")]


def add_to(root: typer.Typer) -> None:
    """Register `corpus list` and `corpus fetch`."""
    group = typer.Typer(help="List and download public corpora.", no_args_is_help=True)
    group.command("list")(list_corpora)
    group.command()(fetch)
    root.add_typer(group, name="corpus")


def list_corpora(catalogue: Catalogue = None) -> None:
    """Show the corpora that can be fetched, with their licences."""
    for name, download in read_catalogue(catalogue).items():
        state = f"in {download.folder}" if download.folder.is_dir() else "not fetched"
        print(f"{name}: {download.title}")
        print(f"  by {download.credit}")
        print(f"  licence: {download.licence}")
        print(f"  {download.size / 1e6:.1f} MB, {state}")


def fetch(
    name: Annotated[str, Argument(metavar="NAME", help="A name from `corpus list`.")],
    mirror: Annotated[
        str | None, Option(metavar="URL", help="Another address of the same archive.")
    ] = None,
    catalogue: Catalogue = None,
) -> None:
    """Download a corpus into the cache, check it, and print its folder."""
    known = downloads.read_catalogue(catalogue)
    if name not in known:
        raise IlpmorphError(f"unknown corpus {name!r}; {suggestion(name, known)}")
    note(f"{known[name].title}, by {known[name].credit}\nLicence: {known[name].licence}")
    print(downloads.fetch(known[name], mirror))
