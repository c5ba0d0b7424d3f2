"""The two files of an export are both new or both old."""

import errno
from pathlib import Path

import pytest

from ilpmorph import IlpmorphError
from ilpmorph.export import export, output_paths

EITHER_FILE = pytest.mark.parametrize(
    ("target", "failing"), [(target, n) for target in ("hunspell", "foma") for n in (0, 1)]
)


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.is_file()}


@EITHER_FILE
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device stands for a full disk")
def test_a_full_disk(toy, tmp_path, target, failing):
    paths = output_paths(target, tmp_path / "out")
    paths[failing].symlink_to("/dev/full")
    paths[1 - failing].write_text("old")
    with pytest.raises(IlpmorphError, match=f"{paths[failing].name}: cannot write: No space"):
        export(toy, target, tmp_path / "out")
    assert contents(tmp_path) == {paths[1 - failing].name: "old"}


@EITHER_FILE
@pytest.mark.parametrize("existed", [True, False])
def test_a_file_that_cannot_be_replaced(toy, tmp_path, monkeypatch, target, failing, existed):
    paths, replace = output_paths(target, tmp_path / "out"), Path.replace
    for path in paths if existed else []:
        path.write_text(f"old {path.name}")
    before = contents(tmp_path)

    def replace_all_but_one(draft, path):
        if path.name == paths[failing].name:
            raise OSError(errno.EBUSY, "In use")
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", replace_all_but_one)
    with pytest.raises(IlpmorphError, match=f"{paths[failing].name}: cannot write: In use"):
        export(toy, target, tmp_path / "out")
    assert contents(tmp_path) == before
