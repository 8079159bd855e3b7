"""Suppose a regime, solve, verify, and go back if the check fails."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product

from derive._errors import Refusal, listed
from derive._math.evaluate import Undefined, evaluate
from derive._math.text import to_text
from derive._problem.model import Choice, Given, Model, Target
from derive._solver.deriving import Setting
from derive._solver.numbers.outcome import Outcome
from derive._solver.numbers.special import solve_special

_MOST_TRIES, _MOST_RIVALS = 32, 6
_FAR_OFF = 1000  # times its limit
_ALIKE = 2e-3  # two laws that meet at their border give answers as close as rounded data do


def case_found(choice: Choice, outcome: Outcome) -> int | None:
    """The first case whose conditions hold; None if there is none, or the data are literal."""
    for index, case in enumerate(choice.cases):
        verdicts = [outcome.verdict(relation) for relation in case.when]
        if None in verdicts:
            return None
        if all(verdicts):
            return index
    return None


def is_decidable(choice: Choice, outcome: Outcome) -> bool:
    return all(outcome.verdict(relation) is not None for case in choice.cases for relation in case.when)


def was_plausible(choice: Choice, own: int, outcome: Outcome) -> bool:
    """Whether a teacher might have supposed this refuted case: nobody tries laminar flow at Re = 10⁷."""
    for relation in choice.cases[own].when:
        with suppress(Undefined, KeyError):
            small, large = sorted(evaluate(side, outcome.values) for side in relation.sides)
            if outcome.verdict(relation) is False and 0 < _FAR_OFF * small < large:
                return False
    return True


def solve_regimes(
    model: Model, setting: Setting, given: Mapping[str, Given], targets: Sequence[Target]
) -> Outcome:
    choices = setting.system.choices
    waiting = [tuple(choice.first for choice in choices)]
    waiting += islice(product(*(range(len(choice.cases)) for choice in choices)), _MOST_TRIES)
    tried: dict[tuple[int, ...], Outcome | Refusal] = {}
    while waiting := [cases for cases in waiting if cases not in tried]:
        cases = waiting[0]
        try:
            outcome = tried[cases] = solve_special(model, replace(setting, cases=cases), given, targets)
        except Refusal as refusal:
            tried[cases] = refusal
            continue
        found = [
            case_found(c, outcome) if is_decidable(c, outcome) else own
            for c, own in zip(choices, cases, strict=True)
        ]
        if tuple(found) == cases:
            return replace(outcome, refuted=tuple(o for o in tried.values() if isinstance(o, Outcome))[:-1])
        if len(tried) < 2 * _MOST_TRIES:
            waiting.insert(
                0, tuple(own if new is None else new for new, own in zip(found, cases, strict=True))
            )
    raise _no_regime(choices, tried)


def rival(model: Model, outcome: Outcome, targets: Sequence[Target]) -> Outcome | None:
    """Another regime that verifies its own supposition too, and gives other answers."""
    setting = outcome.setting
    if setting.pieces or model.looked_up:
        return None  # its system and its data are already those of one solution
    choices = setting.system.choices
    for cases in islice(_other_suppositions(outcome), _MOST_RIVALS):
        if any(cases == own.setting.cases for own in outcome.refuted):
            continue
        with suppress(Refusal):
            other = solve_special(
                model, replace(setting, cases=cases, rungs=frozenset()), outcome.given, targets
            )
            consistent = all(case_found(c, other) == own for c, own in zip(choices, cases, strict=True))
            if consistent and not other.doubts and differing(outcome, other, targets):
                return other
    return None


def differing(one: Outcome, other: Outcome, targets: Sequence[Target]) -> list[Target]:
    numeric = (own for own in targets if one.has_number(own.name) and other.has_number(own.name))
    return [
        own
        for own in numeric
        if not math.isclose(one.values[own.name], other.values[own.name], rel_tol=_ALIKE)
    ]


def _other_suppositions(outcome: Outcome) -> Iterator[tuple[int, ...]]:
    """One choice changed at a time, among those that the data do not decide beforehand."""
    cases, derivation = outcome.setting.cases, outcome.derivation
    for position, choice in enumerate(outcome.setting.system.choices):
        names = (name for case in choice.cases for when in case.when for name in when.symbols)
        stages = (derivation.stage_of[n] for n in derivation.needed_for(names) if n in derivation.stage_of)
        laws = choice.cases[cases[position]].equations
        if is_decidable(choice, outcome) and any(law in stage.sources for stage in stages for law in laws):
            others = (index for index in range(len(choice.cases)) if index != cases[position])
            yield from ((*cases[:position], index, *cases[position + 1 :]) for index in others)


def _no_regime(choices: Sequence[Choice], tried: Mapping[tuple[int, ...], Outcome | Refusal]) -> Refusal:
    findings, place = [], None
    for cases, outcome in tried.items():
        for choice, index in zip(choices, cases, strict=True):
            if (
                isinstance(outcome, Outcome)
                and is_decidable(choice, outcome)
                and case_found(choice, outcome) != index
            ):
                when = choice.cases[index].when or choice.cases[0].when
                names = sorted(
                    frozenset().union(*(relation.symbols for relation in when)) - outcome.given.keys()
                )
                values = listed(
                    f"{name} = {outcome.values[name]:.4g}" for name in names if name in outcome.values
                )
                supposed = listed(map(to_text, choice.cases[index].when)) or "otherwise"
                findings.append(f"supposing {supposed} gives {values or 'the opposite'}")
                place = place or choice.place
    if place is None:
        return next(refusal for refusal in tried.values() if isinstance(refusal, Refusal))
    findings = list(dict.fromkeys(findings))[:4]
    return Refusal(
        f"no case is consistent: {'; '.join(findings)}. "
        "The data fall between the cases: change them, or name one law.",
        place,
    )
