"""Variants as question banks for Moodle and Canvas, and as a page on which students practise."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from derive._documents.handout import Handout
from derive._exams.export.bank import Bank

EXPORT_FORMATS = ("moodle", "qti", "practice")


class Export(NamedTuple):
    file: str
    variant: Callable[[str, Handout], Any]  # of the bank, from a paper's code and one of its problems
    write: Callable[[Bank[Any], Path], list[str]]  # returns warnings


def export_to(form: str) -> Export:
    from derive._exams.export import moodle, online, practice, qti  # most exams export nothing

    return {
        "moodle": Export("moodle.xml", online.online_variant, moodle.write_moodle),
        "qti": Export("qti.zip", online.online_variant, qti.write_qti),
        "practice": Export("practice.html", practice.practice_variant, practice.write_practice),
    }[form]
