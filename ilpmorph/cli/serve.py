"""The command that shows a model in a browser."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Option

from ilpmorph.cli.common import ModelPath, note, progress_bar
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.model import load
from ilpmorph.support.files import write_text
from ilpmorph.support.optional import require
lazy from ilpmorph.web.offline import offline_html
lazy from ilpmorph.web.server import LOOPBACK, server_for


def serve(
    model: ModelPath,
    port: Annotated[int, Option(min=0, max=65535, help="0 takes any free port.")] = 8765,
    output: Annotated[
        Path | None,
        Option("--output", "-o", help="Save the grammar and its tables as one HTML file instead."),
    ] = None,
) -> None:
    """Show a model's grammar and tables in a browser, and correct it there.

    The page is served to this machine alone, and a correction that you accept edits MODEL.
    """
    if output:
        return _save(model, output)
    require("flask", "flask>=3.1", "serving needs Flask, though -o does not")

    server = server_for(model, port)
    print(f"http://{LOOPBACK}:{server.port}/", flush=True)
    note(f"Open this address to see {model}. Ctrl-C stops the server.")
    with suppress(KeyboardInterrupt):
        server.serve_forever()
    return None


def _save(model: Path, output: Path) -> None:
    prepare_output(output, [model])
    with progress_bar() as progress:
        write_text(output, offline_html(load(model), model.name, progress))
    note(f"{output}: {output.stat().st_size / 1e6:.2f} MB; open it in a browser")
