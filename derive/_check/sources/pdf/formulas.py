"""A row of marks to TeX: what is smaller and off the baseline is an exponent or an index."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import median_low
from typing import NamedTuple

from derive import _limits
from derive._check.sources.pdf.fonts import UNKNOWN
from derive._check.sources.pdf.marks import AXIS, OPERATORS, RELATIONS, Glyph
from derive._check.sources.signs import in_math, upright
from derive._check.sources.transcript import gap

DOUBT = gap("layout")
SMALLER = 0.88  # a script is at most this share of the size of its base
WORD_SPACE = 0.2  # in ems, as the next two
_THIN_SPACE = 0.135
WIDE_SPACE = 0.85
_LETTERS = re.compile(r"[A-Za-zÀ-ÖØ-öø-ÿœŒ]+")


class Scripted(NamedTuple):
    """A mark on the baseline, with the space before it in ems."""

    mark: Glyph
    space: float
    below: list[Glyph]
    above: list[Glyph]
    astray: list[Glyph]  # neither on the baseline nor a script


def level(row: Sequence[Glyph]) -> tuple[float, float]:
    """The baseline and the size of a row. Brackets may be stretched, and an inline fraction is small."""
    steady = [mark for mark in row if not mark.floats]
    if not steady:
        return row[0].box.y - AXIS * row[0].size, row[0].size
    letters = [mark.size for mark in steady if mark.text.isalnum() or mark.face == "built"]
    size = max(letters or [mark.size for mark in steady])
    if row[0].text.startswith(r"\frac") and all(mark.box.y > row[0].box.top - size for mark in steady[1:]):
        return row[0].baseline, size
    return median_low(mark.baseline for mark in steady if mark.size > SMALLER * size), size


def atoms(row: Sequence[Glyph]) -> list[Scripted]:
    baseline, size = level(row)
    found: list[Scripted] = []
    edge = row[0].box.left
    for mark in _in_order(row):
        lift = (mark.baseline - baseline) / size
        if mark.floats and (mark.size > SMALLER * size or mark.box.height > size):
            lift = 0
        space = (mark.box.left - edge) / size
        scripted = found and (found[-1].below or found[-1].above) and space < 0.1
        if found and lift > 0.3 and space < 0.45 and mark.text.startswith(r"\frac"):  # even at full size
            found[-1].above.append(mark)
        elif mark.size > SMALLER * size or (
            -0.09 < lift < 0.17 and not (scripted and mark.size < 0.6 * size)
        ):
            if abs(lift) < 0.2:
                found.append(
                    Scripted(mark, max(space, WORD_SPACE * (mark.spaced and space > 0.1)), [], [], [])
                )
            else:
                found.append(Scripted(mark, space, [], [], [mark]))
        elif not found or space > 0.45:  # a script before its base, as in an isotope
            found.append(Scripted(mark, space, [], [], [] if mark.text == "°" else [mark]))
        elif _is_over(mark, found[-1].mark):  # a note over or under a brace
            found[-1].astray.append(mark)
        else:
            _side(found[-1], mark, lift).append(mark)
        edge = max(edge, mark.box.right)
    return found


def _is_over(script: Glyph, base: Glyph) -> bool:
    return not base.floats and script.box.left < base.box.x and script.box.rise(base.box) > 0


def _in_order(row: Sequence[Glyph]) -> list[Glyph]:
    """From left to right. The letters of a ligature share one place, and keep their order."""
    return sorted(row, key=lambda mark: mark.box.left)


def _side(atom: Scripted, script: Glyph, lift: float) -> list[Glyph]:
    """A script of a script goes with the one that it follows."""
    hosts = [
        (abs(side[0].baseline - script.baseline), index)
        for index, side in enumerate((atom.below, atom.above))
        if side and script.size < SMALLER * side[0].size
    ]
    distance, index = min(hosts, default=(script.size, 0))
    return (atom.below, atom.above)[index if distance < 0.8 * script.size else lift > 0]


def formula(row: Sequence[Glyph], depth: int = 0) -> str:
    return written(atoms(row), depth) if depth < _limits.NESTING else DOUBT


def written(row: Sequence[Scripted], depth: int = 0) -> str:
    pieces = []
    for is_text, group in groupby(_pieces(row, depth), lambda piece: piece[0]):
        run = "".join(piece for _, piece in group)
        pieces.append(upright(run) if is_text else run)
    return re.sub(f"(?:{re.escape(DOUBT)}[ ,\\\\]*)+(?={re.escape(DOUBT)})", "", "".join(pieces))


def _pieces(row: Sequence[Scripted], depth: int) -> Iterator[tuple[bool, str]]:
    """Each with whether it is upright text, and else TeX."""
    textual = _in_words(row)
    for index, atom in enumerate(row):
        if index and textual[index - 1] and textual[index] and atom.space < WIDE_SPACE:
            yield True, " " * (atom.space >= _THIN_SPACE)
        elif index:
            yield False, _space(row, index)
        text = atom.mark.text
        if atom.astray or text in (UNKNOWN, "√"):  # a root whose bar was not found has no known end
            yield False, DOUBT + (text if text in OPERATORS else "") + DOUBT
        elif text == "?" and index and row[index - 1].mark.text not in OPERATORS:
            yield False, r"\text{?}"
        else:
            yield textual[index], text if textual[index] or atom.mark.face == "built" else in_math(text)
        for sign, script in (("_", atom.below), ("^", atom.above)):
            if script:
                inside = formula(script, depth + 1)
                rest = inside.lstrip("′°") if sign == "^" else inside
                yield False, inside.removesuffix(rest) + f"{sign}{{{rest}}}" * bool(rest)


def _in_words(row: Sequence[Scripted]) -> list[bool]:
    """Upright letters are text. So are three italic ones of a text font, which no formula sets so close."""
    kinds = [
        atom.mark.face if _LETTERS.fullmatch(atom.mark.text) or atom.mark.text == "’" else "" for atom in row
    ]
    textual, start = [kind == "upright" for kind in kinds], 0
    for end in range(1, len(row) + 1):
        if end == len(row) or kinds[end] != kinds[start] or row[end].space > 0.06:
            if kinds[start] == "italic" and end - start > 2:
                textual[start:end] = [True] * (end - start)
            start = end
    return textual


def _may_start_a_formula(row: Sequence[Scripted], index: int) -> bool:
    """In `a = b c = d`, a space as wide as between words may be all that parts two of them."""
    atom, last = row[index].mark, row[index - 1].mark
    wide = row[index].space > (0.4 if last.face == "built" else 0.235)
    operand = last.text in ")]⟩" or last.text.isdigit() or last.face == "built" or _is_symbol(last)
    if not (wide and operand and _is_symbol(atom)):
        return False
    before, after = ({each.mark.text for each in part} for part in (row[:index], row[index + 1 : index + 3]))
    return bool(before & RELATIONS and after & RELATIONS)


def _is_symbol(mark: Glyph) -> bool:
    return mark.face == "math" and mark.text.isalpha()


def _space(row: Sequence[Scripted], index: int) -> str:
    atom, last = row[index], row[index - 1]
    around = "".join(each.mark.text[0] for each in row[max(0, index - 2) : index + 2])
    # TeX and LibreOffice set a decimal comma as they do one in a list.
    decimal = "," in (atom.mark.text, last.mark.text) and re.search(r"\d,\d", around)
    if decimal and atom.space < 0.27 and not atom.mark.spaced:
        return ""
    if atom.space >= WIDE_SPACE:
        return r" \quad "
    if _may_start_a_formula(row, index):
        return f" {DOUBT} "
    if atom.mark.text in OPERATORS or last.mark.text in OPERATORS:
        return " " * (atom.space >= WORD_SPACE)
    if atom.space < (0.1 if (last.mark.text + atom.mark.text).isdigit() else _THIN_SPACE):
        return ""
    if atom.space >= WORD_SPACE:
        return r"\ "
    return r"\," if last.mark.text.isdigit() else " " * ("upright" in (atom.mark.face, last.mark.face))
