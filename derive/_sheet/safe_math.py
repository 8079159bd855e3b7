"""Let a teacher's LaTeX math through, and nothing else.

Only what the reader knows is allowed, since TeX has too many ways to spell a command that reads or writes files.
"""

from __future__ import annotations

import re
from functools import lru_cache

from derive._tex.plain import respelt
from derive._tex.reader import read_math


@lru_cache(maxsize=1024)
def safe_math(latex: str, display: bool = False) -> str:
    """The same math in plain LaTeX, or a refusal that names what cannot be typeset."""
    plain = respelt(latex)
    if plain.endswith("\\") and latex.endswith("\\ "):
        plain += " {}"
    if display and r"\\" in plain and not re.search(r"\\begin|\\substack", plain):
        lines = "aligned" if re.search(r"(?<!\\)&", plain) else "gathered"
        plain = rf"\begin{{{lines}}} {plain} \end{{{lines}}}"
    read_math(plain)
    return plain
