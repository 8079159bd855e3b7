"""Which unknowns are complex: those that must be, then as many others as the equations can determine."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from derive._math import tree
from derive._math.graph import until_stable
from derive._math.operators import OPERATORS
from derive._math.tree import Apply, Call, Const, Expr, Operation, Relation, Sym, names_of


def gives_real(node: Expr) -> bool:
    """Whatever its operand is."""
    if isinstance(node, Operation):
        return OPERATORS[node.name].takes == "complex" and OPERATORS[node.name].shape == "real"
    return isinstance(node, Call) and node.name == "abs"


def is_imaginary_unit(node: Expr) -> bool:
    return isinstance(node, Const) and node not in (tree.PI, tree.INFINITY)


def _exposed(*exprs: Expr) -> Iterator[Expr]:
    """The nodes that would make these complex."""
    nodes = tree.walk_through(lambda node: () if gives_real(node) else node.children, *exprs)
    return (node for node in nodes if not gives_real(node))


def is_complex(names: Collection[str], *exprs: Expr) -> bool:
    return any(
        is_imaginary_unit(node) or (isinstance(node, Sym | Apply) and node.name in names)
        for node in _exposed(*exprs)
    )


def find_complexes(
    relations: Sequence[Relation], others: Sequence[Relation], shapes: dict[str, bool], given: Collection[str]
) -> None:
    """Adds to `shapes`, where True is complex. `others` are the conditions, and what is asked."""
    for relation in (*relations, *others):
        for node in relation.walk():
            if isinstance(node, Operation) and OPERATORS[node.name].takes == "complex":
                shapes.update({name: shapes.get(name, True) for name in names_of(node.arguments[:1])})
    known = set(given)
    _spread(relations, shapes, known)
    for relation in others:
        if relation.sign != "=":
            shapes.update({name: shapes.get(name, False) for name in names_of(_exposed(*relation.sides))})
    _spread(relations, shapes, known)
    while unsure := _tied_to_complexes(relations, shapes):
        supposed = {name for name, own in shapes.items() if own} | unsure
        left = [relation for relation in relations if names_of(relation.walk()) - known]
        unknowns = set().union(*(names_of(relation.walk()) for relation in left)) - known
        equations = sum(1 + is_complex(supposed, *relation.sides) for relation in left)
        if len(unknowns) + len(unknowns & supposed) <= equations:
            shapes.update(dict.fromkeys(unsure, True))
            break
        shapes[max(sorted(unsure), key=lambda name: _looks_real(name, relations))] = False
        _spread(relations, shapes, known)


def _spread(relations: Sequence[Relation], shapes: dict[str, bool], known: set[str]) -> None:
    """A formula with j in it gives a complex number; an equation in one unknown gives it its own shape."""
    for _ in until_stable(lambda: len(shapes) + len(known)):
        for relation in relations:
            complexes = {name for name, own in shapes.items() if own}
            names = names_of(_exposed(*relation.sides))
            unknowns = names_of(relation.walk()) - known
            valued = is_complex(complexes, *relation.sides)
            if len(unknowns) == 1 and unknowns <= names:
                shapes.setdefault(min(unknowns), valued)
                known.update(unknowns)
            elif isinstance(relation.left, Sym | Apply) and is_complex(complexes, relation.right):
                shapes.setdefault(relation.left.name, True)
            elif not valued and len(unsure := names - shapes.keys()) == 1:
                shapes[unsure.pop()] = False


def _tied_to_complexes(relations: Sequence[Relation], shapes: dict[str, bool]) -> set[str]:
    """The unknowns of no shape yet that some chain of equations ties to a complex number."""
    found = {name for name, own in shapes.items() if own}
    for _ in until_stable(lambda: len(found)):
        for relation in relations:
            if is_complex(found, *relation.sides):
                found.update(names_of(_exposed(*relation.sides)) - shapes.keys())
    return found - shapes.keys()


def _looks_real(name: str, relations: Sequence[Relation]) -> int:
    """As R and L do in `R + j*L*omega`, and as I does not in `abs(I)` or `Z*I`."""
    score, symbol = 0, Sym(name)
    for relation in relations:
        for node in relation.walk():
            terms = [tree.unsigned(term) for term in node.children]
            if symbol not in terms:
                continue
            if gives_real(node):
                score -= 4
            elif isinstance(node, tree.Add):
                score += 2 * any(map(is_imaginary_unit, tree.walk(node)))
            else:
                score += 2 * any(map(is_imaginary_unit, terms)) + isinstance(node, Call | tree.Pow)
        score -= relation.left == symbol
    return score
