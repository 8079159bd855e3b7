"""What the options of a document may be, for the commands and the workbench to offer."""

from derive._documents.handout import EDITIONS, FORMATS, HEADER_FIELDS, PAPERS, TEXT_FORMATS, format_of
from derive._limits import MOST_DIGITS

__all__ = ["EDITIONS", "FORMATS", "HEADER_FIELDS", "MOST_DIGITS", "PAPERS", "TEXT_FORMATS", "format_of"]
