"""What dimensions cannot tell of a turn: whether the author's equations count it as 2π or as 1."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from derive._errors import Place, Refusal
from derive._math import tree
from derive._math.algebra.terms import term
from derive._math.dimension import Dimension
from derive._math.names import stem
from derive._math.text import to_text
from derive._math.tree import Expr, Relation, Sym
from derive._math.units import Unit
from derive._problem.model import Given, Model, Target
from derive._problem.rewriting import rewritten

_RATE, _VOLUME = Dimension.of(s=-1), Dimension.of(m=3)
_ANGULAR_NAMES = ("omega", "w", "theta", "phi", "alpha")


def settle_turns(model: Model) -> Model:
    """A turn is 2π rad, except for an author who writes `2*pi*N`. What may be either is refused."""
    units = _declared_units(model)
    turning = {name for name, unit in units.items() if unit.turns}
    if not turning:
        return model
    angular = {name for name in model.dimensions if stem(name).lower() in _ANGULAR_NAMES}
    angular |= {name for name, unit in units.items() if any(word.kind == "angle" for word, _ in unit.words)}
    # A rate that is only found on the way is in turns too, if the one that it comes from is.
    turning |= {
        name for name, own in model.dimensions.items() if own == _RATE and name not in units.keys() | angular
    }
    counted, warnings = False, list(model.warnings)
    for statement in model.statements:
        _refuse_bare_count(model, statement.relation, turning, angular, statement.place)
        for product in _products(statement.relation):
            for name in sorted(product.symbols & turning):
                counted |= _counts_turns(product, name, name in angular, statement.place)
                volumes = [n for n in product.symbols - turning if model.dimensions.get(n) == _VOLUME]
                if volumes and tree.PI not in tree.walk(product):
                    warnings.append(("per_radian", statement.place, name))
    if not counted:
        return replace(model, warnings=tuple(warnings))

    def in_turns(part: object) -> object:
        if isinstance(part, Given) and part.name not in angular:
            return replace(part, unit=part.unit.counting_turns())
        if isinstance(part, Target) and part.name not in angular:
            return replace(part, units=tuple(unit.counting_turns() for unit in part.units))
        return part if isinstance(part, Given | Target) else None

    return rewritten(model, in_turns)


def _declared_units(model: Model) -> dict[str, Unit]:
    asked = [(target.name, unit) for target in model.targets for unit in target.units]
    data = [(given.name, given.unit) for given in model.data]
    return dict(sorted([*asked, *data], key=lambda pair: bool(pair[1].turns)))


def _products(relation: Relation) -> Iterator[Expr]:
    """The outermost products and quotients."""
    kinds = tree.Mul, tree.Div
    nodes = tree.walk_through(lambda node: () if isinstance(node, kinds) else node.children, *relation.sides)
    return (node for node in nodes if isinstance(node, kinds))


def _counts_turns(product: Expr, name: str, angular: bool, place: Place) -> bool:
    leaves = [node for node in tree.walk(product) if not node.children]
    converts = any(isinstance(node, tree.Num) and node.value in (30, 60) for node in leaves)
    if tree.PI not in leaves and not converts:
        return False
    alone = product.symbols == {name} and term(product) in (term(tree.mul(order)) for order in _orders(name))
    doubled = alone or any(tuple(leaves[i : i + 3]) == _orders(name)[0] for i in range(len(leaves)))
    if not converts and (angular and not alone):
        return False
    if doubled and not converts and not angular:
        return True
    raise Refusal(
        f"{name} is in turns, which derive converts by itself, and {to_text(product)} seems to convert it again. "
        f"Write omega = 2*pi*{name}, with no 60, and use omega there; or give {name} in 1/min.",
        place,
    )


def _orders(name: str) -> tuple[tuple[Expr, ...], ...]:
    return (tree.TWO, tree.PI, Sym(name)), (tree.TWO, Sym(name), tree.PI)


def _refuse_bare_count(
    model: Model, relation: Relation, turning: set[str], angular: set[str], place: Place
) -> None:
    """In `T = 1/N` or `N = f/p`, nothing but times and numbers meet N: the author is counting turns."""
    own = relation.symbols & turning
    dimensions = [model.dimensions.get(name, Dimension()).exponents for name in relation.symbols]
    times = all(not any((*exponents[:2], *exponents[3:])) for exponents in dimensions)
    if (
        len(own) == 1 < len(relation.symbols)
        and times
        and not relation.symbols & angular
        and tree.PI not in relation.walk()
    ):
        (name,) = own
        if name in _declared_units(model):
            raise Refusal(
                f"{name} is in turns, and a turn is 2π rad, but {to_text(relation)} seems to count it as 1. "
                f"If so, use 1/min for {name}; if not, name it omega.",
                place,
            )
