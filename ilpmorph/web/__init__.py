"""A model in a browser: served for teaching, or saved as one file for reading.

Python turns the model into plain data, and the scripts in `page/` draw it, so both show the same.
"""
