"""The author's law first, then the real equation that is taken from it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from derive._math import tree
from derive._math.algebra.strike import strike
from derive._math.text import to_text
from derive._math.tree import Operation, Relation, Sym
from derive._problem.data import part_name
from derive._problem.model import Deduction, Equation, WholeOrigin
from derive._sheet.narrator import Narrator
from derive._solver.steps import Result, Rewrite, State, Step

_ADDED = ("norm", "abs", "arg", "sign")  # the equations that the author did not write


class WholesNarrator(Narrator):
    def narrate(self, steps: Sequence[Step], with_numbers: bool = True, iterated: bool = False) -> None:
        for step in steps:
            for use in step.using if isinstance(step, Rewrite) else ():
                if isinstance(use, Equation) and use.origin and not self._is_stated(use, steps):
                    self.origin(use.origin)  # its parts are about to be quoted
        super().narrate(self._by_arctangent(steps), with_numbers, iterated)

    def _is_stated(self, law: Equation, steps: Sequence[Step]) -> bool:
        first = steps[0].source if isinstance(steps[0], State) else None
        return isinstance(first, Equation) and first.origin is law.origin

    def _by_arctangent(self, steps: Sequence[Step]) -> Sequence[Step]:
        """An argument as a calculator gives it, in the half plane where the number lies."""
        match steps:
            case (State(Equation(part="arg")), Result(_, tree.Call("atan2", (y, x))) as result) if (
                isinstance(x, Sym) and isinstance(y, Sym) and self.numbers.has_numbers(x, y)
            ):
                real, imaginary = (self.numbers.outcome.values[own.name] for own in (x, y))
                if not (real or imaginary):
                    return steps
                half_turn = tree.PI if imaginary >= 0 else tree.neg(tree.PI)
                slope = tree.add([tree.call("atan", tree.Div(y, x)), *[half_turn] * (real < 0)])
                upright = abs(real) <= 1e-9 * abs(imaginary)
                result = replace(
                    result, formula=strike(tree.Div(half_turn, tree.TWO)) if upright else slope, of=()
                )
                side = Relation(x, tree.ZERO, "=" if upright else ">" if real > 0 else "<")
                self.page.say("wholes.half_plane", side=self.numbers.math(side))
                self.page.show(self.numbers.members(result.relation), "law", result.relation)
                return [result]
        return steps

    def origin(self, origin: WholeOrigin) -> None:
        previous = ""
        for line in origin.lines:
            relation, kind = line.relation, line.kind if isinstance(line, Deduction) else ""
            if self.page.line_of(relation) or to_text(relation.left) == to_text(relation.right):
                continue
            if isinstance(line, Equation):
                super()._laws(State(line), ())
                self._zeros(relation)
            elif kind == previous == "complex_system":
                self.page.show(self.numbers.members(relation), "step", relation)
            else:
                self._rewrite(Rewrite(line.kind, relation, line.of, line.using), None)
            previous = kind

    def _zeros(self, law: Relation) -> None:
        """The components that its projections will leave out, unless an earlier law has said so."""
        numbers, wholes = self.numbers, self.numbers.model.wholes
        laws = (
            own.origin.lines[0].relation for own in numbers.outcome.setting.system.equations() if own.origin
        )
        told = {name for own in laws if own != law and self.page.line_of(own) for name in own.symbols}
        vectors = (
            n for n in tree.symbols_in_order(law) if n in wholes.keys() - told and wholes[n].shape == "vector"
        )
        given, used = numbers.outcome.given, numbers.outcome.setting.system.symbols
        null: list[Sym] = []
        for name in vectors:
            parts = [own for axis in wholes[name].axes if (own := given.get(part_name(name, axis)))]
            if any(own.number != 0 for own in parts):  # a null vector is plain to see
                null += [Sym(own.name) for own in parts if own.number == 0 and own.name not in used]
        if null:
            facts = f"${' = '.join(map(numbers.printer, null))} = 0$"
            self.page.remarks.append(self.page.phrase("wholes.zero_components", facts=facts))

    def _phase_origin(self, source: Relation) -> Operation | None:
        """The argument of a positive datum, which is zero."""
        given = self.numbers.outcome.given
        for node in source.walk():
            match node:
                case Operation("arg", (Sym(name),)) if name in given and (given[name].si or 0) > 0:
                    return node
        return None

    def _laws(self, first: State, following: Sequence[Step]) -> int:
        law = first.source
        if not isinstance(law, Equation) or not (law.origin or law.part in _ADDED):
            return super()._laws(first, list(_until_lowered(following)))
        if law.origin:
            self.origin(law.origin)
        if not self.page.line_of(law.relation):
            self.page.flush_remarks()
            self._introduce(law)
            self.page.show(self.numbers.members(law.relation), "step", law.relation)
        return 0

    def _introduce(self, law: Equation) -> None:
        page, numbers = self.page, self.numbers
        if not law.origin:
            named = numbers.model.aliases.get(law.gives, law.relation.left)
            page.say(f"wholes.{law.part}", whole=numbers.math(named.children[0]))
            return
        source = law.origin.lines[-1].relation
        parts = [node.name for node in source.walk() if isinstance(node, Operation)]
        key = (
            law.part
            if law.part in ("re", "im")
            else "axis"
            if law.part not in ("", "named")
            else "written_out"
        )
        key = "by_components" if key == "written_out" and {"dot", "cross", "norm"} & set(parts) else key
        line = page.line_of(source)
        slots = {"axis": numbers.math(Sym(law.part))} if key == "axis" else {}
        if key == "written_out" and page.is_last(source) and (phase := self._phase_origin(source)):
            fact = numbers.math(Relation(phase, tree.ZERO))
            page.say("wholes.phase_origin", name=numbers.math(phase.arguments[0]), fact=fact)
        elif line and not page.is_last(source):
            page.say(f"wholes.{key}_in", of=page.cite(line), **slots)
        else:
            page.say(f"wholes.{key}", **slots)


def _until_lowered(steps: Iterable[Step]) -> Iterable[Step]:
    for step in steps:
        if (
            isinstance(step, State)
            and isinstance(step.source, Equation)
            and (step.source.origin or step.source.part)
        ):
            return
        yield step
