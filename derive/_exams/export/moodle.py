"""Moodle XML: a category a problem, a cloze question a variant."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from html import escape
from itertools import chain
from pathlib import Path

from derive._exams.export.bank import Bank
from derive._exams.export.gaps import ChoiceGap, NumberGap
from derive._exams.export.online import Html, OnlineVariant, decimal_hint, warnings_of

_LIKE_A_GAP = re.compile(r"\{(?=[0-9]*:|#)")
_LONGEST_NAME = 200  # Moodle keeps 255 characters


def write_moodle(bank: Bank[OnlineVariant], path: Path) -> list[str]:
    warnings: list[str] = []
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n')
        file.writelines(_categories(bank, warnings))
        file.write("</quiz>\n")
    return warnings


def _categories(bank: Bank[OnlineVariant], warnings: list[str]) -> Iterator[str]:
    for name, variants in bank.problems:
        rest = iter(variants)
        first = next(rest)
        warnings += warnings_of(name, first)
        if not any(question.gaps for question in first.questions):
            warnings.append(f"problem {name} has nothing that Moodle can mark, so it is left out.")
            continue
        title = f"{name} {first.title}".strip()[:_LONGEST_NAME]
        # A doubled slash is a slash, unless it touches a separator.
        levels = [level.strip("/ ").replace("/", "//") for level in (bank.title[:_LONGEST_NAME], title)]
        yield bank.fill("moodle-category", category="/".join(["$course$", *filter(None, levels)]))
        yield from _questions(title, chain([first], rest), bank)


def _questions(title: str, variants: Iterator[OnlineVariant], bank: Bank[OnlineVariant]) -> Iterator[str]:
    for variant in variants:
        # Weights must be whole numbers.
        scale = math.lcm(*(gap.points.denominator for question in variant.questions for gap in question.gaps))
        text = _without_gaps(variant.statement)
        for question in variant.questions:
            lines = (
                f"<p>{_gap(gap, int(gap.points * scale), bank.tolerance)}</p>\n" for gap in question.gaps
            )
            text += _without_gaps(question.text) + Html("".join(lines))
        text += decimal_hint(bank.words)
        yield bank.fill(
            "moodle-question", name=f"{title} ({variant.code})", text=text, solution=variant.solution
        )


def _without_gaps(html: Html) -> Html:
    """The teacher's text is never taken for a gap."""
    return Html(_LIKE_A_GAP.sub("&#123;", html.text), html.pictures)


def _gap(gap: NumberGap | ChoiceGap, weight: int, tolerance: float) -> str:
    if isinstance(gap, ChoiceGap):
        options = (
            ("=" if index == gap.right else "%0%") + _option(text) for index, text in enumerate(gap.texts)
        )
        return f"{{{weight}:MULTICHOICE_V:{'~'.join(options)}}}"
    symbol, unit = (_without_gaps(Html(escape(latex))).text for latex in (gap.symbol, gap.unit))
    box = f"{{{weight}:NUMERICAL:={_number(gap.value)}:{_number(gap.margin(tolerance))}}}"
    return rf"\({symbol}\) = {box}" + rf" \({unit}\)" * bool(unit)


def _number(number: Decimal) -> str:
    return format(number, "f" if -6 < number.adjusted() < 12 else "e")


def _option(html: str) -> str:
    """Moodle decodes the entities of an option once, before it shows it as HTML."""
    return html.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}").replace("~", "&#126;")
