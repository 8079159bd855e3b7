"""Solve for complex unknowns in complex symbols, as by hand: `I = U/Z`.

What is left is split into real and imaginary parts, with the formulas that hold a real unknown written out.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from derive._math import tree
from derive._math.algebra.strike import strike
from derive._math.graph import linked, reachable
from derive._math.tree import ZERO, Expr, Relation, Sym
from derive._problem.fresh_names import FreshNames
from derive._problem.lowering import rational
from derive._problem.lowering.complexes import is_complex
from derive._problem.model import Deduction, Equation

_MOST_BY_CRAMER = 3


@dataclass(eq=False)
class EquationWork:
    """An equation of the author, and the lines that follow from it."""

    law: Equation
    lines: list[Equation | Deduction]
    gives: str = ""

    @property
    def relation(self) -> Relation:
        return self.lines[-1].relation


class ComplexAlgebra:
    def __init__(
        self,
        rows: list[EquationWork],
        complexes: set[str],
        numeric: Collection[str],
        literal: Collection[str],
        fresh: FreshNames,
    ) -> None:
        """Changes `rows`, and adds to them and to `complexes` the determinants that it names."""
        self.rows, self.complexes = rows, complexes
        self.left = sorted(rows, key=lambda row: not tree.explicit(row.relation))
        self.known, self.literal = {*numeric, *literal}, set(literal)
        self.fresh = fresh
        self.solved: dict[str, EquationWork] = {}

    def run(self) -> None:
        while self._define(ahead=False) or self._settle() or self._define(ahead=True):
            pass
        for row in self.left:
            self._write_out(row)

    def _behind(self, part: Expr | Relation) -> set[str]:
        """The symbols that it rests on, through the formulas found."""
        solved = self.solved
        names = reachable(part.symbols, lambda n: solved[n].relation.right.symbols if n in solved else ())
        return {name for name in names if name not in solved}

    def _unknowns(self, row: EquationWork) -> set[str]:
        return self._behind(row.relation) - self.known

    def _groups(
        self, rows: Sequence[EquationWork], among: Collection[str] | None
    ) -> Iterator[tuple[list[EquationWork], set[str]]]:
        """Each row alone, then the rows that share unknowns."""
        own = {
            row: self._unknowns(row) if among is None else self._unknowns(row).intersection(among)
            for row in rows
        }
        yield from (([row], own[row]) for row in rows)
        seen: set[EquationWork] = set()
        for first in (row for row in rows if row not in seen):
            names = linked(own[first], own.values())
            group = [row for row in rows if own[row] & names]
            seen.update(group)
            yield sorted(group, key=self.rows.index), names

    def _define(self, ahead: bool) -> bool:
        """Some complex unknowns; `ahead` of the real ones that they rest on, or only once those are known."""
        rows = [row for row in self.left if is_complex(self.complexes, *row.relation.sides)]
        rows = [row for row in rows if ahead or self._unknowns(row) <= self.complexes]
        for group, names in self._groups(rows, self.complexes):
            if group and len(group) == len(names) and self._eliminate(group, names):
                return True
        return False

    def _settle(self) -> bool:
        """Some equations that will be solved in real numbers, since they are enough for their unknowns."""
        real = [row for row in self.left if not (row.relation.symbols & self.complexes)]
        for group, names in (*self._groups(self.left, None), *self._groups(real, None)):
            equations = sum(1 + is_complex(self.complexes, *row.relation.sides) for row in group)
            alone = len(group) == 1 or all(row in real for row in group)
            if group and alone and len(names) + len(names & self.complexes) <= equations:
                if len(group) == 1 and self._name_the_sum(group[0], names):
                    return True
                for row in group:
                    self._write_out(row)
                    self.left.remove(row)
                    self.literal |= names if self._behind(row.relation) & self.literal else set()
                self.known |= names
                return True
        return False

    def _name_the_sum(self, row: EquationWork, unknowns: set[str]) -> bool:
        """In `U = (R + j*X)*I`, the bracket is found first, and R and X are its parts."""
        sums = (
            node
            for node in row.relation.walk()
            if isinstance(node, tree.Add) and node not in row.relation.sides
        )
        bracket = next(
            (own for own in sums if unknowns <= own.symbols and not own.symbols & self.complexes), None
        )
        if len(unknowns) != 2 or bracket is None or not is_complex((), bracket):
            return False
        other = tree.replace_in(row.relation, {bracket: Sym("bracket")})
        formula = rational.root(other, "bracket")
        if formula is None or not self._behind(formula) <= self.known - self.literal:
            return False
        name = self.fresh.primed("Z")
        self.complexes.add(name)
        row.lines.append(Deduction("complex_letter", Relation(Sym(name), bracket)))
        self.rows.append(parts := EquationWork(row.law, list(row.lines)))
        self.left.append(parts)
        row.lines.append(Deduction("isolate", Relation(Sym(name), formula)))
        self._solve(row, name, formula)
        return True

    def _write_out(self, row: EquationWork) -> None:
        """Each formula that has no number yet, so that the real unknowns are in sight."""
        numeric = self.known - self.literal
        self._substitute(row, [name for name in self.solved if not self._behind(Sym(name)) <= numeric])

        shorter = row.relation.map(rational.simplified)
        if len(row.lines) > 1 and shorter.size < row.relation.size:
            row.lines.append(Deduction("simplify", shorter, (row.relation,)))

    def _substitute(self, row: EquationWork, names: Collection[str]) -> None:
        start = relation = row.relation
        used: list[EquationWork] = []
        while found := [self.solved[name] for name in tree.symbols_in_order(relation) if name in names]:
            used += [other for other in found if other not in used]
            relation = tree.substitute_in(relation, {other.gives: other.relation.right for other in found})
        if used:
            row.lines[:0] = [line for other in sorted(used, key=self.rows.index) for line in other.lines]
            row.lines.append(
                Deduction("substitute", relation, (start,), tuple(other.relation for other in used))
            )

    def _solve(self, row: EquationWork, name: str, formula: Expr, kind: str = "isolate") -> None:
        result = Relation(Sym(name), formula)
        if result != row.relation:
            row.lines.append(Deduction(kind, result, (row.relation,) * (kind == "isolate")))
        row.gives, self.solved[name] = name, row
        self.left = [other for other in self.left if other is not row]

    def _eliminate(self, group: Sequence[EquationWork], names: set[str]) -> bool:
        """First the unknowns that have a formula, then the others at once."""
        rest, names, named = list(group), set(names), set()
        for row in group if len(group) > 1 else ():
            name, formula = tree.explicit(row.relation) or ("", ZERO)
            if name in names and name not in self._behind(formula) and len(rest) > 1:
                self._solve(row, name, formula)
                rest.remove(row)
                names.remove(name)
                named.add(name)
        for row in rest:
            self._substitute(row, {n for n in self.solved if n in named or self._behind(Sym(n)) & names})
        if len(rest) > 1:
            order = tree.symbols_in_order(*(row.relation for row in rest), *map(Sym, sorted(names)))
            return self._cramer(rest, sorted(names, key=order.index)) or bool(named)
        if (root := rational.root(rest[0].relation, min(names))) is not None:
            self._solve(rest[0], min(names), root)
        return root is not None or self._quadratic(rest[0], min(names)) or bool(named)

    def _delta(
        self, like: EquationWork, lines: Sequence[Equation | Deduction], formula: Expr, kind: str
    ) -> Sym:
        name = self.fresh.primed("Delta")
        self.complexes.add(name)
        self.rows.append(EquationWork(like.law, list(lines)))
        self._solve(self.rows[-1], name, formula, kind)
        return Sym(name)

    def _quadratic(self, row: EquationWork, name: str) -> bool:
        """Its two roots differ by a sign, which is a real unknown that the conditions choose."""
        if not (coefficients := rational.quadratic_form(row.relation, name)):
            return False
        a, b, c = coefficients
        z, sign = Sym(name), self.fresh.primed("s")
        total = strike(tree.add((tree.mul((a, tree.Pow(z, tree.TWO))), tree.mul((b, z)), c)))
        row.lines.append(Deduction("complex_quadratic", Relation(total, ZERO)))
        discriminant = tree.subtract(tree.Pow(b, tree.TWO), tree.mul((tree.number(4), a, c)))
        delta = self._delta(
            row, row.lines, rational.simplified(discriminant, always=True), "complex_discriminant"
        )
        top = tree.subtract(tree.mul((Sym(sign), tree.call("sqrt", delta))), b)
        self._solve(row, name, strike(tree.Div(top, tree.mul((tree.TWO, a)))), "complex_roots")
        choice = Equation(Relation(tree.Pow(Sym(sign), tree.TWO), tree.ONE), row.law.place, part="sign")
        self.rows.append(EquationWork(choice, [choice]))
        self.known.add(sign)
        return True

    def _cramer(self, rows: Sequence[EquationWork], names: Sequence[str]) -> bool:
        matrix = [own for row in rows if (own := rational.linear_form(row.relation, names))]
        if len(matrix) < len(rows) or len(rows) > _MOST_BY_CRAMER:
            return False
        lines = [line for row in rows for line in row.lines]
        for *factors, constant in matrix:
            total = strike(tree.add(tree.mul((f, Sym(name))) for f, name in zip(factors, names, strict=True)))
            lines.append(Deduction("complex_system", Relation(total, constant)))
        delta = self._delta(
            rows[0], lines, rational.determinant([line[:-1] for line in matrix]), "determinant"
        )
        for index, (row, name) in enumerate(zip(rows, names, strict=True)):
            row.lines = list(lines)
            replaced = [[*line[:index], line[-1], *line[index + 1 : -1]] for line in matrix]
            self._solve(row, name, strike(tree.Div(rational.determinant(replaced), delta)), "cramer")
        return True
