"""Downloads, from a server of the tests' own on loopback."""

import hashlib
import io
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from support import ROOT, cli

from ilpmorph import IlpmorphError
from ilpmorph.experiments.batch import read_batch
from ilpmorph.experiments.catalogue import fetch, read_catalogue
from ilpmorph.experiments.splits import Words, read_words

PART = '<div type="part"><s><w lemma="{0}" ana="#Ncnp">{0}s</w></s></div>'
TEI = '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{}</body></text></TEI>'.format(
    "".join(map(PART.format, ("cat", "dog", "pen", "cup")))
)
NOVEL = {f"mte_teip5/oana-{language}.xml": TEI for language in ("en", "ro", "cs", "sl", "et")}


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


def test_the_papers_batch_reads_what_is_fetched(catalogue, cache):
    paper = ROOT / "corpora" / "multext-east.toml"
    with pytest.raises(IlpmorphError, match="ilpmorph corpus fetch multext-east"):
        read_batch(paper)
    done = cli("corpus", "fetch", "multext-east", "--catalogue", catalogue())
    assert (done.returncode, done.stdout) == (0, f"{cache / 'multext-east'}\n")
    assert "Licence: CC BY-NC-SA 4.0" in done.stderr
    assert f"in {cache}" in cli("corpus", "list", "--catalogue", catalogue()).stdout
    languages = read_batch(paper).languages
    assert [language.published for language in languages] == ["en", "ro", "cs", "sl", "et"]
    for language in languages:
        train, test = Words.unpack(read_words(language))
        assert ([t.form for t in train], test[0].form) == (["cats", "dogs", "pens"], "cups")


def test_the_cache_is_used_and_mended(catalogue, server, cache):
    [download] = read_catalogue(catalogue()).values()
    text = fetch(download) / "mte_teip5" / "oana-sl.xml"
    text.write_text("spoiled")
    fetch(download)
    assert (server.requests, text.read_text()) == (1, TEI)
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
