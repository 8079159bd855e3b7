"""Answer every question of a problem."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import groupby, islice
from typing import TypeVar

from derive import _limits
from derive._budget import OutOfTime, within
from derive._errors import Refusal, did_you_mean, listed
from derive._math import tree
from derive._math.algebra.terms import Unwieldy
from derive._math.dimension import DIMENSIONLESS
from derive._math.evaluate import Undefined, evaluate, holds
from derive._math.functions import FUNCTIONS
from derive._math.graph import reachable
from derive._math.names import stem
from derive._math.text import to_text
from derive._math.tree import Expr, Relation
from derive._math.units import Unit, read_unit
from derive._math.units.systems import usual_si_unit
from derive._problem.dimensions import with_exponents, with_own_exponents
from derive._problem.model import Condition, Equation, Given, Hypothesis, Model, Question, System, Target
from derive._solver.bounds import Reach, reach
from derive._solver.deriving import Setting
from derive._solver.formulas import closed_formula
from derive._solver.numbers.outcome import Outcome
from derive._solver.numbers.refusals import Several, same
from derive._solver.numbers.regimes import differing, rival
from derive._solver.numbers.solving import solve_setting
from derive._solver.restating import in_terms_of
from derive._solver.steps import Derivation, Result, Rewrite, Stage, State, Step

T = TypeVar("T")

NEGLIGIBLE = 0.1  # a neglected term above this share of the largest one earns a warning
# Where kinds of quantity share a dimension, their customary letters tell them apart.
_BY_NAME = {
    "Pa/m": {"N/m^3": "gamma varpi w"},
    "J": {"N*m": "M Mf Mt C Gamma T tau"},
    "1/s": {"rad/s": "omega Omega w", "Hz": "f nu"},
    "1/s^2": {"rad/s^2": "alpha"},
}


@dataclass(frozen=True, eq=False)
class Answer:
    target: Target
    outcome: Outcome
    units: tuple[Unit, ...]
    si: float | None  # None for a literal answer
    sign: str = "="  # or the direction of a bound
    bound: Relation | None = None  # the condition that it is a bound for
    reach: Reach | None = None  # and how far it is one
    restated: Stage | None = None  # the steps to its form in the symbols that the question chose

    @property
    def value(self) -> float | None:
        return None if self.si is None else self.units[0].from_si(self.si)

    @cached_property
    def formula(self) -> Expr | None:
        """In the data alone."""
        formula = _closed(self.outcome.derivation, tuple(self.outcome.picks.items()), self.target.name)
        data = self.outcome.given
        if formula is None or any(name in data and data[name].looked_up for name in formula.symbols):
            return None
        try:
            exact = self.outcome.values[self.target.name]
            if not math.isclose(
                evaluate(formula, self.outcome.values), exact, rel_tol=1e-6, abs_tol=0 if exact else 1e-9
            ):
                return None
        except Undefined:
            return None
        return tree.call("ceil" if self.sign[0] == ">" else "floor", formula) if self.is_rounded else formula

    @property
    def last_step(self) -> Step | None:
        return (
            self.restated.steps[-1]
            if self.restated
            else self.outcome.derivation.step_of.get(self.target.name)
        )

    @property
    def cancelled_data(self) -> list[str]:
        """The data without a value that its laws hold, although it has a number."""
        given, stage_of = self.outcome.given, self.outcome.derivation.stage_of
        if (
            self.si is None
            or self.target.name not in stage_of
            or all(g.si is not None for g in given.values())
        ):
            return []
        stages = reachable(
            [stage_of[self.target.name]], lambda s: [stage_of[n] for n in s.needs if n in stage_of]
        )
        names = tree.symbols_in_order(
            *(s.relation for own in stages for s in own.steps if isinstance(s, State | Rewrite))
        )
        return [n for n in names if n in given and given[n].si is None]

    @property
    def is_rounded(self) -> bool:
        return self.target.whole and self.sign != "="


def as_asked(answers: Iterable[Answer]) -> list[tuple[Answer, ...]]:
    """Each alone, but for the parts of a vector or a complex number, which go together."""
    return [tuple(parts) for _, parts in groupby(answers, lambda answer: id(answer.target.of or answer))]


@lru_cache(maxsize=1024)
def _closed(derivation: Derivation, picks: tuple[tuple[str, int], ...], name: str) -> Expr | None:
    return closed_formula(derivation, dict(picks), name)


@dataclass(frozen=True, eq=False)
class Answered:
    question: Question
    outcome: Outcome
    answers: tuple[Answer, ...]


@dataclass(frozen=True)
class Caution:
    """Something that the sheet must warn of. `kind` is the key of its phrase."""

    kind: str
    relation: Relation
    outcome: Outcome
    law: Equation | Hypothesis | None = None
    answer: Answer | None = None
    rival: Outcome | None = None


@dataclass(frozen=True, eq=False)
class Solved:
    model: Model
    questions: tuple[Answered, ...]

    @property
    def answers(self) -> list[Answer]:
        return [answer for answered in self.questions for answer in answered.answers]

    @cached_property
    def outcomes(self) -> tuple[Outcome, ...]:
        return tuple(dict.fromkeys(answered.outcome for answered in self.questions))

    @cached_property
    def faults(self) -> tuple[Caution, ...]:
        """Failed requirements, laws out of their range, large neglected terms, and the like."""
        found: list[Caution] = []
        for outcome in self.outcomes:
            system = outcome.setting.system
            found += [
                Caution("require", c.relation, outcome)
                for c in system.require
                if outcome.verdict(c.relation) is False
            ]
            for law in system.equations(outcome.setting.cases):
                found += [
                    Caution("range", valid, outcome, law)
                    for valid in law.valid
                    if outcome.verdict(valid) is False
                ]
            large = [hypothesis for hypothesis, (share, _) in outcome.neglected.items() if share > NEGLIGIBLE]
            found += [Caution("not_small", hypothesis.relation, outcome, hypothesis) for hypothesis in large]
            for doubt in outcome.doubts:
                if all(map(outcome.has_number, doubt.relation.symbols)):
                    found.append(
                        Caution("sign" if doubt.relation.sign != "=" else "rounded", doubt.relation, outcome)
                    )
        return tuple(found)

    @cached_property
    def cautions(self) -> tuple[Caution, ...]:
        """The faults, then each answer that may not be the only one, which takes more solving to find."""
        roots = [
            Caution(kind, Relation(tree.Sym(name), tree.Sym(name)), outcome)
            for outcome in self.outcomes
            for kind, names in (("endless", outcome.endless), ("unsure", outcome.unsure))
            for name in sorted(names)
        ]
        halves = (caution for answered in self.questions for caution in _half_answers(self.model, answered))
        return (*self.faults, *roots, *_in_time(self.model, lambda: list(halves)))


def _half_answers(model: Model, answered: Answered) -> Iterator[Caution]:
    """A bound that is not the only one, and an answer that another regime gives otherwise."""
    outcome, targets = answered.outcome, [answer.target for answer in answered.answers]
    other = None if answered.question.bound else rival(model, outcome, targets)
    # With `smallest` or `largest`, the author knows of the other limits.
    picked = any(condition.extreme for condition in answered.question.system.assume)
    for answer in answered.answers:
        if answer.bound and answer.reach and answer.reach.is_partial and not picked:
            yield Caution("partial_bound", answer.bound, outcome, answer=answer)
    rivalled = (own for own in answered.answers if other and differing(outcome, other, [own.target]))
    for answer in islice(rivalled, 1):
        name = tree.Sym(answer.target.name)
        yield Caution("rival", Relation(name, name), outcome, answer=answer, rival=other)


def solve_model(model: Model) -> Solved:
    """Raises Refusal unless every question has exactly one answer, found in the time allowed."""
    if model.lookups:
        from derive._problem.lookups.fluids import load_for

        load_for(model.lookups)
    return _in_time(model, lambda: _solve_questions(model))


def _in_time(model: Model, work: Callable[[], T]) -> T:
    seconds = _limits.PROBLEM_SECONDS + _limits.SECONDS_AN_EQUATION * len(model.statements)
    place = model.place
    try:
        return within(seconds, work)
    except OutOfTime:
        raise Refusal(
            f"no answer after {seconds:.0f} s. Add signs under `assume`, or split the problem.", place
        ) from None
    except (Unwieldy, RecursionError):
        raise Refusal("the formulas grow too large to work with. Name some of their parts.", place) from None
    except ZeroDivisionError:
        raise Refusal("these equations lead to a division by zero.", place) from None


def _solve_questions(model: Model) -> Solved:
    outcomes: dict[System, Outcome] = {}
    for question in model.questions:
        if question.system not in outcomes:
            together = [other for other in model.questions if other.system is question.system]
            outcomes[question.system] = (
                _limiting_case(model, question)
                if question.bound
                else _solve(model, question.system, model.given_for(question), together)
            )
    models = {system: _with_found_exponents(model, outcome) for system, outcome in outcomes.items()}
    answered = (_answered(models[q.system], q, outcomes[q.system]) for q in model.questions)
    return Solved(next(iter(models.values())), tuple(answered))


def _limiting_case(model: Model, question: Question) -> Outcome:
    """Of a `such_that`. If it has several limits, all positive, the working leads to the first."""
    given = model.given_for(question)
    try:
        return _solve(model, question.system, given, [question])
    except Several:
        for target in question.targets[:1]:
            with suppress(Refusal):
                outcome = _solve(model, _from_first_limit(question.system, target.expr), given, [question])
                positive = outcome.has_number(target.name) and outcome.values[target.name] > 0
                if positive and _reach(model, question, target, outcome).is_partial:
                    return outcome
        raise


@lru_cache(maxsize=256)
def _from_first_limit(system: System, target: Expr) -> System:
    first = Condition(Relation(target, target, "<="), system.statements[-1].place, extreme="smallest")
    return replace(system, assume=(*system.assume, first))


def _reach(model: Model, question: Question, target: Target, outcome: Outcome) -> Reach:
    def solve(system: System, given: Mapping[str, Given], targets: Sequence[Target]) -> Outcome:
        trial = replace(question, targets=tuple(targets), conclude=(), in_terms_of=())
        return _solve(model, system, given, [trial])

    return reach(question, target, outcome, solve)


def _with_found_exponents(model: Model, outcome: Outcome) -> Model:
    found = (name for name in model.exponents.difference(outcome.given) if outcome.has_number(name))
    model = with_exponents(model, {name: outcome.values[name] for name in found})
    return with_own_exponents(model, outcome.values, outcome.given)


def _solve(
    model: Model, system: System, given: Mapping[str, Given], questions: Sequence[Question]
) -> Outcome:
    targets = [target for question in questions for target in question.targets]
    choices = [*system.choices, *(choice for question in questions for choice in question.conclude)]
    watched = [when for choice in choices for case in choice.cases for when in case.when]
    watched += [condition.relation for condition in system.require]
    watched += [hypothesis.relation for hypothesis in system.hypotheses if hypothesis.neglects]
    names = frozenset(name for question in questions for name in question.in_terms_of)
    # What an earlier question asked keeps its own line here too, so that it is cited and not derived again.
    earlier = frozenset(target.name for target in model.targets)
    turns: dict[str, int] = {}
    for rank, question in enumerate(questions):
        turns |= {target.name: turns.get(target.name, rank) for target in question.targets}
    setting = Setting(
        system,
        tuple((name, None if g.si is None else (g.si > 0) - (g.si < 0)) for name, g in given.items()),
        tuple(dict.fromkeys(target.expr for target in targets)),
        names.union(*(relation.symbols for relation in watched), _computed_whole(model, system)),
        frozenset(model.dimensions).union(*(own.symbols for own in model.systems)),
        tuple((name, symbol.guess) for name, symbol in model.symbols.items() if symbol.guess is not None),
        cited=earlier,
        turns=tuple(turns.items()),
        temperatures=model.temperatures.difference(given),
    )
    if model.looked_up:
        from derive._solver.numbers.lookups import solve_with_lookups

        outcome = solve_with_lookups(model, setting, given, targets)
    else:
        outcome = solve_setting(model, setting, given, targets)
    if model.lowered:
        from derive._solver.whole_proof import prove_wholes

        prove_wholes(model, outcome)
    return outcome


def _computed_whole(model: Model, system: System) -> set[str]:
    """What stands in the formula of a complex number, or in a vector that is defined, keeps its own line."""
    origins = (
        [law.origin for law in system.equations() if law.origin and law.origin.gives] if model.wholes else []
    )
    names = {name for origin in origins for name in origin.lines[-1].relation.symbols}
    if model.wholes and all(given.number is not None for given in model.given.values()):
        defined = (law.origin.defines for law in system.equations() if law.origin)
        names |= {
            n for n in defined if (w := model.wholes.get(n)) and w.shape == "vector" and len(w.parts) > 1
        }
    return names.union(*(model.wholes[name].parts.values() for name in names & model.wholes.keys()))


def _answered(model: Model, question: Question, outcome: Outcome) -> Answered:
    for choice in question.conclude:
        for when in (when for case in choice.cases for when in case.when if outcome.verdict(when) is None):
            raise Refusal(
                f"cannot conclude: {to_text(when)} takes a number that the problem does not give.",
                choice.place,
            )
    targets = question.targets
    for pieces in outcome.setting.pieces:
        targets = tuple(own for target in targets for own in pieces.targets(target))
    answers = tuple(_answer(model, question, target, outcome) for target in targets)
    return Answered(question, outcome, answers)


def _answer(model: Model, question: Question, target: Target, outcome: Outcome) -> Answer:
    if target.name not in outcome.values:
        raise Refusal(f"{target.name} is in none of this question's equations.", target.place)
    si = outcome.values[target.name] if outcome.has_number(target.name) else None
    answer = Answer(
        target, outcome, target.units or (usual_unit(model, outcome.derivation, target.name),), si
    )
    if question.in_terms_of:
        answer = replace(answer, restated=_restated(model, question, target, outcome))
    if question.bound:
        found = _reach(model, question, target, outcome)
        answer = replace(answer, sign=found.sign, bound=question.bound.relation, reach=found)
    if target.whole and si is not None:
        answer = replace(answer, si=answer.units[0].to_si(_whole(answer.units[0].from_si(si), answer)))
    return answer


def usual_unit(model: Model, derivation: Derivation, name: str) -> Unit:
    """The SI unit that a teacher would write for it."""
    if name in model.usual_units:
        return model.usual_units[name].as_difference().coherent()
    dimension = model.dimensions.get(name, DIMENSIONLESS)
    step = derivation.step_of.get(name)
    formula = step.formula if isinstance(step, Result) else getattr(step, "candidates", [tree.ZERO])[0]
    if not dimension and isinstance(formula, tree.Call) and FUNCTIONS[formula.name].gives_angle:
        return read_unit("rad")
    unit = usual_si_unit(dimension)
    kinds = _BY_NAME.get(unit.text, {})
    return next((read_unit(text) for text, stems in kinds.items() if stem(name) in stems.split()), unit)


def _whole(value: float, answer: Answer) -> float:
    exact = same(value, round(value))
    if answer.sign == "=" and not exact:
        raise Refusal(
            f"{answer.target.name} = {value:.6g} is not a whole number. Say with `such_that` which limit it must "
            "keep to, or round it in an equation with ceil or floor.",
            answer.target.place,
        )
    if exact:
        return float(round(value) + {">": 1, "<": -1}.get(answer.sign, 0))
    return float(math.ceil(value) if answer.sign[0] == ">" else math.floor(value))


def _restated(model: Model, question: Question, target: Target, outcome: Outcome) -> Stage:
    for name in question.in_terms_of:
        if name not in outcome.values:
            raise Refusal(f"{name} is in no equation.{did_you_mean(name, outcome.values)}", question.place)
    stage = _in_terms_of(outcome.derivation, tuple(outcome.picks.items()), target.name, question.in_terms_of)
    last = stage.steps[-1] if stage else None
    if stage and isinstance(last, Result) and holds(last.relation, outcome.values, 1e-6):
        return stage
    chosen = listed(question.in_terms_of)
    raise Refusal(
        f"cannot write {target.name} in terms of {chosen} alone. List every symbol that it may hold.",
        target.place,
    )


@lru_cache(maxsize=256)
def _in_terms_of(
    derivation: Derivation, picks: tuple[tuple[str, int], ...], name: str, chosen: tuple[str, ...]
) -> Stage | None:
    return in_terms_of(derivation, dict(picks), name, chosen)
