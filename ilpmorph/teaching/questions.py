def questions(*a):
    return []
