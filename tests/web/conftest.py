import threading
from contextlib import ExitStack

import pytest

from ilpmorph.web.server import server_for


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
