"""Which symbols are vectors, and which of their components a plane problem leaves null."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from derive._errors import Place, Refusal, listed, located
from derive._math import tree
from derive._math.algebra.terms import difference, expand
from derive._math.graph import until_stable
from derive._math.operators import OPERATORS
from derive._math.text import to_text
from derive._math.tree import ZERO, Apply, Expr, Operation, Relation, Sym
from derive._problem.model import Given

Placed = tuple[Relation, Place]


def find_vectors(data: Iterable[Given], relations: Sequence[Placed]) -> dict[str, bool]:
    """True for a vector, False for what is surely a scalar. Refuses what mixes the two."""
    shapes = VectorShapes({given.name: any("." in part.name for part in given.parts) for given in data})
    for relation, place in relations:
        for name in (getattr(node, "name", "") for node in relation.walk()):
            whole, _, axis = name.partition(".")
            if axis and not shapes.known.setdefault(whole, True):
                raise Refusal(f"{whole} is given as a scalar, so it has no component {name}.", place)
    for _ in until_stable(lambda: len(shapes.known)):
        shapes.doubts.clear()
        for relation, shapes.place in relations:
            with located(shapes.place):
                shapes.relate(relation)
    for factors, place in shapes.doubts:
        raise Refusal(
            f"nothing tells which of {listed(map(to_text, factors))} is the vector. "
            f"Ask for its norm, or name one of its components, as in {to_text(factors[-1])}.x.",
            place,
        )
    return shapes.known


class VectorShapes:
    def __init__(self, known: dict[str, bool]) -> None:
        self.known = known
        self.doubts: list[tuple[list[Expr], Place]] = []
        self.place = Place("")

    def of(self, expr: Expr) -> bool | None:
        """None while it may be either, as 0 always may."""
        match expr:
            case Sym(name) | Apply(name):
                return False if "." in name else self.known.get(name)
            case Operation(name):
                return OPERATORS[name].shape == "vector"
            case tree.Neg() | tree.Div() | tree.Derivative() | tree.Binder():
                return self.of(expr.children[0])
            case tree.Add(terms):
                return max((own for term in terms if (own := self.of(term)) is not None), default=None)
            case tree.Mul(factors):
                found = set(map(self.of, factors))
                return True if True in found else None if None in found else False
        return None if expr == ZERO else False

    def relate(self, relation: Relation) -> None:
        if self._alike(relation.sides, None, "equal") and relation.sign != "=":
            raise Refusal(
                f"vectors have no order, in {to_text(relation)}. Compare their norms, or components."
            )

    def _alike(self, parts: Sequence[Expr], wanted: bool | None, verb: str) -> bool | None:
        found = {self.of(part): to_text(tree.unsigned(part)) for part in reversed(parts)}
        if True in found and False in found:
            for part in parts:
                self._impose(part, None)  # a slip inside one of them says more
            raise Refusal(
                f"{found[True]} is a vector and {found[False]} is a scalar: they cannot be {verb}. "
                "Give the scalar a direction, as in *vector(0, -1), or take a component or the norm of the vector."
            )
        shape = True if True in found else False if False in found else wanted
        for part in parts:
            self._impose(part, shape)
        return shape

    def _impose(self, expr: Expr, wanted: bool | None) -> None:
        match expr:
            case Sym(name) | Apply(name) if wanted is not None and "." not in name:
                self.known.setdefault(name, wanted)
            case tree.Add(terms):
                self._alike(terms, wanted, "added")
                return
            case tree.Mul(factors):
                self._product(factors, wanted)
                return
        linear = isinstance(expr, tree.Neg | tree.Div | tree.Derivative | tree.Binder)
        takes_vectors = isinstance(expr, Operation) and OPERATORS[expr.name].takes == "vector"
        for index, child in enumerate(expr.children):
            if linear and not index:
                self._impose(child, wanted)
            elif self.of(child) in (None, takes_vectors):
                self._impose(child, takes_vectors)
            elif takes_vectors:
                raise Refusal(f"{to_text(expr)} needs a vector, but {to_text(child)} is a scalar.")
            else:
                raise Refusal(
                    f"{to_text(expr)} needs a scalar, but {to_text(child)} is a vector. "
                    f"Write norm({to_text(child)}), or one of its components."
                )

    def _product(self, factors: Sequence[Expr], wanted: bool | None) -> None:
        vectors = [factor for factor in factors if self.of(factor)]
        if len(vectors) > 1:
            a, b = map(to_text, vectors[:2])
            raise Refusal(
                f"{a} and {b} are both vectors. Write their product as dot({a}, {b}) or cross({a}, {b})."
            )
        unsure = [factor for factor in factors if self.of(factor) is None]
        if wanted and not vectors and len(unsure) == 1:
            vectors = unsure
        elif wanted and not vectors and ZERO not in factors:
            self.doubts.append((unsure, self.place))
        for factor in factors:
            self._impose(factor, factor in vectors if vectors or wanted is False else self.of(factor))


def off_plane(
    projections: Sequence[Relation], components: Collection[Sequence[str]], named: Collection[str]
) -> set[str]:
    """Of the unknown vectors, the components that no datum of a plane problem drives.

    Such a vector lies in the plane, as a force does, or across it, as a moment does. `named` ones are kept.
    """
    idle = {name for own in components for name in own}
    partner = {own[side]: own[1 - side] for own in components for side in (0, 1)}
    sums = [
        [
            [(base, power) for base, power in term.factors if _names(base) & idle]
            for term in expand(difference(relation), idle)
        ]
        for relation in projections
    ]

    def wake(names: Iterable[str]) -> None:
        idle.difference_update([own for name in names for own in (name, partner.get(name))])

    def spread() -> None:
        for _ in until_stable(lambda: len(idle)):
            for terms in sums:
                held = [[(base, power) for base, power in term if _names(base) & idle] for term in terms]
                if [] in held:
                    lone = (term[0][0] for term in held if len(term) == 1 and term[0][1] == 1)
                    wake(name for base in lone if len(_names(base) & idle) == 1 for name in _names(base))

    spread()
    for own in components:
        if idle.issuperset(own):
            wake(own[2:] if own[2] in named and own[0] not in named and own[1] not in named else own[:1])
            spread()
    return idle.difference(named)


def _names(expr: Expr) -> set[str]:
    return tree.names_of(tree.walk(expr))
