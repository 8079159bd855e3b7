"""What becomes of a relation when the zero of the temperature scale is moved."""

from __future__ import annotations

import random
from collections.abc import Collection
from contextlib import suppress

from derive._math import tree
from derive._math.evaluate import Undefined, imbalance
from derive._math.text import to_text
from derive._math.tree import Expr, Relation, Sym

TRIES = 20


def feels_zero(relation: Relation, temperatures: Collection[str]) -> bool:
    """Whether it changes when all these temperatures rise together. Tried on arbitrary numbers."""
    plain = algebraic(relation)
    risen = risen_in(plain, temperatures)
    draw = random.Random(0)
    for _ in range(TRIES if risen else 0):
        point = {name: draw.uniform(1, 2) for name in sorted(plain.symbols)}
        with suppress(Undefined):
            cold, scale = imbalance(plain, point)
            warm, _ = imbalance(plain, point | {name: point[name] + 1 for name in risen})
            return abs(warm - cold) > 1e-9 * scale
    return bool(risen)


def algebraic(relation: Relation) -> Relation:
    """With a symbol for each slope, each value of a function, and each temperature that is written out."""
    slopes = (node for node in relation.walk() if isinstance(node, tree.Derivative))
    relation = tree.replace_in(relation, {node: Sym(f"?{to_text(node)}") for node in slopes})
    values: dict[Expr, Expr] = {}
    for node in relation.walk():
        if isinstance(node, tree.Apply):
            values[node] = Sym(to_text(node))
        elif isinstance(node, tree.Measure) and node.quantity.unit.offset:
            values[node] = Sym(f"°({to_text(node)})")
    return tree.replace_in(relation, values)


def risen_in(plain: Relation, temperatures: Collection[str]) -> set[str]:
    return {name for name in plain.symbols if name.partition("(")[0] in ("°", *temperatures)}


def names_in(relation: Relation) -> set[str]:
    """Those of its functions too."""
    return {node.name for node in relation.walk() if isinstance(node, tree.Apply)} | relation.symbols
