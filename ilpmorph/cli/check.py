"""The command that looks for mistakes in a corpus."""

from typing import Annotated

from typer import Option

from ilpmorph.cli.common import Corpora, Jobs, Reader, note, progress_bar, reads_corpora
from ilpmorph.support.phrases import counted
from ilpmorph.support.workers import available_cores
lazy from ilpmorph.proofreading import proofread


@reads_corpora
def check(
    corpora: Corpora,
    reader: Reader,
    top: Annotated[int | None, Option(min=1, metavar="N", help="Only the N likeliest.")] = None,
    jobs: Jobs = None,
) -> None:
    """List the forms that are probably mistakes, the likeliest first. No file is changed.

    Each line has a lemma, a tag, a form, the expected form and a reason, with tabs between them.
    """
    with progress_bar() as progress:
        suspects = proofread(reader.read(*corpora), jobs or available_cores(), progress)
    for x in suspects[:top]:
        print(x.lemma, x.tag, x.form, x.expected, f"{x.reason} ({x.place})", sep="\t")
    note(
        f"{counted(len(suspects), 'form')} in doubt; the later ones are more often true irregulars"
    )
