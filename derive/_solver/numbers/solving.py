"""One system, from its statement to its outcome: cut it into pieces, find its regimes, then prove the result."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from derive._errors import Refusal
from derive._math.evaluate import evaluate
from derive._math.landmarks import has_corner
from derive._math.text import to_text
from derive._math.tree import Apply, Binder, Derivative, Expr, Sum, Sym
from derive._problem.model import Given, Model, Target
from derive._solver.calculus.axes import Axis, axis_of
from derive._solver.calculus.differential import NUMERICAL
from derive._solver.calculus.functions import variables_of
from derive._solver.calculus.integrals import QUADRATURE
from derive._solver.calculus.varying import resting_on
from derive._solver.deriving import Setting
from derive._solver.numbers.layouts import solve_along
from derive._solver.numbers.outcome import Outcome, on_other_numbers
from derive._solver.numbers.regimes import solve_regimes
from derive._solver.proof import Candidate, Flaw, FoundFunction, flaws
from derive._solver.steps import Result

_CORNER_DRAWS = 12


def solve_setting(
    model: Model, setting: Setting, given: Mapping[str, Given], targets: Sequence[Target]
) -> Outcome:
    if not setting.has_calculus:
        return solve_regimes(model, setting, given, targets)  # each root was put back as it was found
    outcome = _in_pieces(model, setting, given, targets)
    flaw = _flaw(setting, outcome)
    # An antiderivative may be at fault, as across a corner or a pole.
    for rung in (
        (QUADRATURE, NUMERICAL) if flaw and any(map(has_corner, flaw.relation.walk())) else (QUADRATURE,)
    ):
        with suppress(Refusal):
            if flaw is not None:
                outcome = _in_pieces(model, replace(setting, rungs=frozenset({(rung, 1)})), given, targets)
                flaw = _flaw(setting, outcome)
    if flaw is None:
        _refuse_split_answers(model, setting, outcome)
        return outcome
    if flaw.diverges and flaw.relation.has(Sum):
        raise Refusal(
            f"the sum in {to_text(flaw.relation)} has no value. Its bounds must be whole numbers, and if it is "
            "endless its terms must fade.",
            flaw.statement.place if flaw.statement else targets[0].place,
        )
    raise Refusal(
        f"{to_text(flaw.relation)} diverges within the range that is asked. Check the bounds."
        if flaw.diverges
        else f"the solution found does not satisfy {to_text(flaw.relation)} over the whole range, so it is not "
        "given. Look for a point where a term is infinite or changes its law, and state the cases on each side.",
        flaw.statement.place if flaw.statement else targets[0].place,
    )


def _refuse_split_answers(model: Model, setting: Setting, outcome: Outcome) -> None:
    for question in model.questions if outcome.setting.pieces else ():
        if question.system is setting.system and not outcome.derivation.premise_of.keys() >= set(
            question.write
        ):
            raise Refusal(
                "this equation takes another form on each piece, so it cannot be the answer. Ask for the function.",
                question.place,
            )


def _in_pieces(
    model: Model, setting: Setting, given: Mapping[str, Given], targets: Sequence[Target]
) -> Outcome:
    def solve_pieces(cut: Setting) -> Outcome:
        return _in_pieces(model, cut, given, [own for t in targets for own in cut.pieces[-1].targets(t)])

    if axis := _axis(model, setting):
        return solve_along(axis, setting, given, solve_pieces)
    return solve_regimes(model, setting, given, targets)


def _axis(model: Model, setting: Setting) -> Axis | None:
    system = setting.system
    if not system.choices:
        return None
    given = frozenset(name for name, _ in setting.data)
    conditions = tuple(c.relation for c in model.conditions if c.relation.symbols <= system.symbols | given)
    return axis_of(system, given, setting.targets, conditions)


def _flaw(setting: Setting, outcome: Outcome) -> Flaw | None:
    # On arbitrary numbers, an integral may diverge that the literal data are meant to keep finite.
    literal = any(sign is None for _, sign in setting.data)
    tried = [outcome]
    if literal and any(has_corner(node) for own in setting.system.relations for node in own.walk()):
        # Which side of a corner the formula took may be right for some numbers only.
        tried += [replace(outcome, values=values) for values in on_other_numbers(outcome, _CORNER_DRAWS, 1)]
    found = (flaw for own in tried for flaw in flaws(setting.system, _claim(setting, own)))
    return next((flaw for flaw in found if not (flaw.diverges and literal)), None)


def _claim(setting: Setting, outcome: Outcome) -> Candidate:
    derivation, relations = outcome.derivation, setting.system.relations
    functions = variables_of(relations, frozenset(outcome.given))
    nodes = (node for relation in relations for node in relation.walk())
    variables = {*functions.values(), *(n.variable for n in nodes if isinstance(n, Binder | Derivative))}
    curves = {name: curve for name, x in functions.items() if (curve := _curve(outcome, name, x))}
    varying = {x: frozenset(resting_on(derivation.stages, x)) for x in variables}
    for pieces in outcome.setting.pieces:
        varying[pieces.axis.variable] = pieces.axis.varying.union(varying.get(pieces.axis.variable, ()))
    split = {pieces.axis.variable for pieces in outcome.setting.pieces} - outcome.given.keys()
    return Candidate(
        {**dict.fromkeys(split, 1.0), **outcome.values},
        curves,
        varying,
        derivation.variables.intersection(variables, outcome.values) | split,
        {to_text(t): t for t in setting.targets if not isinstance(t, Sym) and to_text(t) in outcome.values},
        frozenset(proof.source for proof in derivation.proofs if proof.spare),
    )


def _curve(outcome: Outcome, name: str, x: str) -> FoundFunction | None:
    applied: list[Expr] = [Apply(name, Sym(x))]
    edges: Sequence[Expr | None] = (None, None)
    for pieces in (own for own in outcome.setting.pieces if name in own.axis.split):
        applied = [pieces.on(applied[0], piece) for piece in range(len(pieces.labels))]
        edges = pieces.layout.edges
    steps = [outcome.derivation.step_of.get(to_text(own)) for own in applied]
    formulas = tuple(step.formula for step in steps if isinstance(step, Result))
    if len(formulas) < len(steps):
        return None
    low, *cuts, high = (
        evaluate(edge, outcome.values) if edge else math.inf if index else -math.inf
        for index, edge in enumerate(edges)
    )
    return FoundFunction(x, tuple(cuts), formulas, low, high)
