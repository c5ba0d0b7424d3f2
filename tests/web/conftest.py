import shutil
import threading
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright
from toy_verbs import verbs_model

from ilpmorph.web.server import server_for

QUIET = ["--no-sandbox", "--no-proxy-server", "--disable-background-networking"]
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser):
    """A script's error, a breach of the page's policy or a request elsewhere fails the test."""
    page, errors, requests = browser.new_page(), [], []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda said: errors.append(said.text))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    page.close()
    assert [error for error in errors if "status of 40" not in error] == []
    assert all(url.startswith(("http://127.0.0.1:", "file:", "blob:")) for url in requests)


@pytest.fixture(scope="module")
def verbs():
    return verbs_model()


@pytest.fixture
def serve(tmp_path):
    """Save a model and serve it; gives the address and the file."""
    with ExitStack() as stack:

        def start(model):
            path = tmp_path / "model.pl"
            model.save(path)
            server = server_for(path, 0)
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            stack.callback(server.shutdown)
            return f"http://127.0.0.1:{server.port}", path

        yield start
