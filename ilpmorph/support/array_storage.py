"""Arrays in model files. Neither encoding can hold code, so reading one runs nothing."""

import base64
import io
from typing import Any

import numpy as np

from ilpmorph.support.numerics import Array


def to_npy(array: Array) -> bytes:
    """The array exactly, in NumPy's own format, for a member of an archive."""
    content = io.BytesIO()
    np.save(content, array, allow_pickle=False)
    return content.getvalue()


def from_npy(content: bytes) -> Array:
    """The array that `to_npy` wrote. Raises ValueError on a pickle."""
    return np.asarray(np.load(io.BytesIO(content), allow_pickle=False))


def to_json(array: Array) -> dict[str, Any]:
    """Weights in single precision, as short lines of base64. Fits `json.dumps(default=)`."""
    lines = base64.encodebytes(array.astype("<f4").tobytes()).decode().split()
    return {"shape": array.shape, "float32": lines}


def from_json(value: dict[str, Any]) -> Any:
    """The array that `to_json` wrote; any other object as it is. Fits `object_hook=`."""
    if not isinstance(value.get("float32"), list):
        return value
    array = np.frombuffer(base64.b64decode("".join(value["float32"])), "<f4")
    if not np.isfinite(array).all():
        raise ValueError("a weight is not a number")
    return array.reshape(value["shape"])
