"""Turn differences the way round that the numbers make positive, so that no negative is divided by another."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from derive._math import tree
from derive._math.tree import Add, Call, Div, Expr, Mul, Neg


def upright(expr: Expr, is_negative: Callable[[Expr], bool]) -> Expr:
    """The same value. In each product, negative differences go in pairs, or with the sign before it."""

    def turned(node: Expr, due: list[Expr]) -> Expr:
        if isinstance(node, Mul | Div):
            return node.rebuilt([turned(child, due) for child in node.children])
        if node not in due:
            return node
        due.remove(node)
        if isinstance(node, Call):
            return tree.call("ln", Div(*node.arguments[0].children[::-1]))
        opposite = [paired(tree.neg(part)) for part in node.children]
        return tree.add(sorted(opposite, key=lambda part: isinstance(part, Neg)))

    def paired(node: Expr) -> Expr:
        body, minus = tree.unsigned(node), isinstance(node, Neg)
        if not isinstance(body, Mul | Div):
            return node
        due = [own for own in _factors(body) if _is_difference(own) and is_negative(own)]
        if len(due) % 2 != minus:  # the logarithm of a ratio below 1 may make up the pair
            due = [*[own for own in _factors(body) if _is_logarithm(own) and is_negative(own)][:1], *due]
        due = due[(len(due) + minus) % 2 :]  # the last are under the bar, where a negative reads worst
        if not due:
            return node
        stays = minus and len(due) % 2 == 0
        return tree.neg(turned(body, due)) if stays else turned(body, due)

    return tree.transform(expr, paired) if _holds_difference(expr) else expr


@lru_cache(maxsize=4096)
def _holds_difference(expr: Expr) -> bool:
    return any(map(_is_difference, tree.walk(expr)))


def _factors(node: Expr) -> list[Expr]:
    return (
        [own for child in node.children for own in _factors(child)] if isinstance(node, Mul | Div) else [node]
    )


def _is_logarithm(node: Expr) -> bool:
    return isinstance(node, Call) and node.name == "ln" and isinstance(node.arguments[0], Div)


def _is_difference(node: Expr) -> bool:
    return isinstance(node, Add) and node.has(Neg)
