"""Hold a line to its dimensions: those stated, and those that its letters usually have and have here."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import pairwise, product

from derive._check.judging.copying import StatedQuantity
from derive._check.judging.evidence import weighed
from derive._check.judging.findings import Finding, Slot
from derive._check.judging.letters import Meanings, code_of, family_of, usual_meanings
from derive._check.judging.step import ChainStep
from derive._check.reading.chains import Chain
from derive._check.reading.nodes import units
from derive._math import tree
from derive._math.frozen import cached
from derive._math.names import stem
from derive._math.tree import Expr, Relation, Sym

_UNMISTAKABLE = frozenset("gtρω")
_LARGEST = 60  # leaves


class Usage:
    """How an exercise uses its letters: with which units, and in how many formulas that are homogeneous or not."""

    def __init__(self, chains: Sequence[Chain], quantities: Sequence[StatedQuantity]) -> None:
        self._lines = [[side.readings[0] for side in chain.sides if side.readings] for chain in chains]
        self._stated: dict[str, list[float]] = {}
        for head, *rest in filter(None, self._lines):
            value = StatedQuantity.of(rest[-1]) if rest else None
            if value and isinstance(head, Sym) and "dot" not in head.name:
                self._stated.setdefault(family_of(head.name), []).append(code_of(value.dimension))
        data = {quantity.figure.value for quantity in quantities}
        self._any, self._common = (
            Meanings(cache(partial(self._meanings, rare)), data) for rare in (True, False)
        )

    def _meanings(self, rare_too: bool, family: str) -> list[float]:
        """A letter that has a value may still have a second, usual meaning."""
        return list(dict.fromkeys((*self._stated.get(family, ()), *usual_meanings(family, rare_too))))

    @cached
    def _formulas(self) -> tuple[Counter[str], Counter[str]]:
        """For each family, in how many formulas it is sound, and in how many it is at fault."""
        sound, unsound = Counter[str](), Counter[str]()
        links = (pairwise(side for side in sides if side.symbols) for sides in self._lines)
        for formula in dict.fromkeys(Relation(*pair) for pairs in links for pair in pairs):
            if parts := self._any.unlike(formula):
                unsound.update(_families(*parts))
            elif self._any.is_tested(formula):
                sound.update(_families(*formula.sides))
        return sound, unsound

    def unlike_terms(self, step: ChainStep) -> Finding | None:
        """It counts if one changed power would make it homogeneous, and its letters are borne out."""
        claim, transformed = step.written, {"p", "s"} & set(step.knowledge.variables.values())  # Laplace's
        letters = len(tree.names_of(claim.walk())) + (tree.PI in claim.walk())
        if step.sign in ("~", "!=") or transformed or not claim.right.symbols or letters < 3:
            return None
        # `a` and `b` may be the coefficients of a fit, and any letter may name a ratio such as `T/T_c`.
        unnamed = claim.subject and family_of(claim.subject) not in self._stated
        ratio = claim.right.has(tree.Div) and len(set(map(stem, claim.right.symbols))) == 1
        if {"a", "b"} <= claim.symbols or (unnamed and ratio and len(claim.right.symbols) > 1):
            return None
        parts = [tree.unsigned(part) for part in self._common.unlike(claim) and self._any.unlike(claim)]
        if all(isinstance(part, Sym | tree.Apply) for part in parts):  # a letter may name a constant
            return None
        left, right = (side.readings[:3] for side in step.chain.sides[step.index : step.index + 2])
        families, (sound, unsound) = _families(*parts), self._formulas
        if not all(self._any.unlike(Relation(*pair)) for pair in product(left, right)) or any(
            unsound[family] > max(2, sound[family]) for family in families
        ):
            return None
        known = {family for family in families if family in self._stated or sound[family]}
        terms = [term for side in claim.sides for term in tree.summands(side) if term.symbols]
        borne_out = len(terms) > 3 or bool(known and families <= known | _UNMISTAKABLE)
        mistake = Finding("wrong", "unit", "unlike" if parts[1:] else "not_pure", _ends(parts))
        return weighed(mistake, ["unannounced", *self._trace(claim), *["borne_out"] * borne_out])

    def _trace(self, claim: Relation) -> list[str]:
        """With rare meanings, some power often fits by chance."""
        cured = [other for other in _with_another_power(claim) if not self._any.unlike(other)]
        if any(not self._common.unlike(other) for other in cured):
            return ["usual_slip"]
        return ["rare_meaning"] if cured else []

    def foreign_unit(self, step: ChainStep) -> Finding | None:
        """The unit of a result is none that its letter has, here or usually, and none that its formula can have."""
        result = StatedQuantity.of(step.written.right) if step.index and not units(step.left) else None
        if not (result and result.dimension):
            return None
        head, *sides = (side.readings[0] for side in step.chain.sides if side.readings)
        if not isinstance(head, Sym) or "dot" in head.name:
            return None
        code, usual = code_of(result.dimension), usual_meanings(head.name)
        stated = self._stated.get(family_of(head.name), [])
        if not stated or code in usual or stated.count(code) > 1:
            return None
        fact = step.knowledge.formulas.get(head)
        formulas = [side for side in sides if side.symbols] or ([fact.written.right] if fact else [])
        possible = [found for formula in formulas if (found := self._any.possible(formula))]
        witnesses = possible or [frozenset(stated) - {code}]
        if any(code in found or found.isdisjoint(usual) for found in witnesses):
            return None
        slots: dict[str, Slot] = {"name": head, "unit": result.unit.replace("*", "·")}
        return Finding("wrong", "unit", "foreign_unit", slots)


def _families(*parts: Expr) -> set[str]:
    return {family_of(name) for part in parts for name in tree.names_of(tree.walk(part))}


def _ends(parts: Sequence[Expr]) -> dict[str, Slot]:
    return {"one": parts[0], "other": parts[-1]}


def _with_another_power(claim: Relation) -> Iterator[Relation]:
    """The claim with one of its factors squared, rooted or turned upside down."""

    def changed(expr: Expr) -> Iterator[Expr]:
        if isinstance(expr, Sym | tree.Call | tree.Div | tree.Pow | tree.Mul) and expr.symbols:
            powers = (2, -1) if isinstance(expr, Sym) else (2, -1, 0.5)
            yield from (tree.Pow(expr, tree.number(Fraction(power))) for power in powers)
        if isinstance(expr, tree.Pow):
            yield from (tree.Mul((expr, expr.base)), tree.Div(expr, expr.base))
        for index, child in enumerate(expr.children):
            for new in changed(child):
                yield expr.rebuilt([*expr.children[:index], new, *expr.children[index + 1 :]])

    if claim.size < _LARGEST:
        yield from (Relation(new, claim.right) for new in changed(claim.left) if not claim.subject)
        yield from (Relation(claim.left, new) for new in changed(claim.right))
