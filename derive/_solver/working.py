"""The page on which one block is worked. A method that gives up just throws its page away."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from derive._math import tree
from derive._math.algebra.coefficients import long_coefficients
from derive._math.algebra.forms import rewritten
from derive._math.algebra.inversion import Isolation
from derive._math.algebra.isolate import isolate
from derive._math.algebra.order import as_boxed, variable_last
from derive._math.algebra.polish import common_factor
from derive._math.algebra.signs import sign
from derive._math.algebra.strike import strike_both
from derive._math.algebra.terms import Term, build, difference, expand, key, term, terms, tidy
from derive._math.names import stem
from derive._math.tree import Expr, Relation, Sym, formula_for
from derive._solver.context import Context
from derive._solver.steps import (
    Computed,
    Implicit,
    Premise,
    Result,
    Rewrite,
    Roots,
    Source,
    Stage,
    State,
    Step,
    Use,
    inputs,
)
from derive._solver.tidying import readable, simplified, tidied

_LETTERS = ("abc", "abcef", "ABCEF", ("alpha", "beta", "gamma"), "pqr")
_QUOTABLE_SIZE = 14


class NoWay(Exception):
    """This method does not solve this block."""


@dataclass(eq=False)
class Row:
    """An equation being worked on."""

    relation: Relation
    premise: Premise | None = None  # until its steps are on the page

    @property
    def silent(self) -> bool:
        """It only names the expression that is asked for."""
        return self.premise is not None and self.premise.source is None

    @property
    def quotable(self) -> bool:
        """Short, and as the author wrote it, so that it can stand inside a sentence."""
        if self.premise is None or len(self.premise.steps) != 1 or self.relation.size > _QUOTABLE_SIZE:
            return False
        return not getattr(self.premise.source, "remark", None)


class Working:
    def __init__(self, context: Context, premises: Sequence[Premise], unknowns: Iterable[str]) -> None:
        self.context, self.premises = context, premises
        self.rows = [Row(premise.relation, premise) for premise in premises]
        self.unknowns = list(unknowns)  # not yet eliminated
        self.scale = ""  # an undetermined unknown in which the others are written, until it cancels
        self.steps: list[Step] = []
        self.needs: list[str] = []
        self.afterwards: list[Stage] = []  # how to get each eliminated unknown back, last first
        self.groups: dict[Hashable, str] = {}
        self.definitions: dict[str, Row] = {}
        self._resolved: dict[str, tuple[Expr, tuple[Use, ...]]] = {}

    def unknowns_in(self, part: Expr | Relation) -> list[str]:
        return [name for name in self.unknowns if name in part.symbols]

    def open(self, row: Row) -> None:
        """State the equation, then write out what earlier results and definitions it holds."""
        for own in self._alike(row):
            self.needs += own.premise.needs if own.premise else ()
            if own.premise is not None and own.premise.steps:
                self.steps += own.premise.steps
                own.premise = None
        # An earlier result alone on one side goes in last: another question may have worked out the other side.
        left, right = row.relation.sides
        last = (
            isinstance(left, Sym)
            and left.name in self.context.inline
            and not right.symbols.isdisjoint(self.definitions)
        )
        for side_alone in (True, False) if last else (False,):
            values, uses = self._values(right if side_alone else row.relation)
            if values:
                self.substitute(row, values, uses)

    def _alike(self, row: Row) -> list[Row]:
        """Several formulas for one unknown, as the loss in each parallel pipe, are stated together."""
        left = row.relation.left
        first = self.definitions.get(left.name) if isinstance(left, Sym) else None
        if first is None or row not in self.rows:
            return [row]
        size = first.relation.size
        alike = [own for own in self.rows if own.relation.left == left and own.relation.size == size]
        if row not in alike:
            return [row]
        return sorted(
            [first, *alike], key=lambda own: self.premises.index(own.premise) if own.premise else -1
        )

    def open_together(self, rows: Collection[Row]) -> tuple[tuple[Relation, ...], tuple[Use, ...]]:
        """State laws that are about to be added, and leave their hypotheses for the sum. Returns both."""
        lines: list[Relation] = []
        hypotheses: dict[Use, None] = {}
        for row in rows:
            match row.premise.steps if row.premise else ():
                case (State() as law, Rewrite("hypotheses") as struck) if not self._holds_results(
                    row.relation
                ):
                    self.steps.append(law)
                    row.premise = None
                    lines.append(law.relation)
                    hypotheses |= dict.fromkeys(struck.using)
                case _:
                    self.open(row)
                    lines.append(row.relation)
        return tuple(lines), tuple(hypotheses)

    def _holds_results(self, part: Expr | Relation) -> bool:
        return any(name in self.definitions or name in self.context.inline for name in part.symbols)

    def _values(self, part: Expr | Relation) -> tuple[dict[str, Expr], tuple[Use, ...]]:
        values: dict[str, Expr] = {}
        uses: dict[Use, None] = {}
        for name in tree.symbols_in_order(part):
            if name in self.definitions:
                values[name], own = self._definition(name)
                uses |= dict.fromkeys(own)
            elif inline := self.context.inline.get(name):
                inner, own = self._values(inline.formula)
                values[name] = tree.substitute(inline.formula, inner)
                uses |= dict.fromkeys((inline.use, *own))
                self.needs += [name] if inline.shown else []
        return values, tuple(uses)

    def define(self, name: str, row: Row) -> None:
        """Eliminate `name` by an equation already solved for it."""
        self.rows.remove(row)
        self.unknowns.remove(name)
        self.definitions[name] = row
        assert row.premise is not None
        self.afterwards.insert(0, stated_stage(self.context, name, row.premise))

    def _definition(self, name: str) -> tuple[Expr, tuple[Use, ...]]:
        if name not in self._resolved:
            row = self.definitions.pop(name)
            formula = formula_for(row.relation, name)
            assert formula is not None
            source = row.premise.source if row.premise else None
            if row.quotable and source and (not self._holds_results(formula) or formula.size <= 4):
                values, uses = self._values(formula)
                self._resolved[name] = (
                    readable(tree.substitute(formula, values), self.context.order),
                    (source, *uses),
                )
            else:
                self.open(row)
                self._resolved[name] = formula_for(row.relation, name) or formula, (row.relation,)
            self.definitions[name] = row
        return self._resolved[name]

    def rewrite(
        self,
        row: Row,
        kind: str,
        relation: Relation,
        using: tuple[Use, ...] = (),
        subjects: tuple[Expr, ...] = (),
    ) -> None:
        if not row.silent and relation != row.relation:
            self.steps.append(Rewrite(kind, relation, (row.relation,), using, subjects))
        row.relation = relation

    def substitute(self, row: Row, values: Mapping[str, Expr], uses: tuple[Use, ...]) -> None:
        relation = tree.substitute_in(row.relation, values).map(
            lambda side: readable(side, self.context.order)
        )
        if row.silent:
            row.premise = None
        self.rewrite(row, "substitute", relation, using=uses)
        simpler = strike_both(relation.map(lambda side: simplified(side, self.context)))
        if tree.ZERO in simpler.sides and isinstance(relation.left, tree.Add):
            simpler = min(simpler, relation.map(lambda side: self.context.order(tidy(side))), key=_is_product)
        in_a_sum = any(isinstance(side, tree.Add) and len(side.terms) > 2 for side in simpler.sides)
        if simpler.size < relation.size - in_a_sum:  # one symbol less is lost among its terms
            self.rewrite(row, "simplify", simpler)

    def divide(self, row: Row, divisor: Term, kind: str, using: tuple[Use, ...] = ()) -> None:
        relation = row.relation.map(
            lambda side: self.context.order(build(part / divisor for part in terms(side)))
        )
        self.rewrite(row, kind, relation, using, (self.context.order(build([divisor])),))

    def cancel_data(self, row: Row) -> None:
        """Divide by the known factors that all its terms share, if there are more than two to collect."""
        if len(expand(difference(row.relation), self.unknowns)) > 2 and not row.silent:
            common = self._known(common_factor([*terms(row.relation.left), *terms(row.relation.right)]))
            factors = tuple(factor for factor in common.factors if factor[1] > 0)
            if Term(factors=factors).symbols:
                self.divide(row, Term(common.coefficient, factors), "divide")

    def _known(self, single: Term) -> Term:
        """Its factors that hold no unknown, and have a sign."""
        factors = single.split(self.unknowns)[0].factors
        return Term(single.coefficient, tuple(f for f in factors if sign(f[0], self.context.signs)))

    def name(self, exprs: Sequence[Expr], families: Iterable[Sequence[str]] = _LETTERS) -> list[Expr]:
        """Give each group a letter, the same wherever it recurs."""
        new = list({key(expr): expr for expr in exprs if key(expr) not in self.groups}.values())
        for name, expr in zip(self.context.fresh(families, len(new), self.groups.values()), new, strict=True):
            self.groups[key(expr)] = name
            self.steps.append(Result(name, self.context.order(expr), "group"))
        return [Sym(self.groups[key(expr)]) for expr in exprs]

    def name_long_coefficients(self, row: Row, unknown: str) -> bool:
        if groups := long_coefficients(row.relation, unknown):
            letters = self.name(groups.sizes, ("k", "K", "r"))
            self.rewrite(row, "named", groups.written(letters).map(self.context.order))
        return groups is not None

    def solve(self, row: Row, unknown: str) -> None:
        """The last equation, for the last unknown."""
        self.open(row)
        if (formula := formula_for(row.relation, unknown)) is not None:
            written = any(
                premise.source and formula in premise.source.relation.sides for premise in self.premises
            )
            if (tidier := tidied(formula, self.context, written)) != formula:
                self.rewrite(row, "simplify", Relation(Sym(unknown), formula := tidier))
            self.steps.append(Result(unknown, formula, "stated", () if row.silent else (row.relation,)))
            return
        self._write_in_recurring(row)
        if _occurrences(row.relation, unknown) > 1:
            self.cancel_data(row)
            self._reveal_a_root(row, unknown)
            if self._divide_by_nonzero(row, unknown):
                self.solve(row, unknown)
                return
        if (found := isolate(row.relation, unknown, self.context.signs)) is None:
            raise NoWay
        if found.quadratic:
            self._solve_quadratic(row, unknown, found)
        else:
            self.follow(row, found, unknown)
            self._conclude(row, unknown, found)

    def _solve_quadratic(self, row: Row, unknown: str, found: Isolation) -> None:
        context = self.context
        numeric = not context.is_literal(row.relation)
        if numeric and self.name_long_coefficients(row, unknown):
            found = isolate(row.relation, unknown, context.signs) or found
        if (own := found.quadratic) and own.alone and own.variable != Sym(unknown):
            # In `cos x` or in x², it is solved for that first.
            (letter,) = context.fresh(("X", "Y", "Z"), 1, self.groups.values())
            self.groups[key(own.variable)] = letter
            self.follow(row, found, unknown)
            change = Relation(Sym(letter), own.variable)
            self.rewrite(row, "variable", own.written_in(Sym(letter)), (change,))
            self.solve(row, letter)
            self.solve(Row(change.flipped()), unknown)
            return
        start = len(self.steps)
        named = isolate(
            row.relation, unknown, context.signs, frozenset(), self._coefficients, self._discriminant
        )
        if not named or not (own := named.quadratic):
            raise NoWay
        naming, self.steps[start:] = self.steps[start:], []
        self.follow(row, named, unknown)
        expanded = own.expanded.map(lambda side: variable_last(context.order(side), unknown))
        form = (own.named.left,) * (own.named != own.expanded)
        kind = "other_" * any(how == "evident" for how, _ in named.lines) + "quadratic" + "_form" * len(form)
        self.steps += [Rewrite(kind, expanded, (row.relation,), subjects=form), *naming]
        row.relation = expanded
        self._conclude(row, unknown, named, as_found=numeric and own.variable == Sym(unknown))

    def _conclude(self, row: Row, unknown: str, found: Isolation, as_found: bool = False) -> None:
        """The roots of a quadratic are best recognised `as_found`, in the form of the usual formula."""
        context = self.context
        roots, families = (
            tuple(
                as_boxed(context.order(r if as_found else rewritten(r, context.signs)), Sym(unknown))
                for r in own
            )
            for own in (found.roots, found.periodic)
        )
        if len(roots) == 1 and not families:
            self.steps.append(Result(unknown, roots[0], found.how, (row.relation,), found.sign_used))
        else:
            self.steps.append(Roots(unknown, roots, found.how, (row.relation,), families))

    def _write_in_recurring(self, row: Row) -> None:
        """A literal answer that stands in several terms goes in now, while those terms can still meet."""
        context = self.context
        formulas = {
            name: formula
            for name in tree.symbols_in_order(row.relation)
            if name in context.literal and name in context.turns and (formula := context.formulas.get(name))
            if len(terms(formula)) == 1 and formula.size <= 6 and _occurrences(row.relation, name) > 1
        }
        if formulas:
            self._write_in(row, formulas)

    def _write_in(self, row: Row, formulas: Mapping[str, Expr]) -> None:
        self.needs += formulas
        self.substitute(row, formulas, tuple(Relation(Sym(name), own) for name, own in formulas.items()))

    def _divide_by_nonzero(self, row: Row, unknown: str) -> bool:
        """A factor that a condition keeps from zero is cancelled, and not solved for."""
        context = self.context
        if not any(unknown in condition.symbols for condition in context.nonzero.values()):
            return False
        sides = [*terms(row.relation.left), *terms(row.relation.right)]
        if not self._nonzero(common_factor(sides), unknown):
            found = isolate(row.relation, unknown, context.signs)
            products = [
                own for own in (found.lines if found else ()) if own[0] in ("evident", "product_form")
            ]
            if not products or not self._nonzero(term(products[0][1].left), unknown):
                return False
            kind, line = products[0]
            opened = Relation(build(expand(difference(row.relation))), tree.ZERO)
            if kind == "product_form":
                self.rewrite(row, "expand", opened.map(context.order))
            self.rewrite(row, kind, line.map(context.order))
            sides = [term(line.left)]
        common = common_factor(sides)
        divisor, condition = self._nonzero(common, unknown)[0]
        self.divide(row, self._known(common) * divisor, "nonzero", (condition,))
        return True

    def _nonzero(self, single: Term, unknown: str) -> list[tuple[Term, Relation]]:
        """Each factor that holds the unknown and cannot vanish, with the condition that says so."""
        return [
            (Term(factors=((base, power),)), condition)
            for base, power in single.split((unknown,))[1].factors
            if power > 0 and (condition := self.context.nonzero.get(key(base)))
        ]

    def _reveal_a_root(self, row: Row, unknown: str) -> None:
        """`y_2 = y_1` may only be seen to be a root once the speed that y_1 gave is written out."""
        context = self.context
        likes = {name for name in row.relation.symbols - {unknown} if stem(name) == stem(unknown)}
        formulas = {
            name: formula
            for name in tree.symbols_in_order(row.relation)
            if (formula := context.formulas.get(name)) and likes & formula.symbols
        }
        if formulas and not isolate(row.relation, unknown, context.signs):
            self._write_in(row, formulas)

    def follow(self, row: Row, found: Isolation, unknown: str) -> None:
        for kind, line in found.lines:
            self.rewrite(row, kind, line.map(self.context.order), subjects=(Sym(unknown),))

    def _coefficients(self, exprs: Sequence[Expr]) -> list[Expr]:
        reduced = exprs[0] == tree.ONE  # the discriminant alone is then long
        plain = reduced or self.context.is_literal(*exprs) or sum(expr.size for expr in exprs) <= 4
        return list(exprs) if plain else self.name(exprs)

    def _discriminant(self, expr: Expr) -> Expr:
        (name,) = self.context.fresh([("Delta",), ("Delta'",), ("Delta_2",)], 1, self.groups.values())
        self.groups[key(expr)] = name
        self.steps.append(Result(name, expr, "discriminant"))
        return Sym(name)

    def stages(self, key: Hashable = None) -> list[Stage]:
        sources = tuple(premise.source for premise in self.premises if premise.source)
        return [
            stage_of(self.steps, self.needs, sources, key),
            *(replace(s, key=key) for s in self.afterwards),
        ]


def _is_product(line: Relation) -> bool:
    return not any(isinstance(side, tree.Add) for side in line.sides)


def _occurrences(relation: Relation, name: str) -> int:
    return sum(node == Sym(name) for node in relation.walk())


def stage_of(
    steps: Sequence[Step], needs: Iterable[str], sources: tuple[Source, ...], key: Hashable = None
) -> Stage:
    computed = [step for step in steps if isinstance(step, Computed | Implicit)]
    cited = frozenset().union(*map(inputs, computed)) - set(Stage(tuple(steps)).names)
    written = [step.relation for step in steps if isinstance(step, State | Rewrite | Result)]
    in_order = [name for name in tree.symbols_in_order(*written) if name in cited]
    return Stage(tuple(steps), tuple(dict.fromkeys([*needs, *in_order, *sorted(cited)])), sources, key)


def stated_stage(context: Context, name: str, premise: Premise) -> Stage:
    working = Working(context, [premise], [name])
    working.solve(working.rows[0], name)
    return working.stages()[0]


def stated_line(working: Working, line: Relation, name: str, *leading: Step) -> Stage:
    """Get `name` back from a line of the page, once the other unknowns are known."""
    page = Working(working.context, working.premises, [name])
    page.steps += leading
    page.solve(Row(line), name)
    return page.stages()[0]
