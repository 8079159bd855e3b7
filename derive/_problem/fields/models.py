"""The model without fields that stands for a problem with some."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import cycle

from derive import _limits
from derive._budget import OutOfTime, within
from derive._errors import Place, Refusal, did_you_mean, located
from derive._math import tree
from derive._math.algebra.terms import Unwieldy
from derive._math.functions import FUNCTIONS
from derive._math.graph import linked
from derive._math.operators import COORDINATES
from derive._math.text import to_text
from derive._math.tree import ZERO, Apply, Expr, Operation, Relation, Sym
from derive._problem.fields.coordinates import TIME
from derive._problem.fields.formulas import (
    FieldCalculus,
    FieldFormula,
    Notes,
    WorkingLine,
    chain,
    owner,
    unique,
)
from derive._problem.fields.identities import coefficients
from derive._problem.fields.notation import FieldNotation, is_field
from derive._problem.fields.reduction import reduced
from derive._problem.fields.unknowns import FieldSearch
from derive._problem.fresh_names import FreshNames
from derive._problem.lowering.notation import with_operators
from derive._problem.model import (
    Choice,
    Condition,
    Equation,
    Fields,
    Hypothesis,
    Model,
    Question,
    Statement,
    System,
    Worked,
)


def lower_fields(model: Model) -> Model:
    read = with_operators(model, tuple(COORDINATES[model.coordinates]))
    if not any(map(is_field, read.nodes())):
        return model  # its `div` is a function of its own
    try:
        return within(_limits.PROBLEM_SECONDS, lambda: _lowered(read))
    except ZeroDivisionError:
        raise Refusal("these fields lead to a division by zero.", model.place) from None
    except (OutOfTime, Unwieldy, RecursionError):
        raise Refusal("these fields grow too large to work with. Split the problem.", model.place) from None


def _lowered(model: Model) -> Model:
    notation = FieldNotation(model)
    aliases = dict(model.aliases)
    shared: dict[object, Equation] = {}
    systems: dict[System, System] = {}
    questions = list(model.questions)
    laws: dict[Equation, None] = {}
    for system in model.systems:
        asking = {index: own for index, own in enumerate(model.questions) if own.system is system}
        if not asking:
            continue  # its fields may lack what only a question brings
        lowering = _Lowering(notation, system, list(asking.values()), aliases, shared)
        drafts = {index: lowering.question(question) for index, question in asking.items()}
        systems[system] = lowering.system()
        laws |= dict.fromkeys(lowering.stated)
        for index, draft in drafts.items():
            questions[index] = replace(draft, system=systems[system])
    vectors = frozenset(notation.vectors)
    return replace(
        model,
        system=systems.get(model.system, questions[0].system),
        questions=tuple(questions),
        aliases=aliases,
        fields=Fields(tuple(laws), frozenset(notation.variables), vectors),
    )


class _Lowering:
    """Of one system. `shared` keeps one object for an equation that several questions have."""

    def __init__(
        self,
        notation: FieldNotation,
        system: System,
        questions: Sequence[Question],
        aliases: dict[str, Expr],
        shared: dict[object, Equation],
    ) -> None:
        self.notation, self.source, self.aliases, self.shared = notation, system, aliases, shared
        given = notation.model.given_for(questions[0])
        signs = {name: 1 for name, datum in given.items() if datum.number is None or datum.number > 0}
        signs = {name: 1 for name in signs if name not in notation.variables and name not in notation.vectors}
        signs |= {"r": 1} if "r" in notation.coordinates.names else {}
        self.formulas = FieldCalculus(
            notation.coordinates, notation.variables, notation.vectors, signs, given.keys()
        )
        self.laws = {item: notation.law(item) for item in system.statements if not isinstance(item, Choice)}
        self.varying = notation.varying(self.laws.values(), given.keys())
        valued = {*given, *(target.name for question in questions for target in question.targets)}
        valued |= {law.relation.subject for law in self.laws.values()}
        self.free = notation.variables - valued
        self.literal = {name for name, datum in given.items() if datum.number is None} & notation.variables
        self.results: dict[Equation, tuple[Equation, ...]] = {}
        self.named: dict[str, Equation] = {}
        self.lacking: dict[str, Refusal] = {}
        self.stated: list[Equation] = []
        self._letters, self._fresh = cycle("KABDEFGH"), FreshNames(notation.names)
        self._find_fields()
        self._refuse_hidden_variation(given.keys())

    def _open(self, *exprs: Expr) -> set[str]:
        names = {owner(node) for expr in exprs for node in tree.walk(expr)}
        return names & (self.notation.heads.keys() | self.varying.keys()) - self.formulas.known.keys()

    def _touches(self, *exprs: Expr) -> bool:
        """A function of one variable is the solver's, unless it stands beside a field."""
        return any(
            is_field(node)
            or (isinstance(node, Sym) and node.name in self.varying)
            or (isinstance(node, Apply) and node.name in self.notation.heads)
            for expr in exprs
            for node in tree.walk(expr)
        )

    def _find_fields(self) -> None:
        pending = []
        for law in self.laws.values():
            if law.field_law and law.field_law.hypotheses is not None:
                with located(law.place):
                    self.results[law] = tuple(reduced(law, self.formulas))
            elif self._touches(*law.relation.sides) or law in self.varying.values():
                pending.append(law)
        self.stated += pending
        pending.sort(key=lambda law: not law.relation.right.symbols & self.notation.variables)
        while self._define(pending) or self._search(pending) or self._search_through(pending):
            pass

    def _define(self, pending: list[Equation]) -> bool:
        for law in pending:
            head, body = law.relation.sides
            is_head = self.notation.is_head(head) or self.varying.get(owner(head)) is law
            is_head &= law.relation.sign == "="
            if isinstance(head, Sym | Apply) and is_head and self._open(head) and not self._open(body):
                relation, lines = self._written(law, head)
                self.formulas.known[head.name] = FieldFormula(head, relation.right, lines)
                if head.name in self.notation.heads:
                    self.results[law] = ()
                elif self._touches(body):
                    self.results[law] = (self._equation(law, relation, lines),)
                else:
                    self.results[law] = (law,)
                pending.remove(law)
                return True
        return False

    def _search(self, pending: list[Equation]) -> bool:
        return any(
            self._found(
                head, [law for law in pending if self._open(*law.relation.sides) == {name}], pending, {}
            )
            for name, head in self.notation.heads.items()
        )

    def _search_through(self, pending: list[Equation]) -> bool:
        """A field that stands in the formula of another, as v does in `V = vector(u, v)`."""
        for name, head in self.notation.heads.items():
            drafts: dict[str, FieldFormula] = {}
            for law in pending:
                own, body = law.relation.sides
                is_new = self.notation.is_head(own) and self._open(own) - {name, *drafts}
                if isinstance(own, Apply) and is_new and self._open(body) == {name}:
                    notes = Notes()
                    with located(law.place):
                        value = self.formulas.written(body, notes)
                    drafts[own.name] = FieldFormula(own, value, (*notes.before, law, *notes.after))
            stated = {line for draft in drafts.values() for line in draft.working}
            laws = [law for law in pending if law not in stated]
            laws = [law for law in laws if set() < self._open(*law.relation.sides) <= {name, *drafts}]
            if drafts and self._found(head, laws, pending, drafts):
                return True
        return False

    def _found(
        self, head: Apply, laws: list[Equation], pending: list[Equation], drafts: dict[str, FieldFormula]
    ) -> bool:
        formulas = replace(self.formulas, known=self.formulas.known | drafts)
        search = FieldSearch(formulas, head, laws, self._constants())
        if not self.notation.is_head(head) or not (formula := search.formula()):
            return False
        if search.lacking:
            self.lacking[head.name] = search.lacking  # it only matters if something else needs the field
        else:
            self.formulas.known[head.name] = formula
        self.results |= dict.fromkeys(search.spent, ())
        pending[:] = [law for law in pending if law not in search.spent]
        return not search.lacking

    def _refuse_hidden_variation(self, given: Collection[str]) -> None:
        """After `r^2 = x^2 + y^2`, r would pass for a constant under a derivative."""
        moving = self.notation.variables | self.varying.keys()
        laws = [
            *self.laws.values(),
            *(law for c in self.source.choices for e in c.cases for law in e.equations),
        ]
        laws = [
            law for law in laws if not any(isinstance(n, Apply) or is_field(n) for n in law.relation.walk())
        ]
        unknowns = {law: law.relation.symbols.difference(moving, given) for law in laws}
        fields = [own for name, own in self.formulas.known.items() if name in self.notation.heads]
        for law in (
            law for law in laws if owner(law.relation.left) not in moving and law.relation.symbols & moving
        ):
            changing = linked(unknowns[law], unknowns.values())
            for field in fields:
                if name := min(field.value.symbols & changing, default=""):
                    raise Refusal(
                        f"{name} stands in {to_text(field.head)}, and by this equation it changes from point to point. "
                        f"Give it a formula of its own, as {name} = …, outside any `cases`.",
                        law.place,
                    )

    def _constants(self) -> Iterator[str]:
        """One letter for each field that is integrated. C is left to the solver."""
        letter = next(self._letters)
        while True:
            yield self._fresh.numbered(letter)

    def _require_formulas(self, exprs: Iterable[Expr], place: Place) -> None:
        for name in sorted(self._open(*exprs)):
            for lacking in self.lacking.values():
                raise self.lacking.get(name, lacking)
            shown = to_text(self.notation.heads.get(name, Sym(name)))
            hint = did_you_mean(name, FUNCTIONS) if len(name) > 2 else ""
            raise Refusal(
                f"cannot find {shown}.{hint} A field needs a formula, "
                "or an equation that gives one of its derivatives outright. Partial differential equations are not "
                "solved: give the form of the solution, or write a function of one variable.",
                place,
            )

    def _written(self, law: Equation, head: Expr | None = None) -> tuple[Relation, tuple[WorkingLine, ...]]:
        """The law without its fields, and the lines that lead there. `head` is the side to leave as it is."""
        notes, formulas = Notes(), self.formulas
        left, right = law.relation.sides
        self._require_formulas([right] if head else [left, right], law.place)
        with located(law.place):
            plain = Relation(
                head or formulas.written(left, notes), formulas.written(right, notes), law.relation.sign
            )
            kept = (left, right, *(field.value for field in formulas.known.values()))
            short = plain.map(lambda side: side if side in kept or owner(side) else formulas.simplified(side))
        if any(len(formulas.parts(side)) == 3 for side in short.sides):
            null = Operation("vector", (ZERO, ZERO), formulas.coordinates.axes)
            short = short.map(lambda side: null if side == ZERO else side)
        lines: list[WorkingLine] = [*notes.before, *[law] * (law.part != "named"), *notes.after]
        if short != law.relation:
            sides = chain(left, plain.right, short.right) if short.left == left else short.sides
            kind, source = "named" if law.part == "named" else "formulas", law.relation
            if law.part == "named" and (field := formulas.known.get(owner(right))):
                kind = "same" if right == field.head else "at_point"
                source = Relation(field.head, field.value)
            lines.append(Worked(kind, sides, of=source))
        return short, unique(lines)

    def _equation(self, law: Equation, relation: Relation, lines: tuple[WorkingLine, ...]) -> Equation:
        stated = [line for line in lines if isinstance(line, Equation)]
        equation = replace(
            law,
            relation=relation,
            working=lines,
            part="",
            gives=relation.subject,
            units=(),
            signs=tuple(
                own for own in law.signs if own.symbols <= relation.symbols and not self._touches(own.left)
            ),
            empirical=any(own.empirical for own in stated),
        )
        return self.shared.setdefault((law.place, relation), equation)

    def _lowered(self, law: Equation) -> tuple[Equation, ...]:
        if law not in self.results:
            self.results[law] = tuple(self._equations(law)) if self._touches(*law.relation.sides) else (law,)
        return self.results[law]

    def _equations(self, law: Equation) -> Iterator[Equation]:
        relation, lines = self._written(law)
        # A variable that is listed as a literal datum is still one, in a law that differentiates.
        local = any(
            isinstance(line, Worked) and line.kind != "formulas" for line in lines[lines.index(law) :]
        )
        free = self.free | (self.literal if local else set())
        if relation.symbols.isdisjoint(free):
            if relation.sign != "=" or any(
                own.left != own.right for _, own in self.formulas.projections(relation)
            ):
                yield self._equation(law, relation, lines)
            return
        for axis, own in self.formulas.projections(relation):
            ordinary = set().union(*(node.symbols for node in own.walk() if isinstance(node, Apply)))
            variables = sorted(own.symbols & free - ordinary, key=lambda name: (name == TIME, name))
            before = (*lines, *[Worked("axis", own.sides, Sym(axis), relation)] * bool(axis))
            if not variables:
                yield from [self._equation(law, own, before)] if own.left != own.right else ()
                continue
            with located(law.place):
                found = coefficients(own, variables, self.formulas.signs)
            for one in found:
                point = tree.Point(tuple(map(Sym, variables)))
                yield self._equation(law, one, (*before, Worked("everywhere", one.sides, point, own)))

    def _symbol(self, expr: Expr, place: Place) -> Expr:
        """A symbol for what is asked or compared, with the equation that gives it."""
        expr = self.notation.read(expr)
        if isinstance(expr, Sym) or not self._touches(expr):
            return expr
        symbol = self.notation.symbol_for(expr)
        if symbol.name not in self.named:
            self.aliases |= {} if symbol.name in self.notation.vectors else {symbol.name: expr}
            law = Equation(Relation(symbol, expr), place, part="named")
            relation, lines = self._written(law, symbol)
            if expr.has(tree.Point):
                self.stated.append(law)
            self.named[symbol.name] = self._equation(law, relation, lines)
        return symbol

    def _compared(self, relation: Relation, place: Place) -> Relation:
        return relation.map(lambda side: self._symbol(side, place))

    def _conditions(self, conditions: Iterable[Condition]) -> tuple[Condition, ...]:
        return tuple(replace(own, relation=self._compared(own.relation, own.place)) for own in conditions)

    def _choice(self, choice: Choice) -> Choice:
        relations = [
            own for case in choice.cases for own in (*case.when, *(e.relation for e in case.equations))
        ]
        if not self._touches(*(side for own in relations for side in own.sides)):
            return choice
        cases = (
            replace(
                case,
                when=tuple(self._compared(when, choice.place) for when in case.when),
                equations=tuple(
                    own for law in case.equations for own in self._lowered(self.notation.law(law))
                ),
            )
            for case in choice.cases
        )
        return replace(choice, cases=tuple(cases))

    def question(self, question: Question) -> Question:
        return replace(
            question,
            targets=tuple(replace(own, expr=self._symbol(own.expr, own.place)) for own in question.targets),
            bound=self._conditions([question.bound])[0] if question.bound else None,
            write=tuple(own for law in question.write for own in self._lowered(self.laws[law])),
            conclude=tuple(map(self._choice, question.conclude)),
        )

    def _refuse_free_constants(self, statements: Sequence[Statement]) -> None:
        held = System(tuple(statements)).symbols
        for field in self.formulas.known.values():
            for law in self.named.values():
                if law.relation.symbols.intersection(field.constants) - held:
                    origin = ", ".join("0" for _ in field.head.children[0].children)
                    raise Refusal(
                        f"{to_text(field.head)} is only known up to a constant. "
                        f"Add its value at a point, as in {field.head.name}({origin}) = 0.",
                        law.place,
                    )

    def system(self) -> System:
        statements: list[Statement] = []
        for item in self.source.statements:
            if isinstance(item, Choice):
                statements.append(self._choice(item))
            elif isinstance(item, Hypothesis) and not self._touches(*self.laws[item].relation.sides):
                statements.append(item)
            else:
                statements += self._lowered(self.laws[item])
        assume, require = self._conditions(self.source.assume), self._conditions(self.source.require)
        system = System((*statements, *self.named.values()), assume, require, self.source.dropped)
        self._refuse_free_constants(statements)
        return replace(system, variables=frozenset(self.free & system.symbols))
