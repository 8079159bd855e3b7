"""What the server itself uses: files, limits, phrases and templates."""

from derive._bundle import OWN_FOLDERS, TEMPLATES
from derive._documents.templating import fill_template
from derive._files import confined, decode, read_bytes, write_whole
from derive._limits import DOCUMENT_BYTES, FILE_BYTES
from derive._wording import Wording, page_wording

__all__ = [
    "DOCUMENT_BYTES", "FILE_BYTES", "OWN_FOLDERS", "TEMPLATES", "Wording",
    "confined", "decode", "fill_template", "page_wording", "read_bytes", "write_whole",
]  # fmt: skip
