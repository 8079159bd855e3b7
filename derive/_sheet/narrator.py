"""Write one stage of a derivation: a sentence for what each step does, then its line."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice, takewhile

from derive._math import tree
from derive._math.algebra.strike import strike
from derive._math.names import stem
from derive._math.tree import Relation, Sym
from derive._problem.model import Binding, Equation, Hypothesis
from derive._sheet import expansions, integration, numerical, repeated, roots
from derive._sheet.lines import member
from derive._sheet.page import Line
from derive._sheet.question_context import QuestionContext
from derive._sheet.results import literal_line, write_result
from derive._solver.steps import (
    Arbitrary,
    Guard,
    Implicit,
    Integration,
    Iteration,
    Newton,
    Remark,
    Result,
    Rewrite,
    Roots,
    Source,
    State,
    Step,
)

_MOST_DESCRIBED = 3
_CHAINED = ("simplify", "factor", "integrand", "antiderivative", "bounds", "named", "piece")


class Narrator(QuestionContext):
    def narrate(self, steps: Sequence[Step], with_numbers: bool = True, iterated: bool = False) -> None:
        index = 0
        while index < len(steps):
            step = steps[index]
            previous = steps[index - 1] if index else None
            index += 1
            match step:
                case State() if iterated and (twins := repeated.twins(self, step, steps[index:])):
                    repeated.state_once(self, twins)
                case State():
                    index += self._laws(step, steps[index:])
                case Rewrite():
                    self._rewrite(step, previous)
                case Remark():
                    expansions.remark(self, step, islice(steps, index, None))
                case Integration():
                    integration.narrate(self, step)
                case Result(kind="numerical"):
                    self.given.add(step.name)  # its table stands above
                case Result(closing=(_, *_)):
                    literal_line(self, step, False, previous)
                    self.narrate([*step.closing, Result(step.name, step.shown.right, "stated")], with_numbers)
                case Result():
                    write_result(self, step, with_numbers, previous)
                case Roots():
                    roots.narrate(self, step, with_numbers)
                case Iteration():
                    written = len(self.page.entries), self.page.entries[-1:]
                    self.narrate((*step.body, *step.laws), with_numbers=False, iterated=True)
                    if written == (len(self.page.entries), self.page.entries[-1:]):  # they all stand above
                        self._take_up(step.relations)
                    numerical.iteration(self, step)
                case Implicit(name):
                    self.page.say("numerical.inner", name=self.numbers.math(Sym(name)))
                case Newton():
                    numerical.newton(self, step)
                case Guard():
                    known = self.numbers.has_numbers(step.relation)
                    if isinstance(step.relation.left, Sym) or step.relation.sign in ("=", "!="):
                        self.page.say(
                            f"step.guard_{'holds' if known else 'supposed'}",
                            condition=self.numbers.math(step.relation),
                        )
                case Arbitrary(name, implicit=False):
                    self.page.say(
                        "step.arbitrary", name=self.numbers.math(Sym(name)), value=self.numbers.stated(name)
                    )

    def _take_up(self, relations: Sequence[Relation]) -> None:
        if shown := [relation for relation in relations if self.page.line_of(relation)]:
            key = "step.take_up" + "_several" * (len(shown) > 1)
            self.page.say(key, of=self.citer.references(shown, self.numbers))

    def _laws(self, first: State, following: Sequence[Step]) -> int:
        """A run of the same law has one introduction. Returns how many more steps it took."""
        page, citer = self.page, self.citer
        title = citer.title(first.source)
        more = list(takewhile(lambda s: isinstance(s, State) and citer.title(s.source) == title, following))
        sources = [s.source for s in (first, *more) if isinstance(s, State) and not page.line_of(s.relation)]
        then = following[0] if following and sources and not more else None
        if isinstance(then, Rewrite) and self._evaluated(first.source, then):
            return 1
        bindings = {source: None if more else self._binding(source) for source in sources}
        if sources:
            page.write(citer.introduction(sources, self.numbers, self._sought(first, following)))
        for source, binding in bindings.items():
            if binding:
                self._bind(source, binding, then)
            else:
                page.show(self.numbers.members(source.relation), "law", source.relation)
        remarks = dict.fromkeys(source.remark for source in sources if not isinstance(source, Hypothesis))
        page.remarks += [citer.text(remark) for remark in remarks if remark]
        return len(more)

    def _sought(self, law: State, following: Sequence[Step]) -> str:
        """The unknown that this law gives, with no other law to solve beside it."""
        stages = self.numbers.outcome.derivation.stage_of
        for step in takewhile(lambda step: not isinstance(step, State), following):
            if isinstance(step, Result | Roots) and step.name in law.relation.symbols & stages.keys():
                laws = [own for own in stages[step.name].steps if isinstance(own, State | Iteration)]
                return step.name if laws == [law] else ""
        return ""

    def _evaluated(self, law: Source, then: Rewrite) -> bool:
        """Writes `u_s = u(h)` or `z(R) = H` with the next step, if the function stands above."""
        page, citer, numbers = self.page, self.citer, self.numbers
        left, right = law.relation.sides
        title = citer.title(law)
        plain = isinstance(law, Equation) and not law.remark and not (title and citer.is_sentence(title))
        if not (plain and then.kind == "substitute" and all(map(citer.is_cited, then.using))):
            return False
        named = isinstance(left, Sym | tree.Apply)
        if isinstance(right, tree.Apply | tree.Derivative) and then.relation.left == left and named:
            page.say(
                "step.evaluate" + "_named" * bool(title), law=title, using=citer.uses(then.using, numbers)
            )
            line = page.show(numbers.members(law.relation), "law", law.relation)
            line.members += numbers.members(then.relation)[1:]
            page.note(then.relation, line)
        elif (
            not title
            and isinstance(left, tree.Apply)
            and isinstance(tree.unsigned(right), Sym | tree.Num | tree.Measure)
        ):
            using = citer.uses(then.using, numbers)
            page.say("step.condition_with", using=using, condition=numbers.math(law.relation))
            page.show(numbers.members(then.relation), "step", then.relation)
        else:
            return False
        citer.met.add(law)
        return True

    def _binding(self, law: Source) -> Binding | None:
        """What is worth saying of the values put into a library law."""
        if not isinstance(law, Equation) or not law.binding:
            return None
        taken = self.numbers.model.dimensions
        silent = (
            name
            for name, value, _ in law.binding.values
            if name in taken or (isinstance(value, Sym) and stem(value.name) == stem(name))
        )  # a name that has another use, and V for V_1
        binding = _without(law.binding, frozenset(silent))
        familiar = any(isinstance(other, Equation) and other.law == law.law for other in self.citer.met)
        # The law is recognised at sight with 2R for D, but not once a term has vanished.
        plain = len(law.points) < 2 and all(value != tree.ZERO for _, value, _ in binding.values)
        evident = plain and (familiar or len(binding.values) == 1)
        return binding if binding.values and not evident else None

    def _bind(self, law: Source, binding: Binding, then: Step | None) -> None:
        """The law whole, then what its symbols are here."""
        page, numbers, glossed = self.page, self.numbers, self.citer.glossed
        values = {name: value for name, value, _ in binding.values}
        if any(glossed.setdefault(name, value) != value for name, value in values.items()):
            # Its symbols have stood for something else: their values take their places.
            line = page.show(numbers.members(tree.substitute_in(binding.law, values)), "law", law.relation)
            left, right = numbers.members(law.relation)
            if left == line.members[0] and right != line.members[1]:
                line.members.append(right)
            return
        whole = page.show(numbers.members(binding.law), "law")
        facts = [(numbers.math(Relation(Sym(name), value)), about) for name, value, about in binding.values]
        brief = len(facts) <= _MOST_DESCRIBED and not getattr(law, "points", ())
        said = [self.citer.noted(fact, about.text) if about and brief else fact for fact, about in facts]
        if isinstance(then, Rewrite) and then.kind == "hypotheses":  # one line serves both
            page.note(law.relation, whole)
            whole.gloss = said
        else:
            page.say("law.bound", values=page.words.join(said))
            page.show(numbers.members(law.relation), "law", law.relation)

    def _rewrite(self, step: Rewrite, previous: Step | None) -> None:
        page, numbers = self.page, self.numbers
        gathered = step.kind == "factor" or (step.kind == "sum" and any(w.symbols for w in step.weights))
        members = numbers.members(numbers.upright_sides(step.relation) if gathered else step.relation)
        if page.line_of(step.relation):
            return
        if (last := self._continued(step)) and last.members[0].latex == members[0].latex:
            exact = all(isinstance(own.right, tree.Series) for own in (step.of[0], step.relation))
            last.members.append(member(step.relation.right, numbers.printer) if exact else members[1])
            page.note(step.relation, last)
            return
        page.flush_remarks()
        self._lead(step, previous)
        page.show(members, "hypotheses" if step.kind == "hypotheses" else "step", step.relation)

    def _continued(self, step: Rewrite) -> Line | None:
        """The line just above, if this step needs no sentence and may go on from it with an equals sign."""
        page = self.page
        last = page.line_of(step.of[0]) if step.of and page.is_last(step.of[0]) else None
        if last is None or last.boxed or page.remarks or (last.kind, step.kind) == ("law", "factor"):
            return None
        familiar = step.kind == "substitute" and len(step.using) == 1 and step.using[0] in self.citer.met
        return last if step.kind in _CHAINED or familiar else None

    def _lead(self, step: Rewrite, previous: Step | None) -> None:
        page, citer, numbers = self.page, self.citer, self.numbers
        if step.kind == "hypotheses":
            last = page.is_last(step.of[0])
            gloss: Sequence[str] = ()
            if line := page.line_of(step.of[0]):
                gloss, line.gloss = line.gloss, ()
            reasons, facts = citer.hypotheses(step.using, numbers)
            page.write(reasons)
            if gloss and not facts:
                page.say("law.values", values=page.words.join(gloss))
            others = page.words.join([*gloss, *facts]) if facts else ""
            for term in step.subjects:
                page.say("step.shared", term=numbers.math(tree.unsigned(term)))
            key = "step.hypotheses" + "_with" * bool(others) + "_in" * (not last)
            if step.relation.size >= step.of[0].size:  # nothing is struck out
                key = (
                    "step.substitute" + "_in" * (not last) if others else key.replace("hypotheses", "becomes")
                )
            page.say(key, using=others, of="" if last else citer.references(step.of, numbers))
        elif step.kind == "series":
            expansions.truncate(self, step)
        elif step.kind == "sum":
            self._sum(step)
        elif step.kind in ("quotient", "squares"):
            sine, cosine = (citer.reference(line, numbers) for line in step.of)
            page.say(f"step.{step.kind}", first=sine, last=cosine)
        elif (step.kind == "named" and isinstance(previous, Rewrite) and previous.kind == "named") or (
            step.kind == "rate" and isinstance(previous, Rewrite) and previous.kind == "rate"
        ):
            pass
        elif step.kind in ("condition", "finite", "separate", "at_point"):
            self._condition(step)
        else:
            subjects = citer.names(step.subjects, numbers)
            if step.kind == "positive":
                subjects = numbers.math(Relation(step.subjects[0], tree.ZERO, ">"))
            if step.kind.endswith("quadratic_form"):
                subjects = numbers.math(Relation(step.subjects[0], tree.ZERO))
            cited = all(citer.is_cited(use) for use in step.using) and step.kind == "substitute"
            self.lead(
                step.kind + "_cited" * cited,
                step.of,
                using=citer.uses(step.using, numbers),
                subjects=subjects,
            )

    def _condition(self, step: Rewrite) -> None:
        source = next((use for use in step.using if not isinstance(use, Relation)), None)
        slots: dict[str, object] = {"name": self.citer.title(source) if source else ""}
        if step.kind == "finite":
            variable, point, body = step.subjects
            slots |= {
                "function": self.numbers.math(body),
                "point": self.numbers.math(Relation(variable, point)),
            }
        elif source:
            slots["condition"] = self.numbers.math(source.relation)
        if slots["name"] and not self.citer.is_sentence(title := str(slots["name"])):
            cited = "point" if step.kind == "finite" else "condition"
            slots |= {"name": "", cited: self.citer.noted(str(slots[cited]), title)}
        key = step.kind + "_named" * bool(slots["name"]) if source else "at_any_point"
        self.lead(key, step.of if step.kind == "at_point" else (), **slots)

    def _sum(self, step: Rewrite) -> None:
        page, citer, numbers = self.page, self.citer, self.numbers
        signs = [
            tree.unsigned(weight) == tree.ONE and (-1 if isinstance(weight, tree.Neg) else 1)
            for weight in step.weights
        ]
        if all(sign == 1 for sign in signs):
            action = page.phrase("step.add", lines=citer.references(step.of, numbers))
        elif sorted(signs) == [-1, 1]:
            taken, kept = (citer.reference(step.of[signs.index(sign)], numbers) for sign in (-1, 1))
            action = page.phrase("step.subtract", first=kept, last=taken)
        elif all(signs):
            added, taken = (
                citer.references([r for r, s in zip(step.of, signs, strict=True) if s == sign], numbers)
                for sign in (1, -1)
            )
            action = page.phrase("step.add_subtract", first=added, last=taken)
        else:
            parts: list[str] = []
            terms = zip(step.of, step.weights, strict=True)
            for relation, weight in sorted(terms, key=lambda term: isinstance(term[1], tree.Neg)):
                size, sign = tree.unsigned(weight), "-" if isinstance(weight, tree.Neg) else "+" * bool(parts)
                factor = f"{numbers.printer.factor(size)} \\times" * (size != tree.ONE)
                before = " ".join(filter(None, (sign, factor)))
                parts.append(f"${before}$ " * bool(before) + citer.reference(relation, numbers))
            action = page.phrase("step.combine", lines=" ".join(parts))
        reasons, others = citer.hypotheses(step.using, numbers)
        page.write(reasons)
        if others:
            action = page.phrase("step.sum_with", using=page.words.join(others), action=action)
        if step.subjects:
            page.say("step.sum_cancels", action=action, subjects=citer.names(step.subjects, numbers))
        else:
            page.say("step.sum", action=action)


@lru_cache(maxsize=256)
def _without(binding: Binding, names: frozenset[str]) -> Binding:
    """With these symbols already replaced by their values."""
    silent = {name: value for name, value, _ in binding.values if name in names}
    said = tuple(own for own in binding.values if own[0] not in names)
    return Binding(tree.substitute_in(binding.law, silent).map(strike), said)
