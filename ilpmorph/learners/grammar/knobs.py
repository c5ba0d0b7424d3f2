import os

_K = dict(x.split("=") for x in os.environ.get("K", "").split(",") if x)


def K(name, default):
    return type(default)(_K[name]) if name in _K else default
import time, pickle
LAPS = {}; _T = [0.0]; NAME = [""]
def lap(k):
    t = time.process_time(); LAPS[k] = LAPS.get(k, 0) + t - _T[0]; _T[0] = t
def cached(f, key):
    if not NAME[0]: return f()
    import hashlib
    p = f"c/{NAME[0]}.{hashlib.md5(repr((key, K('tv', ''))).encode()).hexdigest()[:8]}"
    if not os.path.exists(p): pickle.dump(f(), open(p, "wb"))
    return pickle.load(open(p, "rb"))
