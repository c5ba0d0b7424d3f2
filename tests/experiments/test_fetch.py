"""Downloads, from a server of the tests' own on loopback."""

import hashlib
import io
import re
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from support import ROOT, cli

from ilpmorph import IlpmorphError
from ilpmorph.experiments.batch import read_batch
from ilpmorph.experiments.catalogue import fetch, read_catalogue
from ilpmorph.experiments.splits import Words, read_words
from ilpmorph.experiments.study import run_batch

# A noun's tag, and an adjective's, in each language of the paper.
TAGS = {
    "en": ("Ncnp", "Afp"), "ro": ("Ncfpry", "Afpfp-n"), "cs": ("Ncmpn--y", "Afpmpn--yc"),
    "sl": ("Ncmsay", "Agpmsnn"), "et": ("Nc-s1", "A-p-sg"),
}  # fmt: skip


def novel(language):
    """Shaped like the annotated '1984': a header, parts of chapters, and a tagset at the back."""
    noun, adjective = TAGS[language]
    parts = "".join(
        f'<div type="part" xml:id="O{language}.{n}"><div type="chapter"><p><s>'
        f'<w lemma="{lemma}" ana="#{noun}">{lemma.title()}s</w><c>,</c>'
        f'<w lemma="{lemma}_ov" type="comp" ana="#{adjective}">{lemma} ovi</w></s></p></div></div>'
        for n, lemma in enumerate(["cat", "dog", "pen", "cup"][: 3 if language == "et" else 4], 1)
    )
    return (
        '<?xml version="1.0"?><?oxygen schema?><TEI xmlns="http://www.tei-c.org/ns/1.0">'
        f'<teiHeader><p><name>Orwell</name></p></teiHeader><text xml:lang="{language}">'
        f'<body>{parts}</body><back><div><fLib/><fvLib><fs xml:id="Nc" feats="#N0. #N1.c"/>'
        "</fvLib></div></back></text></TEI>"
    )


NOVEL = {f"mte_teip5/oana-{language}.xml": novel(language) for language in TAGS}


def zipped(files):
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as bundle:
        for name, text in files.items():
            bundle.writestr(zipfile.ZipInfo(name), text)
    return archive.getvalue()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests += 1
        self.send_response(self.server.status)
        self.send_header("Content-Length", len(self.server.body) + self.server.missing_bytes)
        self.end_headers()
        self.wfile.write(self.server.body)

    def log_message(self, *_):
        pass


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("ILPMORPH_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def server(cache, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url = f"http://127.0.0.1:{server.server_port}/novel.zip"
        server.body, server.status, server.missing_bytes, server.requests = zipped(NOVEL), 200, 0, 0
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def catalogue(server, write):
    """A catalogue with the checksum of what the server holds now."""
    return lambda: write(
        f'format = 1\n[corpora.multext-east]\ntitle = "A novel"\ncredit = "its authors"\n'
        f'licence = "CC BY-NC-SA 4.0"\nurl = "{server.url}"\nsize = 1_500_000\n'
        f'checksum = "md5:{hashlib.md5(server.body).hexdigest()}"',
        "catalogue.toml",
    )


def test_list_shows_the_licence_and_that_nothing_is_fetched(cache):
    listed = cli("corpus", "list").stdout
    assert listed.startswith("multext-east: ")
    assert "CC BY-NC-SA 4.0" in listed and "14.8 MB, not fetched" in listed


def test_the_papers_batch_runs_on_what_is_fetched(catalogue, cache, write, tmp_path):
    paper = ROOT / "corpora" / "multext-east.toml"
    with pytest.raises(IlpmorphError, match="ilpmorph corpus fetch multext-east"):
        read_batch(paper)
    done = cli("corpus", "fetch", "multext-east", "--catalogue", catalogue())
    assert (done.returncode, done.stdout) == (0, f"{cache / 'multext-east'}\n")
    assert "Licence: CC BY-NC-SA 4.0" in done.stderr
    assert f"in {cache}" in cli("corpus", "list", "--catalogue", catalogue()).stdout
    languages = read_batch(paper).languages
    assert [language.published for language in languages] == ["en", "ro", "cs", "sl", "et"]
    held_out = [Words.unpack(read_words(language)).test[0].lemma[:3] for language in languages]
    assert held_out == ["cup", "cup", "cup", "cup", "pen"]
    # One quick learner stands for the paper's sizes.
    quick = re.sub(r"(\[learners\..*\nsizes.*\n\n)+", "[learners.prism]\n", paper.read_text())
    study = run_batch(write(quick, "paper.toml"), tmp_path / "study")
    assert (study.learned, study.failures) == (5, {})
    assert "no Appendix" in (tmp_path / "study" / "report.html").read_text("utf-8")


def test_the_cache_is_used_and_mended(catalogue, server, cache):
    [download] = read_catalogue(catalogue()).values()
    text = fetch(download) / "mte_teip5" / "oana-sl.xml"
    text.write_text("spoiled")
    fetch(download)
    assert (server.requests, text.read_text()) == (1, novel("sl"))
    (cache / "multext-east.zip").write_text("spoiled")
    fetch(download)
    assert server.requests == 2


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"body": b"something else"}, "does not have the checksum"),
        ({"status": 404}, "cannot download .*404.*--mirror"),
        ({"missing_bytes": 100}, "cannot download|does not have the checksum"),
    ],
)
def test_a_bad_download_is_not_kept(catalogue, server, cache, fault, message):
    [download] = read_catalogue(catalogue()).values()
    vars(server).update(fault)
    with pytest.raises(IlpmorphError, match=message):
        fetch(download)
    assert not list(cache.iterdir())


def test_a_mirror_must_match_the_shipped_checksum(server):
    done = cli("corpus", "fetch", "multext-east", "--mirror", server.url)
    assert (done.returncode, server.requests) == (1, 1)
    assert "checksum md5:27aa12b3546cb241df8699506ab15128" in done.stderr


def test_an_archive_cannot_write_outside_its_folder(catalogue, server, cache):
    server.body = zipped({"fine.txt": "", "../outside.txt": ""})
    with pytest.raises(IlpmorphError, match="outside its folder"):
        fetch(*read_catalogue(catalogue()).values())
    assert [path.name for path in cache.iterdir()] == ["multext-east.zip"]


def test_a_wrong_name_gets_the_nearest(catalogue, server):
    done = cli("corpus", "fetch", "multext", "--catalogue", catalogue())
    assert (done.returncode, server.requests) == (1, 0)
    assert "did you mean 'multext-east'" in done.stderr


def test_a_newer_catalogue_is_refused(write):
    with pytest.raises(IlpmorphError, match="needs a newer ilpmorph"):
        read_catalogue(write("format = 2"))
