"""A model's rules run by Python: many times quicker than Prolog, and in no need of it.

Each file mirrors the Prolog that it names, and tests/runtime holds the two together. What Python
cannot do as Prolog would raises `Unsupported`. This code is also the exported Python module, so
it may use the standard library alone, and no two of its files may define the same name.
"""
