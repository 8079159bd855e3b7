"""Which names of a problem are fields, which are their variables, and which are vectors."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from derive._math import tree
from derive._math.graph import until_stable
from derive._math.operators import AXES, ON_FIELDS
from derive._math.text import to_text
from derive._math.tree import ZERO, Apply, Derivative, Expr, Operation, Partial, Relation, Sym
from derive._problem.fields.coordinates import TIME, Coordinates
from derive._problem.lowering.vectors import find_vectors
from derive._problem.model import Equation, Hypothesis, Model
from derive._problem.own_functions import texts_of


def is_field(node: Expr) -> bool:
    return isinstance(node, tree.Point) or (isinstance(node, Operation) and node.name in ON_FIELDS)


def as_partial(node: Expr) -> Expr:
    if isinstance(node, Derivative) and any(map(is_field, tree.walk(node))):
        return Partial(node.body, node.variable, node.order)
    return node


class FieldNotation:
    def __init__(self, model: Model) -> None:
        self.model = model
        placed = [
            (item.relation, item.place)
            for item in model.clauses
            if not (isinstance(item, Equation) and item.field_law and item.field_law.hypotheses is not None)
        ]
        placed += [(Relation(t.expr, ZERO), t.place) for t in model.targets]
        nodes = [node for relation, _ in placed for node in relation.walk()]
        self.names = {name for item in model.statements for name in item.relation.symbols}.union(model.given)
        self.coordinates = Coordinates.of(model.coordinates, self.names)
        uses = [node for node in nodes if isinstance(node, Apply) and isinstance(node.argument, tree.Point)]
        derived = {node.variable for node in nodes if isinstance(node, Derivative)}
        bound = {node.variable for node in nodes if isinstance(node, tree.Binder)}
        held = {name for node in nodes if is_field(node) for name in node.symbols}
        self.variables = derived | (held & {*self.coordinates.names, TIME, *bound})
        for use in uses:
            stated = (r for r, _ in placed if r.left == use and use.symbols & r.right.symbols)
            if not any(self.is_head(o) for o in uses if o.name == use.name) and _is_bare(use) and any(stated):
                self.variables |= use.symbols
        # Each field of several variables, at its own variables if it ever stands so.
        self.heads: dict[str, Apply] = {}
        for use in sorted(uses, key=lambda use: not self.is_head(use)):
            self.heads |= {} if use.name in self.heads or "." in use.name else {use.name: use}
        data = model.data
        placed[:0] = [(Relation(Sym(name), tree.ONE), model.place) for name in sorted(self.variables)]
        shapes = find_vectors(data, [(r.map(lambda side: _shaped(self.read(side))), at) for r, at in placed])
        axes = self.coordinates.axes
        self.vectors = {name: set(axes) for name, is_vector in shapes.items() if is_vector}
        self.vectors |= {datum.name: set() for datum in data if shapes[datum.name]}
        varied = {text for section in model.sections.values() for text in texts_of(section)}
        for datum in (datum for datum in data if shapes[datum.name]):
            parts = zip(axes, datum.parts, strict=False)
            self.vectors[datum.name] |= {
                a for a, part in parts if part.number or f"{datum.name}.{a}" in varied
            }
        self._laws: dict[Equation | Hypothesis, Equation] = {}

    def is_head(self, node: Expr) -> bool:
        return (
            isinstance(node, Apply)
            and "." not in node.name
            and _is_bare(node)
            and node.symbols <= self.variables
        )

    def read(self, expr: Expr) -> Expr:
        """A bare name stands for the field at its own variables, and a derivative of a field is a partial one."""

        def read(node: Expr) -> Expr:
            if isinstance(node, Sym) and (head := self.heads.get(node.name.partition(".")[0])):
                return node if node.name in self.model.given else replace(head, name=node.name)
            match node:
                case Operation(axis, (Apply(name, tree.Point() as point),)) if axis in AXES:
                    return Apply(f"{name}.{axis}", point)
            return as_partial(node)

        return tree.transform(expr, read)

    def symbol_for(self, expr: Expr) -> Sym:
        """A field at its own variables goes by its bare name. No name has a point, which would make it a component."""
        if isinstance(expr, Apply) and (head := self.heads.get(expr.name.partition(".")[0])):
            expr = replace(expr, name=expr.name.replace(".", "_"))
            if expr.argument == head.argument and (expr.name == head.name or expr.name not in self.names):
                return Sym(expr.name)
        return Sym(to_text(expr).replace(".", "·"))

    def law(self, item: Equation | Hypothesis) -> Equation:
        """A hypothesis on a field is one more equation."""
        if item not in self._laws:
            relation = item.relation.map(self.read)
            if isinstance(item, Hypothesis):
                self._laws[item] = Equation(relation, item.place, item.because, id=item.id)
            else:
                units = tuple((self.read(expr), unit) for expr, unit in item.units)
                self._laws[item] = (
                    item if relation == item.relation else replace(item, relation=relation, units=units)
                )
        return self._laws[item]

    def varying(self, laws: Collection[Equation], given: Collection[str]) -> dict[str, Equation]:
        """The formulas of one variable, and of plain symbols that hold a variable, as `r = sqrt(x^2 + y^2)`."""
        found: dict[str, Equation] = {}
        for _ in until_stable(lambda: len(found)):
            for law in laws:
                head, body = law.relation.sides
                if not isinstance(head, Sym | Apply) or "." in head.name:
                    continue
                if head.name in {*given, *self.heads, *tree.names_of(tree.walk(body))}:
                    continue
                moving = body.symbols & (self.variables | found.keys())
                if isinstance(head, Apply):
                    moving = head.symbols & body.symbols if _is_bare(head) else frozenset()
                    moving = moving if head.symbols <= self.variables else moving - set(given)
                if moving and head.name not in self.variables:
                    found.setdefault(head.name, law)
        return found


def _is_bare(node: Apply) -> bool:
    point = tree.arguments_of(node)
    return all(isinstance(own, Sym) for own in point) and len(set(point)) == len(point)


def _shaped(expr: Expr) -> Expr:
    """With each operator that keeps the shape of its operand as a product that does."""

    def shaped(node: Expr) -> Expr:
        if isinstance(node, Operation) and node.name in ("laplacian", "material"):
            first, *velocity = node.arguments
            return tree.mul((first, *(Operation("norm", (own,)) for own in velocity)))
        return node

    return tree.transform(expr, shaped)
