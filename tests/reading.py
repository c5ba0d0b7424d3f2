"""What the tests of readers share."""

import pytest

from ilpmorph import IlpmorphError, read


def examples(path, **options):
    """Each example as `lemma tag form`."""
    return [f"{x.lemma} {x.tag} {x.form}" for x in read(path, **options)]


def refusal(path, **options):
    with pytest.raises(IlpmorphError) as raised:
        list(read(path, **options))
    return str(raised.value)
