"""Whether the values above are those that a numerical application is about."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from derive._check.judging.application import AppliedFormula
from derive._check.judging.copying import appears
from derive._check.judging.knowledge import Fact, Value
from derive._check.judging.rounding import Estimate
from derive._check.reading.nodes import decimals, figures, lone_figure, units
from derive._math.evaluate import Undefined
from derive._math.tree import Relation, Sym

# A number of the prose is met without its unit.
_SCALES = (1e-3, 1e-2, 1e3, 1e-6, 1e-4, 1e5, 1e6, 1 / 60, 60.0, 1 / 3.6, 1 / 3600, 1e-3 / 60, math.pi / 180)
_MOST_STRAYS = 12


def is_direct(application: AppliedFormula) -> bool:
    """Whether the value comes by the author's route, and not through equations that only share a letter."""
    step, found = application.step, application.found
    if found.support and not (found.worth.value and any(figure.value for figure in figures(step.right))):
        return False
    wanted, rest = set(found.formula.symbols), list(found.support)

    def defines(fact: Fact) -> bool:
        head = fact.equation.left
        needed = fact.written.left == step.written.left or (isinstance(head, Sym) and head.name in wanted)
        part = (
            not fact.equation.right.symbols and head.symbols <= wanted and head.size > 1 and not figures(head)
        )  # R T = 2494 J/mol
        return (needed and bool(fact.written.right.symbols)) or part

    while ready := list(filter(defines, rest)):
        wanted.update(*(fact.equation.right.symbols for fact in ready))
        rest = [fact for fact in rest if fact not in ready]
    at_work_on = any(fact in found.support for fact in step.knowledge.facts[-1:])
    return not rest or (isinstance(step.left, Sym) and not step.index and at_work_on and len(rest) <= 2)


def is_stale(application: AppliedFormula) -> bool:
    """Whether a symbol may have changed its meaning, or the same thing is worked out for another case."""
    step, found = application.step, application.found
    used: list[Value | Fact] = [*application.inputs.values(), *found.support]
    if any(item.doubtful or not step.is_near(item.moment, 60) for item in used):
        return True
    if any(_mixes_units(fact.written) for fact in found.support):
        return True
    if isinstance(step.left, Sym) and (old := step.knowledge.values.get(step.left.name)):
        return bool(step.index) or all(old.moment.rank >= item.moment.rank for item in used)
    # `sin i = 0.64` and `ΣF = 30 + N = 0` are there to be solved anew.
    in_one_unknown = (
        found.formula == step.left and len(step.left.symbols) == 1 and not isinstance(step.left, Sym)
    )
    return in_one_unknown and not (step.index and any(figure.value for figure in figures(step.right)))


def _mixes_units(equation: Relation) -> bool:
    """In `0.03 in + 0.0025 F = 0`, the bare coefficient wants F in some unit that is not SI's."""
    measured = [node for side in equation.sides for node in units(side)]
    bare = set(decimals(equation)).difference(*map(figures, measured))
    return bool(bare) and any(node.unit and not (node.unit.is_si or node.unit.is_angle) for node in measured)


def doubts(application: AppliedFormula) -> Iterator[str]:
    """The signs of `evidence.WEIGHTS` that speak against a mistake."""
    step, found, inputs = application.step, application.found, application.inputs.values()
    lone = lone_figure(step.right)
    moments = [value.moment for value in inputs] + [fact.moment for fact in found.support]
    latest = max(moments, key=lambda moment: moment.rank, default=step.moment)
    far = not all(step.is_near(fact.moment, 12) for fact in found.support)
    if (
        is_stale(application)
        or (far and not lone)
        or (lone and not step.index and not step.is_near(latest, 4))
    ):
        yield "stale"
    listed = (
        lone
        and not step.index
        and (step.gives_data or step.is_a_trial or (step.chain.statement.listed and not step.deduced))
    )
    if listed or _has_new_data(application):
        yield "new_data"
    if lone and step.supposed:
        yield "supposed"
    if any(value.former or (value.computed and value.moment.item < step.moment.item) for value in inputs):
        yield "new_item"


def has_a_rounded_input(application: AppliedFormula) -> bool:
    """Whether the numbers are the formula's with g taken as ten."""
    gravity = application.found.values.get("g")
    return bool(gravity and 9.7 < gravity.value < 9.9) and _gives_the_result(application, {"g": [10.0]})


def _has_new_data(application: AppliedFormula) -> bool:
    """Whether a number that only the prose gives, or a symbol's former value, may account for the line."""
    step, inputs, names = application.step, application.inputs, application.found.formula.symbols
    since = min((value.moment.rank for value in inputs.values()), default=step.moment.rank)
    stated = {abs(form) for value in inputs.values() for form in value.forms}
    strays = [number for rank, number in step.knowledge.strays if rank >= since and number not in stated]
    strays = list(dict.fromkeys(strays))[-_MOST_STRAYS:]
    others = strays + [number for value in inputs.values() for number in value.former]
    if not lone_figure(step.right):
        absent = [name for name in names & inputs.keys() if not appears(inputs[name], step.right)]
        # V in a law stands for V_1 or for V_2.
        kin = [
            v
            for name, v in step.knowledge.values.items()
            if "_" in name and name.partition("_")[0] in {*absent, *(names - inputs.keys())}
        ]
        met = [number for _, number in step.knowledge.strays if number not in stated]
        foreign = [number for number in (*met, *others) if number not in (1, 2, 3, 4) and absent]
        candidates: list[Value | float] = [*foreign, *kin]
        return any(appears(other, step.right) for other in candidates) or 2 * len(absent) > max(2, len(names))
    telling = [
        number for number in strays if number > 12 or number % 1
    ]  # small whole numbers count questions
    if not names - {"g"} <= inputs.keys():
        return bool(telling)
    scaled = [number * scale for number in telling for scale in _SCALES]
    own = {name: value.si.value / (value.forms[-1] or 1) for name, value in inputs.items()}
    return _gives_the_result(
        application, {name: [*others, *scaled, *(x * own.get(name, 1.0) for x in others)] for name in names}
    )


def _gives_the_result(application: AppliedFormula, changes: Mapping[str, Sequence[float]]) -> bool:
    """With one input changed for one of these numbers."""
    step, found = application.step, application.found
    point = {name: value.value for name, value in found.values.items()}
    for name, number in [(key, number) for key in sorted(changes) for number in changes[key]]:
        try:
            worth = Estimate.exact(step.effort.value(found.formula, point | {name: number}))
        except Undefined:
            continue
        if any(not worth.gap(target.worth.widened(0.003)) for target in application.in_si):
            return True
    return False
