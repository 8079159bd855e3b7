"""The working on fields, written before the first use of each equation that comes from it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from derive._math.text import to_text
from derive._math.tree import Relation
from derive._problem.model import Equation, Worked
from derive._sheet.lines import member
from derive._sheet.wholes.narrator import WholesNarrator
from derive._sheet.wholes.writer import WholesWriter
from derive._solver.steps import State, Step
from derive._tex.latex import Printer
from derive._tex.names import accented

_IN_A_ROW = ("derivative", "everywhere")  # several such lines share one sentence


class FieldsNarrator(WholesNarrator):
    _previous = ""

    def narrate(self, steps: Sequence[Step], with_numbers: bool = True, iterated: bool = False) -> None:
        for use in (use for step in steps for use in getattr(step, "using", ())):
            if isinstance(use, Equation) and use.working:
                first = steps[0].source if isinstance(steps[0], State) else None
                self.work(first.working if isinstance(first, Equation) else ())
                self.work(use.working)  # it is about to be quoted
        super().narrate(steps, with_numbers, iterated)

    def _laws(self, first: State, following: Sequence[Step]) -> int:
        if isinstance(first.source, Equation) and first.source.working:
            self.work(first.source.working)
            return super()._laws(first, ())
        plain = takewhile(lambda step: not getattr(getattr(step, "source", None), "working", ()), following)
        return super()._laws(first, list(plain))

    def work(self, lines: Iterable[Equation | Worked]) -> None:
        self._previous = ""
        for line in lines:
            relation = (
                line.relation if isinstance(line, Equation) else Relation(line.sides[0], line.sides[-1])
            )
            if self.page.line_of(relation) or to_text(relation.left) == to_text(relation.right):
                continue
            if isinstance(line, Equation):
                super()._laws(State(line), ())
            else:
                self._worked(line, relation)
            self._previous = line.kind if isinstance(line, Worked) else ""

    def _worked(self, line: Worked, relation: Relation) -> None:
        page, own = self.page, self.numbers.printer
        if line.kind == "same" and line.of and (found := page.line_of(line.of)):
            page.note(relation, found)  # the field under its bare name
            return
        arrows = {name: accented(name, "vec") for name in line.vectors}
        printer = Printer(own.mark, {**own.spellings, **arrows}, own.aliases) if arrows else own
        members = list(dict.fromkeys(member(side, printer) for side in line.sides))
        last = page.line_of(line.of) if line.of and page.is_last(line.of) else None
        if last and not last.boxed and last.members[0].latex == members[0].latex and line.kind == "formulas":
            last.members += [own for own in members if own not in last.members]
            page.note(relation, last)
            return
        page.flush_remarks()
        if line.kind == "law" and line.condition:
            page.write(self.citer.introduction([replace(line.condition, relation=relation)], self.numbers))
        elif line.kind != self._previous or line.kind not in _IN_A_ROW:
            self._say(line)
        page.show(members, "law" if line.kind == "law" else "step", relation)
        for reason in line.reasons:
            facts = page.words.join([self.numbers.math(fact) for fact in reason.facts])
            page.write(page.words(f"fields.{reason.kind}", mark=reason.mark, facts=facts), "remark")

    def _say(self, line: Worked) -> None:
        page, numbers, key = (
            self.page,
            self.numbers,
            f"fields.{'hence' if line.kind == 'same' else line.kind}",
        )
        slots = {"subject": numbers.math(line.subject)} if line.subject else {}
        if line.condition:
            condition, title = numbers.math(line.condition.relation), self.citer.title(line.condition)
            slots["condition"] = self.citer.noted(condition, title) if title else condition
        if line.of and line.kind == "left_with":
            slots["condition"] = numbers.math(line.of)
        elif (
            line.of
            and (source := page.line_of(line.of))
            and not page.is_last(line.of)
            and f"{key}_in" in page.words
        ):
            key, slots["of"] = f"{key}_in", page.cite(source)
        page.say(key, **slots)


class FieldsWriter(WholesWriter):
    narrator_type = FieldsNarrator
    narrator: FieldsNarrator

    def equation(self, equation: Equation, kept: Iterable[str]) -> str:
        self.narrator.work(equation.working)
        return super().equation(equation, kept)
