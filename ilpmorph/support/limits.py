"""Bounds on input, far above real use, so that a wrong file is refused at once."""

MAX_WORD_LENGTH = 500
MAX_LINE_LENGTH = 1_000_000
MAX_JSON_LINE_LENGTH = 50_000_000
MAX_XML_DEPTH = 200
MAX_WORKBOOK_BYTES = 500_000_000
MAX_SENTENCE_LENGTH = 1000
