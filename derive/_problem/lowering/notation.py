"""Tell `norm(F)`, `re(Z)` and `j` from an author's own functions and symbols of those names."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from derive._errors import Refusal
from derive._math import tree
from derive._math.operators import AXES, ON_FIELDS, OPERATORS
from derive._math.tree import Apply, Expr, Operation, Relation, Sym
from derive._problem.model import Model
from derive._problem.rewriting import rewritten

_UNARY = frozenset(name for name, own in OPERATORS.items() if own.arguments == (1, 1)) - set(AXES)


def with_operators(model: Model, axes: tuple[str, ...]) -> Model:
    for given in model.data:
        if given.name == model.imaginary:
            raise Refusal(
                f"{given.name} is the imaginary unit, and cannot be a datum too. Rename one.", given.place
            )
    operators = _UNARY - {*_own_functions(model), *_not_on_fields(model)}

    def read(node: Expr) -> Expr:
        match node:
            case Apply(name) if name in operators:
                return Operation(name, node.children, axes)
            case Operation():
                return replace(node, axes=axes)
        return tree.Const(model.imaginary) if node == Sym(model.imaginary) else node

    def change(part: object) -> object:
        if isinstance(part, Relation):
            return part.transform(read)
        return tree.transform(part, read) if isinstance(part, Expr) else None

    return rewritten(model, change)


def _not_on_fields(model: Model) -> Iterator[str]:
    """`grad(x)`, where x is no function and has no formula, is a function of the author's."""
    nodes = model.nodes()
    lone = (statement.relation.left for statement in model.statements)
    fields = {n.name for n in nodes if isinstance(n, Apply)} | {n.name for n in lone if isinstance(n, Sym)}
    for node in nodes:
        match node:
            case Apply(name, Sym(x)) if name in ON_FIELDS and x.partition(".")[0] not in fields:
                yield name


def _own_functions(model: Model) -> Iterator[str]:
    """`norm(x) = x/L`, where x is no datum, and stands nowhere else on its own."""
    relations = [statement.relation for statement in model.statements]
    named = {given.name for given in model.data}
    named |= {target.name for target in model.targets}
    for relation in relations:
        match relation.left:
            case Apply(name, Sym(x)) if name in _UNARY and x in relation.right.symbols and x not in named:
                others = (other for other in relations if other is not relation and x in other.symbols)
                if all(isinstance(o.left, Apply) and o.left.name not in _UNARY for o in others):
                    yield name
