"""The checker on the sheets of the bundled problems: it must accept them, and find a slip planted in them."""

import random
from functools import cache

import pytest

from derive._bundle import bundled_problems
from derive._documents.handout import Handout
from derive._documents.rendering import render
from tests.check.marked import check
from tests.check.slips import KINDS, places
from tests.support import UNSOLVABLE, bundled_solved

PROBLEMS = [
    name
    for name, path in bundled_problems().items()
    if path.parent.name != "exams" and name not in UNSOLVABLE
]
SLIPS_OF_EACH_KIND = 12


@cache
def sheet(name, form="md"):
    return render(Handout((bundled_solved(name),)), form).text


def faults(report):
    return [
        (claim.line, claim.text, claim.message)
        for claim in report.claims
        if claim.verdict in ("wrong", "carried", "unread")
    ]


@pytest.mark.parametrize("name", PROBLEMS)
def test_no_line_of_a_sheet_is_wrong_or_unread(name):
    proofread, marked = check(sheet(name, "tex")), check(sheet(name), bundled_solved(name))
    assert faults(proofread) == faults(marked) == []
    assert proofread.counts["right"] > 0
    assert {mark.outcome for mark in marked.score.marks} <= {"right", "in_words"}


def planted(count, seed):
    """For `count` slips of each kind, drawn over the whole catalogue: the kind, the problem, the line, the text."""
    draw = random.Random(seed)
    for kind in KINDS:
        room = [
            (kind, name, *place)
            for name in PROBLEMS
            for place in places(kind, sheet(name), bundled_solved(name))
        ]
        yield from draw.sample(room, min(count, len(room)))


def is_reported(line, report):
    return any(claim.line == line and claim.verdict == "wrong" for claim in report.claims)


def test_planted_slips_are_reported_at_their_line():
    slips = list(planted(SLIPS_OF_EACH_KIND, seed=0))
    missed = [
        (kind, name, line)
        for kind, name, line, text in slips
        if not is_reported(line, check(text, bundled_solved(name)))
    ]
    assert len(slips) == SLIPS_OF_EACH_KIND * len(KINDS)
    assert len(missed) <= 0.03 * len(slips), missed


@pytest.mark.parametrize(
    ("slope", "verdict"), [(r"U + \frac{q}{2 \pi z}", "right"), (r"U - \frac{q}{2 \pi z}", "wrong")]
)
def test_the_derivative_of_a_complex_potential_is_judged(slope, verdict):
    work = rf"$$W(z) = U z + \frac{{q}}{{2 \pi}} \ln(z/a)$$ Hence: $$\frac{{dW}}{{dz}} = {slope}$$"
    assert check(work, bundled_solved("rankine-half-body")).claims[-1].verdict == verdict


@pytest.mark.parametrize(("rounded", "verdict"), [("120000", "wrong"), ("113000", "right")])
def test_a_round_number_does_not_stand_for_the_finer_one_after_it(rounded, verdict):
    work = rf"$$p(x_P, y_P) = {rounded} = 112880\ \mathrm{{Pa}}$$"
    assert check(work, bundled_solved("corner-flow")).claims[-1].verdict == verdict
