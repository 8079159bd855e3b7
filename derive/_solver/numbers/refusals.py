"""Why a system has no answer, or several, in a teacher's terms."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from derive._errors import NOWHERE, Place, Refusal, closest, listed
from derive._math import tree
from derive._math.evaluate import Undefined, evaluate
from derive._math.text import decimal_text, to_text
from derive._math.units import si_unit
from derive._problem.model import Condition, Given, Model, Target
from derive._solver.numbers.branches import Branch
from derive._solver.steps import Arbitrary, Derivation, Proof, Roots, Stage
from derive._tex.numerals import shortest


def _place(stage: Stage | None, otherwise: Place = NOWHERE) -> Place:
    return stage.sources[0].place if stage and stage.sources else otherwise


def _lines(stage: Stage) -> str:
    lines = list(dict.fromkeys(source.place.line for source in stage.sources if source.place.line))
    return f" (lines {listed(lines)})" if len(lines) > 1 else ""


def _plain(value: float, digits: int) -> str:
    return decimal_text(shortest(value, digits))


class Contradiction(Refusal):
    """Redundant equations or data disagree."""


class Undetermined(Refusal):
    """An equation or a datum is missing."""


class Several(Refusal):
    """More than one solution remains."""


class Refuser:
    def __init__(
        self, model: Model, derivation: Derivation, given: Mapping[str, Given], targets: Sequence[Target]
    ) -> None:
        self.model, self.derivation, self.given, self.targets = model, derivation, given, targets
        self.place = targets[0].place if targets else model.questions[0].place

    def _number(self, name: str, value: float, digits: int = 4) -> str:
        units = [unit for target in self.targets if target.name == name for unit in target.units[:1]]
        dimension = self.model.dimensions.get(name)
        unit = (
            units[0]
            if units
            else self.given[name].unit
            if name in self.given
            else dimension and si_unit(dimension)
        )
        if not unit or not unit.factors:
            return _plain(value, digits)
        return f"{_plain(unit.from_si(value), digits)} {unit.text}"

    def _values(self, names: Sequence[str], values: Mapping[str, float]) -> str:
        shown = [name for name in names if name in values and name not in self.derivation.literal]
        return listed((f"{name} = {self._number(name, values[name])}" for name in shown), most=8)

    def _own(self, stage: Stage) -> list[str]:
        """The author's unknowns in a stage, without the letters given to groups."""
        return [name for name in stage.names if name in self.model.dimensions] or list(stage.names)

    def missing_equation(self, target: Target) -> Refusal:
        steps = self.derivation.step_of
        needed = self.derivation.needed_for([target.name])
        loose = [
            name for name in needed if name in self.derivation.loose and name not in self.derivation.aliases
        ]
        count = sum(isinstance(steps.get(name), Arbitrary) for name in needed)
        statements = self.model.statements
        uses = Counter(name for statement in statements for name in statement.relation.symbols)
        if constants := [name for name in loose if name not in uses]:
            message = f"nothing fixes the constant of integration {listed(constants)}"
            return Undetermined(
                f"{message}, so {target.name} is not determined. "
                "Add a condition, as u(0) = 0 or finite(u(0)).",
                target.place,
            )
        lacking = (
            "an equation or a datum is missing" if count == 1 else f"{count} equations or data are missing"
        )
        free = [name for name in loose if name != target.name] or loose
        message = f"{target.name} is not determined: {lacking}. Nothing fixes {listed(free)}."
        powers = (node for s in statements for node in s.relation.walk() if isinstance(node, tree.Pow))
        if "e" in free and any(power.base == tree.Sym("e") for power in powers):
            place = next(s.place for s in statements if "e" in s.relation.symbols)
            return Undetermined(
                f"{message} For the exponential, write exp(x): e is a name like any other.", place
            )
        unused = [name for name in self.given if name not in uses]
        for pool, cutoff in ((unused, 0.5), ([*self.given, *uses], 0.75)):
            for name in (name for name in free if uses[name] == 1):
                if meant := closest(name, pool, cutoff) or next(
                    (n for n in pool if n != name and n.lower() == name.lower()), None
                ):
                    place = next(s.place for s in statements if name in s.relation.symbols)
                    return Undetermined(
                        f"{message} {name} stands only here: is it a misspelling of {meant}?", place
                    )
        how_many = "it a value" if len(free) == 1 else f"{'one' if count == 1 else count} of them"
        idle = f" No equation uses {listed(unused)}." if unused else ""
        return Undetermined(
            f"{message} Give {how_many}, or add the missing law.{idle}",
            target.place,
        )

    def no_closed_form(self, name: str, stage: Stage) -> Refusal:
        literal = [name for name, given in self.given.items() if given.number is None]
        mend = f" Give a number to {listed(literal)}." if literal else " Ask for its value at a point."
        return Refusal(
            f"{name} has no closed form{_lines(stage)}, so it can only be found as a number.{mend}",
            _place(stage, self.place),
        )

    def no_solution(self, dead: Sequence[Branch]) -> Refusal:
        """From the branch that went furthest."""
        last = max(reversed(dead), key=lambda b: (isinstance(b.end, Condition | Proof), len(b.values)))
        end, stage = last.end, last.stage
        if isinstance(end, Condition):
            concerned = tree.symbols_in_order(end.relation)
            found = list(dict.fromkeys(self._values(concerned, b.values) for b in dead if b.end is end))
            outcome = f": they give {listed(found, 'or')}" if any(found) else ""
            return Refusal(
                f"the data contradict the assumption {to_text(end.relation)}{outcome}. Check the data, or this line.",
                end.place,
            )
        if isinstance(end, Proof):
            return self._contradiction(end, last) if end.spare else self._spurious(end, stage)
        assert end is not None
        stage = stage or Stage(())
        names, place = listed(self._own(stage)), _place(stage, self.place)
        cited = tree.symbols_in_order(*(source.relation for source in stage.sources))
        data = self._values([name for name in cited if name not in stage.names], last.values)
        data = f" with {data}" if data else ""
        return Refusal(
            {
                "zero": f"finding {names} divides by zero{data}. Check the data.",
                "overflow": f"{names} is too large to compute{data}. Check the data and their units.",
                "diverges": f"the integral or sum that gives {names} diverges{data}. Check its bounds.",
                "beyond": f"{names} lies beyond the range over which the numerical solution could be followed"
                f"{data}: it grows without bound, leaves its domain or swings too often. Check the data.",
                "unsettled": f"the numerical solution for {names} does not settle{data}. Check the conditions "
                "and the signs.",
                "singular": f"{names}{_lines(stage)} can take many values{data}. Check the data, or add an equation.",
                "unsolved": f"no real solution was found for {names}{_lines(stage)}{data}. Check the signs and the "
                "data; if there is one, give a `guess` under `symbols`.",
            }.get(
                end.reason, f"{names} has no real value{_lines(stage)}{data}. Check the signs and the data."
            ),
            place,
        )

    def _spurious(self, proof: Proof, stage: Stage | None) -> Refusal:
        if proof.point is not None:
            message = f"{to_text(proof.point)} lies beyond the range over which the solution holds"
            return Refusal(f"{message}, as when a tank is already empty. Check the data.", proof.source.place)
        names = listed(self._own(stage)) if stage else "the unknowns"
        message = f"no real value of {names} satisfies {to_text(proof.source.relation)}."
        return Refusal(f"{message} Check the signs and the data.", proof.source.place)

    def _contradiction(self, proof: Proof, branch: Branch) -> Refusal:
        relation, stages = proof.source.relation, self.derivation.stage_of
        names = tree.symbols_in_order(relation)
        sources = [source for name in names if name in stages for source in stages[name].sources]
        lines = list(dict.fromkeys(source.place.line for source in sources if source.place.line))
        against = f"line{'s' * (len(lines) > 1)} {listed(lines)}" if lines else "the rest of the problem"
        firm = [name for name in names if name not in self.derivation.loose]
        known = self._values([name for name in firm if name not in self.given] or firm, branch.values)
        message = f"{to_text(relation)} contradicts {against}" + f", by which {known}" * bool(known)
        if self.derivation.literal.isdisjoint(proof.relation.symbols):
            with suppress(Undefined):
                sides = (
                    evaluate(side, branch.values) for side in (proof.relation.left, proof.relation.right)
                )
                message += f": its sides are {listed(_plain(side, 5) for side in sides)} in SI units"
        return Contradiction(
            f"{message}. Remove an equation or a datum, or correct the one that is wrong.", proof.source.place
        )

    def depends_on_data(self, name: str) -> Refusal:
        message = f"which root {name} takes depends on the literal data. Tell how they compare in `assume`, as a > b."
        return Refusal(message, _place(self.derivation.stage_of.get(name), self.place))

    def no_extreme(self, branch: Branch) -> Refusal:
        condition = next((c for c in reversed(self.derivation.conditions) if c.extreme), None)
        if condition is None:
            names = listed(sorted(branch.endless))
            return Refusal(f"{names} has too many roots to search. Give it bounds in `assume`.", self.place)
        subject, bound = (
            to_text(condition.relation.left),
            "> 0" if condition.extreme == "smallest" else "< ...",
        )
        return Refusal(
            f"the roots go on without end, and no {condition.extreme} {subject} was found. "
            f"Give it a bound in `assume`, as {subject} {bound}",
            condition.place,
        )

    def several(self, branches: Sequence[Branch]) -> Refusal:
        first = branches[0]
        differing = [
            n
            for n in first.values
            if any(not same(first.values[n], b.values.get(n, math.nan)) for b in branches)
        ]
        unwritten = {
            name
            for law in self.model.statements
            if getattr(law, "part", "") == "sign"
            for name in law.relation.symbols
        }  # the sign between two complex roots
        forks = [name for name in differing if name in self.model.dimensions.keys() - unwritten] or differing
        # The sign of a speed tells the roots apart better than a bound on a friction factor does.
        asked = [target.name for target in self.targets]
        signed = [n for n in forks if sum(b.values.get(n, 0) > 0 for b in branches) == 1]
        name = min(signed or forks, key=lambda n: (n not in first.picks, n not in asked))
        values = sorted(
            {float(f"{branch.values[name]:.9g}") for branch in branches if name in branch.values},
            reverse=True,
        )
        stage = self.derivation.stage_of.get(name)
        if values[0] > 0 >= values[1]:
            line = ", ".join(f"{own} > 0" for own in _signs_to_add(name, forks, branches))
        else:
            line = f"{name} < {self._number(name, (values[-1] + values[-2]) / 2, 3)}"
            line = f"smallest({name})" if len(values) > 2 else line
        step = self.derivation.step_of.get(name)
        if name in self.derivation.literal and isinstance(step, Roots):
            shown = [to_text(step.root(branch.picks[name])) for branch in branches]
            line = line if line.endswith("> 0") else "a condition that tells them apart"
        else:
            shown = [self._number(name, value) for value in values]
        roots = listed((f"{name} = {root}" for root in dict.fromkeys(shown)), "or", most=8)
        return Several(
            f"there are several solutions: {roots}. Say which one you mean, as in\n    assume: [{line}]",
            _place(stage, self.place),
        )


def _signs_to_add(first: str, forks: Sequence[str], branches: Sequence[Branch]) -> Iterator[str]:
    """Each root whose sign is still open, so that one more run is enough."""
    for name in dict.fromkeys([first, *(name for name in forks if name in branches[0].picks)]):
        positive = [branch for branch in branches if branch.values.get(name, 0) > 0]
        if 0 < len(positive) < len(branches):
            branches = positive
            yield name


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-7)
