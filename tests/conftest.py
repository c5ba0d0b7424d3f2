import signal

import pytest
from hypothesis import settings
from support import SAMPLE
from toy_grammar import toy_model

import ilpmorph

settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")

# A shell's background job ignores Ctrl-C, and so would the commands that tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def model():
    """The default learner's model of the sample's training parts."""
    return ilpmorph.induce(ilpmorph.read(SAMPLE, parts={1, 2, 3}))


@pytest.fixture(scope="session")
def model_file(model, tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "model.pl"
    model.save(path)
    return path


@pytest.fixture(scope="session")
def toy():
    """A grammar written by hand."""
    return toy_model()


@pytest.fixture
def write(tmp_path):
    """Put text or bytes in a file, and give its path."""

    def write_file(content, name="input"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write_file
