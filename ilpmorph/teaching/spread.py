def spread(*a): return {}
