"""The evidence on a number that is offered for an answer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import product

from derive._check.reading.chains import Side
from derive._check.reading.nodes import renamed
from derive._grading.evidence.false_working import is_unfounded
from derive._grading.evidence.grounds import Grounds, Shown
from derive._grading.evidence.likeness import Comparison, Likeness
from derive._grading.explaining import Explained, Explainer
from derive._grading.finding import Offer
from derive._grading.follow_through import (
    follows,
    has_the_same_cause,
    is_root,
    needed_for,
    replayed,
    with_function,
)
from derive._grading.matching import Wanted
from derive._grading.rules import TOLERANCE_IF_SHOWN, is_conversion
from derive._grading.stated import Stated, values_of
from derive._grading.work import Naming
from derive._math import tree
from derive._math.evaluate import Undefined, evaluate
from derive._math.tree import Expr, Relation

_USUAL_GRAVITY = (9.8, 10.0)
_ROUNDED = 0.03
_BLURRED = 0.025
_WORDS_OF_METHOD = 10  # so many before a result in prose tell how it was found
_AT_LEAST, _AT_MOST = ">≥", "<≤"


class NumberEvidence:
    def __init__(self, wanted: Wanted, offer: Offer) -> None:
        self.wanted, self.offer, self.at = wanted, offer, offer.result
        self.work, self.answer, self.name = wanted.work, wanted.answer, wanted.name
        self.amount, self.outcome, self.earlier = self.at.amounts[-1], wanted.answer.outcome, wanted.earlier

    # The number is right.

    def is_one_of_several(self) -> Shown:
        return bool(self.offer.rivals) and Grounds(causes=self.offer.rivals, unit_fault="")

    def is_bounded_the_wrong_way(self) -> Shown:
        bounds = [
            own for own in self.offer.claims if own.names and own.sign != "=" and self.wanted.is_true(own)
        ]
        opposite = _AT_MOST if self.answer.sign[0] in _AT_LEAST else _AT_LEAST
        if not (bounds and all(own.sign[0] in opposite for own in bounds) and self.is_right()):
            return False
        is_supposed = self.work.lexicon.finds("conditional", " ".join(bounds[-1].before.split()[-3:]))
        return not is_supposed and Grounds(causes=bounds[-1:], unit_fault=self._right_fault)

    def is_right_after_false_working(self) -> Shown:
        is_true = self._right_fault is not None and self.wanted.is_true(self.at)
        return is_true and is_unfounded(self.work, self.at, self.answer, self.earlier) and self.is_right()

    def is_right(self) -> Shown:
        return self._right_fault is not None and Grounds(unit_fault=self._right_fault)

    def is_right_but_for_roundings(self) -> Shown:
        """Each number of its calculation is the right one, to the digits shown."""
        fault = self.wanted.fault(self.amount, self.answer.si or 0, TOLERANCE_IF_SHOWN)
        if (
            fault is None
            or self.earlier
            or not self._is_worked_out
            or self.at.rulings[-1].finding.verdict == "wrong"
        ):
            return False
        return self._comparison.is_right(self.at.sums[0].readings[0], self.at) and Grounds(unit_fault=fault)

    @cached_property
    def _right_fault(self) -> str | None:
        """None unless it is right; then the fault of its unit, if it has one."""
        *first, last = (self.wanted.true_fault(self.at, own) for own in self.at.amounts)
        is_misconverted = last == "wrong_unit" and self._sums_give(self.amount.si, TOLERANCE_IF_SHOWN)
        if last is not None and not (is_misconverted and self.wanted.has_dimension(self.at)):
            return "" if last == "no_unit" and "" in first else last
        if "" in first and is_conversion(self.amount.si, self.answer.si or 0):
            return "wrong_unit"
        faults = (self._fault_from(pinned) for pinned in self._usual_values() if not is_misconverted)
        return next((fault for fault in faults if fault is not None), None)

    def _usual_values(self) -> Iterator[dict[str, float]]:
        """The student's own earlier results, rounded or read off a chart, and g as students take it."""
        work, values = self.work, self.outcome.values
        rounded = {
            name: own.amounts[-1].si
            for own in work.results_before(self.at)
            for name in work.quantities(own, self.outcome)
            if name != self.name and name not in self.outcome.given and (own.names or own in work.taken)
            if _is_rounding_of(own, values[name])
            or (own in work.taken and work.taken[own].target.name == name)
        }
        yield from [rounded] * bool(rounded and not work.paid.causes)
        yield from self._usual_gravities()

    def _usual_gravities(self) -> Iterator[dict[str, float]]:
        """Where the paper does not give g: it is a constant, or an equation of its own."""
        for name, value in self.outcome.values.items():
            is_gravity = math.isclose(value, 9.81, rel_tol=0.001) and not needed_for(name, self.outcome)[1:]
            if is_gravity and (name not in self.outcome.given or self.outcome.given[name].supplied):
                yield from ({name: usual} for usual in _USUAL_GRAVITY)

    def _fault_from(self, pinned: Mapping[str, float]) -> str | None:
        value = replayed(self.outcome, pinned).get(self.name)
        return None if value is None else self.wanted.fault(self.amount, value)

    # It is nearly right.

    def may_be_put_right_in_words(self) -> Shown:
        """`3.4, so four pumps`, or a magnitude and its direction."""
        is_opposite = self.wanted.fault(self.amount, -(self.answer.si or 0)) is not None
        line = self.work.text[self.at.end :].partition("\n")[0]
        return (self.is_not_rounded() or is_opposite) and bool(re.search(r"(?<![\\\w])[^\W\d]{3}", line))

    def is_not_rounded(self) -> Shown:
        return any(map(self.wanted.is_unrounded, [*self.work.results_before(self.at)[-1:], self.at]))

    # It follows an earlier mistake.

    def follows_to_nothing(self) -> Shown:
        return not self._si and self.follows_earlier_values()

    def follows_earlier_values(self) -> Shown:
        """By the solution's steps, by one of the laws, or by a right formula of the student's own."""
        if not self.earlier:
            return False
        margin = self._margin + self.work.rules.tolerance * abs(self._si - self.answer.units[0].offset)
        own = self.work.point(self.outcome, self._explainer.values)
        by_formula = (
            value for side, at in self._right_formulas for value in self.work.values_of(side, own, at)
        )
        fault = self._fault_from(self.earlier)
        if not (
            fault is not None
            or follows(self.answer, self._si, margin, self.earlier)
            or any(abs(value - self._si) <= margin for value in by_formula)
        ):
            return False
        return Grounds(causes=self.wanted.causes, unit_fault=fault)

    def applies_an_invented_formula(self) -> Shown:
        return self.name in self.work.paid.invented and self.applies_its_own_formula()

    def applies_its_own_formula(self) -> Shown:
        paid = self.work.paid
        for formula, values in product(paid.formulas.get(self.name, ()), (self._explainer.values, {})):
            with suppress(Undefined, KeyError):
                value = evaluate(formula, self.work.point(self.outcome, values))
                if (fault := self.wanted.fault(self.amount, value)) is not None:
                    return Grounds(causes=[paid.causes[self.name]], unit_fault=fault)
        return False

    def puts_in_earlier_answers(self) -> Shown:
        """Wrong ones are among its numbers, and with their true values it would be right."""
        mended: dict[Expr, Expr] = {}
        causes = []
        for earlier, other in self.work.taken.items():
            if other is not self.answer and other.si and earlier.amounts and earlier in self.work.paid.lines:
                value = Wanted(self.work, other).in_si(earlier)
                for figure in (
                    f for f in self.at.operands if value and f.digits == earlier.amounts[-1].digits
                ):
                    mended[figure] = tree.Num(figure.value * Fraction(other.si / value))
                    causes.append(earlier)
        if not (mended and self._is_worked_out):
            return False
        side = self.at.sums[0]
        side = replace(
            side, readings=(tree.transform(side.readings[0], lambda node: mended.get(node, node)),)
        )
        is_right = any(self._passes(value, self.answer.si or 0) for value in values_of(side))
        return is_right and Grounds(causes=causes)

    def repeats_a_misreading(self) -> Shown:
        """That of a datum, for which an earlier question has paid."""
        for other in self.wanted.others:
            value = self.work.paid.values.carried_into(other.answer.outcome).get(other.name)
            if value and self._si and other.question != self.wanted.question:
                first, second = (other.answer, value, other.earlier), (self.answer, self._si, self.earlier)
                if has_the_same_cause(first, second, self._margin):
                    return Grounds(causes=[self.work.paid.causes[other.name]])
        return False

    def follows_a_false_step(self) -> Shown:
        """A result that is wrong and not asked for."""
        work, needed = self.work, needed_for(self.name, self.outcome)[1:]
        for step in reversed(work.results_before(self.at)) if self._si else ():
            if step in work.taken or step.sign != "=" or work.is_known(step):
                continue
            value = step.amounts[-1].si
            for name in (
                n for n in work.quantities(step, self.outcome) if n in needed and n not in self.earlier
            ):
                if self._fault_from(self.earlier | {name: value}) is not None:
                    is_datum = name in self.outcome.given and not step.has_working
                    is_miscopied = is_datum and not is_conversion(value, self.outcome.values[name], _BLURRED)
                    mistake = "datum" if is_miscopied else self._usual_slip
                    return Grounds(causes=[step], mistake=mistake, pinned={name: value})
        return False

    def may_follow_a_mistake(self) -> Shown:
        """One whose sequel cannot be worked out."""
        return bool(self._si) and (
            self.name not in self._explainer.values or bool(self._laws_of_wrong_functions)
        )

    def follows_a_wrong_function(self) -> Shown:
        """A law that gives it holds, once the student's function stands for the true one."""
        own = self.work.point(self.outcome, self._explainer.values)
        head, margin = self.work.spelling(self.name), self._margin + self.work.rules.tolerance * abs(self._si)
        for name, law in self._laws_of_wrong_functions:
            if is_root(law, head, (self._si - margin, self._si + margin), own):
                return Grounds(causes=[self.work.paid.causes[name]])
        return False

    def continues_a_wrong_line(self) -> Shown:
        """The checker has seen it follow lines that are paid for."""
        causes = self.work.causes_of(self.at)
        is_paid = causes and all(own in self.work.paid.lines for own in causes)
        return (
            bool(is_paid) and self.at.has("carried") and not self.at.has("wrong") and Grounds(causes=causes)
        )

    # It makes a mistake of its own.

    def is_misread(self) -> Shown:
        """Its last side may be more working, and no result."""
        return bool(self.at.sums and self.amount.is_a_sum and self.amount.unit)

    def is_miscalculated(self) -> Shown:
        """Its formula is right, or the numbers put in would give the value, and no slip on the way accounts for it."""
        sums = (value for side in self.at.sums for value in values_of(side))
        expected = self._explainer.values.get(self.name, math.nan)
        is_right = self._right_formulas or any(self._passes(value, expected) for value in sums)
        is_explained = self._sources or self._is_worked_out or (self._slip and self._slip.pinned)
        return bool(is_right and self._si and not is_explained) and Grounds(mistake=self._usual_slip)

    def has_one_slip(self) -> Shown:
        """One that gives its very number."""
        if not self._slip or self._likeness is Likeness.NO_LAW:
            return False
        culprits = [own for _, own in self._formulas if own.has("wrong")]
        return Grounds(causes=culprits or self._sources, mistake=self._slip.slip, pinned=self._slip.pinned)

    def is_nearly_the_law(self) -> Shown:
        return self._likeness is Likeness.NEAR and not self.wanted.is_other_root(self.at)

    def is_a_usual_slip(self) -> Shown:
        """The number alone shows it."""
        is_telling = self._likeness is Likeness.UNTOLD and self.amount.digits[1:]
        slip = self._explainer.slip_in_number(self._si, self._margin) if is_telling else None
        return slip is not None and Grounds(mistake=slip.slip, pinned=slip.pinned)

    def may_be_right_elsewhere(self) -> Shown:
        """Its working was not all read, or the right digits stand in the copy."""
        named = (own for own in self.work.named(self.answer) if own.start <= self.at.start)
        is_unread = any(own.is_unread for own in (*self.work.leading_to(self.at), *named))
        return is_unread or self.wanted.is_overlooked(self.answer.si or 0)

    def has_another_law(self) -> Shown:
        return self._likeness is Likeness.OTHER_LAW

    def has_no_law(self) -> Shown:
        return self._likeness is Likeness.NO_LAW

    def is_wrong_with_no_working(self) -> Shown:
        """And no slip that is known could give it."""
        if not self._si or self.wanted.is_other_root(self.at):
            return True
        is_exact = len(self.amount.digits) > 2
        may_be_a_slip = is_exact and self._explainer.slip_in_working(self._si, self._margin, ())
        may_follow = self.work.paid.formulas or self.wanted.expected != self.outcome.values[self.name]
        is_meant = self.amount.unit or self.wanted.naming(self.at) is Naming.SAME
        return bool(is_meant) and self._is_bare and not (may_be_a_slip or may_follow)

    @cached_property
    def _si(self) -> float:
        return self.wanted.in_si(self.at)

    @cached_property
    def _margin(self) -> float:
        """What the rounding of its last digit may hide, in SI units."""
        estimate, si = self.amount.estimate, self._si - self.answer.units[0].offset
        return abs(si) * (estimate.high - estimate.low) / 3 / (abs(estimate.value) or 1)

    def _passes(self, number: float, si: float) -> bool:
        goals = (si, self.answer.units[0].from_si(si))
        return any(math.isclose(number, goal, rel_tol=self.work.rules.tolerance) for goal in goals)

    def _sums_give(self, goal: float, tolerance: float) -> bool:
        return any(
            math.isclose(own, goal, rel_tol=tolerance) for side in self.at.sums for own in values_of(side)
        )

    @cached_property
    def _is_worked_out(self) -> bool:
        return any(
            self._sums_give(goal, TOLERANCE_IF_SHOWN) for goal in (self.amount.estimate.value, self.amount.si)
        )

    @cached_property
    def _formulas(self) -> list[tuple[Side, Stated]]:
        return self.work.formulas_for(self.answer, self.at)

    @cached_property
    def _right_formulas(self) -> list[tuple[Side, Stated]]:
        truth, right = self.work.point(self.outcome), self.answer.si or 0
        return [
            (side, own)
            for side, own in self._formulas
            if any(self._passes(value, right) for value in self.work.values_of(side, truth, own))
        ]

    @cached_property
    def _laws_of_wrong_functions(self) -> list[tuple[str, Relation]]:
        """Those that hold its symbol and a function that the student has wrong, written with theirs."""
        spelt, formulas = self.work.reference.spelt, self.work.paid.formulas
        functions = {own.target.name: renamed(own.target.expr, spelt) for own in self.work.question_of}
        laws = [law.relation for law in self.outcome.setting.system.equations()]
        laws = [law.map(lambda side: renamed(side, spelt)) for law in laws if self.name in law.symbols]
        return [
            (name, written)
            for name, function in functions.items()
            if isinstance(function, tree.Apply)
            for law, formula in product(laws, formulas.get(name, ()))
            if (written := with_function(law, function, formula)) != law
        ]

    @cached_property
    def _lead(self) -> list[Stated]:
        return [own for own in self.work.leading_to(self.at) if own.has_working or own.formulas[1:]]

    @cached_property
    def _sources(self) -> list[Stated]:
        """The student's own wrong intermediate results that it uses, by name or by number."""
        names = {name for side, _ in self._formulas for name in side.readings[0].symbols}
        digits = {figure.digits for figure in self.at.operands if len(figure.digits) > 1}
        return [
            own
            for own in self.work.results_before(self.at)
            if own not in self.work.taken and own.has_working and not self.work.is_known(own)
            if names.intersection(own.names) or own.amounts[-1].digits in digits
        ]

    @cached_property
    def _is_bare(self) -> bool:
        paragraph = self.work.text[: self.at.start].rpartition("\n\n")[2]
        tells_how = not self.at.rulings and len(re.findall(r"[^\W\d]{2,}", paragraph)) >= _WORDS_OF_METHOD
        return not (self.at.has_working or self._formulas or self._lead or tells_how)

    @cached_property
    def _explainer(self) -> Explainer:
        return self._explainer_with({})

    def _explainer_with(self, pinned: Mapping[str, float]) -> Explainer:
        marked = [other.name for other in self.wanted.others if other.question < self.wanted.question]
        return Explainer(self.work.solved.model, self.answer, {**self.earlier, **pinned}, marked)

    @property
    def _usual_slip(self) -> str:
        slip = self._explainer.usual_slip(self._si, self._margin)
        return slip.slip if slip else ""

    @cached_property
    def _slip(self) -> Explained | None:
        """One that gives its very number, with g as the student took it."""
        if self._is_bare or not self._si or self.name not in self._explainer.values:
            return None
        figures = [figure for own in (self.at, *self._sources) for figure in own.operands]
        operands = [float(figure.value) for figure in figures]
        own_g = [self._explainer_with(g) for g in self._usual_gravities() if set(g.values()) & set(operands)]
        for explainer in (*own_g, self._explainer):
            if slip := explainer.slip_in_working(self._si, self._margin, operands):
                return slip
        results = [own.amounts[-1].digits for own in self.work.results if own.has_working]
        data = [float(figure.value) for figure in figures if figure.digits not in results]
        return self._explainer.other_data(self._si, self._margin, data)

    @cached_property
    def _likeness(self) -> Likeness:
        """The kindest that can be told of its formula and its numbers, or else of the lines that lead to it."""
        sides = [*self._formulas, *((side, self.at) for side in self.at.sums[:1])]
        each = [max(self._comparison.of(own, at) for own in side.readings[:2]) for side, at in sides]
        if told := [own for own in each if own is not Likeness.UNTOLD]:
            return max(told) if self._si else Likeness.NO_LAW
        return self._comparison.of_lines([*self._lead, self.at]) if self._si else Likeness.UNTOLD

    @cached_property
    def _comparison(self) -> Comparison:
        return Comparison(self.wanted)


def _is_rounding_of(result: Stated, value: float) -> bool:
    amount = result.amounts[-1]
    margin = (
        abs(amount.si) * (amount.estimate.high - amount.estimate.low) / 2 / (abs(amount.estimate.value) or 1)
    )
    return abs(amount.si - value) <= max(_ROUNDED * abs(value), min(margin, TOLERANCE_IF_SHOWN * abs(value)))
