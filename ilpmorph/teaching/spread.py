def spread(*a):
    return {}
