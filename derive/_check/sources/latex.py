"""A LaTeX document with the files that it brings in, and without its class's own markup."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from derive import _limits
from derive._check.reading.macros import definitions
from derive._check.sources import packages
from derive._check.sources.transcript import Origin, Transcript, gap, in_place_of
from derive._errors import Place, Refusal
from derive._files import read_text

_IS_LATEX = re.compile(
    r"^[ \t]*\\(documentclass|usepackage|begin\{(document|enumerate|itemize)\}|(sub)*section\*?\{|item\b)",
    re.M,
)
_ENDINGS = {".tex": True, ".ltx": True} | dict.fromkeys((".md", ".markdown", ".rmd", ".qmd"), False)
_INPUT = re.compile(
    r"\\(?P<command>input|include|subfile|usepackage)\s*\{(?P<name>[^{}#\\]{1,200})\}"
    r"|\\input +(?P<bare>[\w./-]{1,200})|\\.|%.*"
)
_BODY = r"\begin{document}"
_DELIMITER = re.compile(r"\s*(\\(begin|end)\{(equation|align|eqnarray|gather|displaymath)\*?\}|\\[\[\]])\s*")
_OPENS_ALONE = re.compile(r"^[ \t]*\\b(e[aqn]{0,4}s?)[ \t]*$", re.M)
_MARKUP = re.compile(
    # The exam class: points, the room left for an answer, and the choices that are false on purpose.
    r"(\\(?:(?:bonus)?(?:question|(?:sub)*part)|begin\{solution\w*\}))\s?\[[^\]\n]{0,20}\]"
    r"|\\choice\b.{0,2000}?(?=\\(?:[Cc]orrect)?[Cc]hoice\b|\\end\{\w*(?:choices|checkboxes)\})"
    r"|^[ \t]*\\iffalse\b(?:(?!\\if|\\else).)*?\\fi\b",
    re.S | re.M,
)
_GUILLEMETS = re.compile(r"<<([~ ]*[^\W\d][^$<>\\]{0,300})>>")
_FIGURE = re.compile(r"(?i)fig|tikz|ima?g|sch[eé]ma|dessin|graph|plot|\.(?:pdf_tex|pgf|pstex)")
_FLOAT = re.compile(r"\\(begin|end)\{(?:\w*figure|center)\*?\}")
_ACCENTS = {"'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "c": "\u0327"}
_ACCENTED = re.compile(r"""\\(['`^"]|c(?=[ {])) ?(?:\{\\?([A-Za-z])\}|\\(i)\b ?|([A-Za-z]))|\\\\""")


def is_latex(text: str, name: str = "") -> bool:
    if (ending := Path(name).suffix.lower()) in _ENDINGS:
        return _ENDINGS[ending]
    commented = re.search(r"^[ \t]*%", text, re.M) and re.search(r"\\begin\{|\\\[", text)
    return bool(_IS_LATEX.search(text) or commented)


def read(text: str, name: str, folder: Path | None) -> Transcript:
    inputs = _Inputs(name, folder and folder.resolve(), len(text), in_body=_BODY not in text)
    whole = Transcript.of(inputs.lines(text, (Path(name).resolve(),) if folder else ()), name, latex=True)
    text = _MARKUP.sub(lambda found: in_place_of(found[0], found[1] or ""), whole.text)
    text = _GUILLEMETS.sub(r"«\1»", _ACCENTED.sub(_accented, text))
    return replace(whole, text=packages.normalised(_with_delimiters(text)))


def _accented(found: re.Match[str]) -> str:
    r"""`d'o\`u` is read as the word that it prints."""
    letter = found[2] or found[3] or found[4]
    return unicodedata.normalize("NFC", letter + _ACCENTS[found[1]]) if letter else found[0]


def _with_delimiters(text: str) -> str:
    r"""Shorthands such as `\be` and `\ee` are written out, or their mathematics would pass for prose."""
    macros, spans = definitions(text)
    short = {name: macro.body.strip() for name, macro in macros.items() if _DELIMITER.fullmatch(macro.body)}
    for suffix in set(_OPENS_ALONE.findall(text)):  # defined in a file that is not at hand
        opening, closing = f"b{suffix}", f"e{suffix}"
        if macros.keys().isdisjoint((opening, closing)) and re.search(rf"\\{closing}\b", text):
            short |= {opening: r"\begin{align}", closing: r"\end{align}"}
    if not short:
        return text
    defining = {at for start, _ in spans for at in range(start, start + len(r"\providecommand{") + 1)}
    return re.sub(
        r"\\([A-Za-z]+|.)",
        lambda call: call[0] if call.start() in defining else short.get(call[1], call[0]),
        text,
    )


@dataclass
class _Inputs:
    name: str
    folder: Path | None
    size: int
    in_body: bool  # before it, a missing file holds definitions at most
    count: int = 0

    def lines(
        self, text: str, open_files: tuple[Path, ...], file: str | None = None
    ) -> Iterator[tuple[str, Origin]]:
        in_figure = False
        for number, line in enumerate(text.split("\n"), 1):
            edges = _FLOAT.findall(line)
            drawn, in_figure = in_figure or bool(edges), edges[-1] == "begin" if edges else in_figure
            origin, kept, done = Origin(number, file), list[str](), 0
            self.in_body |= _BODY in line.partition("%")[0]
            for found in _INPUT.finditer(line):
                if not (name := found["name"] or found["bare"]):
                    continue
                package = found["command"] == "usepackage"
                path = self._path(name.strip(), ".sty" if package else ".tex", open_files)
                if path:
                    yield "".join(kept) + line[done : found.start()], origin
                    yield from self._brought_in(path, open_files, Place(file or self.name, number))
                    kept, done = [], found.end()
                elif self.in_body and not package:
                    is_picture = drawn or _FIGURE.search(name)
                    kept += line[done : found.start()], r"\includegraphics{}" if is_picture else gap("file")
                    done = found.end()
            yield "".join(kept) + line[done:], origin

    def _path(self, name: str, ending: str, open_files: tuple[Path, ...]) -> Path | None:
        """Only TeX's own files, inside the document's folder, and none that is being read already."""
        if self.folder is None:
            return None
        for folder in (self.folder, open_files[-1].parent):
            try:
                path = (folder / (name if name.endswith(ending) else name + ending)).resolve()
                if path.is_relative_to(self.folder) and path.is_file() and path not in open_files:
                    return path
            except (OSError, RuntimeError, ValueError):  # a name too long, or a loop of links
                continue
        return None

    def _brought_in(
        self, path: Path, open_files: tuple[Path, ...], place: Place
    ) -> Iterator[tuple[str, Origin]]:
        assert self.folder
        text = read_text(path)
        self.count, self.size = self.count + 1, self.size + len(text)
        if (
            self.count > _limits.INPUT_FILES
            or self.size > _limits.FILE_BYTES
            or len(open_files) > _limits.NESTING
        ):
            limit = f"{_limits.INPUT_FILES} files, {_limits.NESTING} deep, of {_limits.FILE_BYTES // 10**6} MB in all"
            raise Refusal(f"the document brings in more than {limit}. Check its parts one by one.", place)
        if self.in_body and _BODY in text:  # a subfile, with a preamble of its own
            preamble, _, body = text.partition(_BODY)
            text = in_place_of(preamble, "") + body.partition(r"\end{document}")[0]
        file = str(Path(self.name).parent / path.relative_to(self.folder))
        yield from self.lines(text, (*open_files, path), file)
