"""The shape of every symbol of a problem, and the real symbols that stand for each vector and complex number."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from derive._errors import located
from derive._math import tree
from derive._math.algebra.terms import difference
from derive._math.graph import until_stable
from derive._math.tree import ZERO, Apply, Expr, Operation, Relation, Sym
from derive._problem.data import part_name
from derive._problem.lowering.complexes import find_complexes, is_complex, is_imaginary_unit
from derive._problem.lowering.components import Components
from derive._problem.lowering.functions import ComplexFunctions, in_the_plane
from derive._problem.lowering.vectors import VectorShapes, find_vectors, off_plane
from derive._problem.model import Equation, Given, Hypothesis, Model, System, Whole
from derive._problem.own_functions import texts_of
from derive._tex.names import name_latex


class Shapes:
    def __init__(self, model: Model, axes: tuple[str, ...]) -> None:
        self.model, self.axes, self._data = model, axes, model.data
        self._placed = [(item.relation, item.place) for item in model.clauses]
        self._placed += [(Relation(t.expr, ZERO), t.place) for t in model.targets]
        self._vectors = VectorShapes(find_vectors(self._data, self._placed))
        self.wholes: dict[str, Whole] = {}
        self.values: dict[str, Expr] = {}  # of the components that are null, or that go by another name
        self._asked = {target.name for target in model.targets}
        self._fixed = set.intersection(*(set(model.given_for(question)) for question in model.questions))
        unsure = {given.name for given in self._data if given.number is not None and given.number <= 0}
        self.signs = dict.fromkeys(self._fixed - unsure, 1)
        self.signs |= {
            c.relation.left.name: 1
            for c in model.system.assume
            if isinstance(c.relation.left, Sym) and c.relation.sign == ">" and c.relation.right == ZERO
        }
        self.formulas: dict[System, ComplexFunctions] = {}
        self.complexes = self._find_complexes()
        self.inlined = {name for formulas in self.formulas.values() for name in formulas.laws}
        for name in [
            *(n for n, is_vector in self._vectors.known.items() if is_vector),
            *sorted(self.complexes),
        ]:
            self._add(name, name not in self.complexes)
        if len(self.wholes) > len(self.complexes):
            self._reduce_vectors()

    def parts_of(self, datum: Given) -> list[Given]:
        if datum.name in self.wholes and self.wholes[datum.name].shape == "vector":
            parts = [*datum.parts, replace(datum.parts[0], number=Decimal(0))]
            named = [
                replace(p, name=part_name(datum.name, a)) for p, a in zip(parts, self.axes, strict=False)
            ]
            return (
                named
                if named[-1].name in self.wholes[datum.name].parts.values()
                else named[: len(datum.parts)]
            )
        if datum.name in self.complexes and not datum.parts:  # complex in another question
            parts = [replace(datum, of=datum.name), replace(datum, number=Decimal(0), of=datum.name)]
            return [
                replace(p, name=part_name(datum.name, a)) for p, a in zip(parts, ("re", "im"), strict=True)
            ]
        return list(datum.parts or [datum])

    def expanded(self, expr: Expr) -> Expr:
        return self.formulas[self.model.system].expanded(expr)

    def holds_complex(self, relation: Relation) -> bool:
        names = self.complexes | self.inlined
        return any(
            is_imaginary_unit(n) or (isinstance(n, Sym | Apply) and n.name in names) for n in relation.walk()
        )

    def is_scalar(self, expr: Expr) -> bool:
        """With no vector or complex number anywhere in it."""
        return not self.holds_complex(Relation(expr, ZERO)) and not any(
            isinstance(node, Operation) or getattr(node, "name", "") in self.wholes
            for node in tree.walk(expr)
        )

    def name(self, name: str, expr: Expr) -> None:
        """Let a new symbol stand for this expression."""
        if self._vectors.of(expr):
            parts = Components(self.wholes, self.values, {})(expr)
            self._add(name, True)
            self._drop({part_name(name, a) for a, part in zip(self.axes, parts, strict=True) if part == ZERO})
        elif is_complex(self.complexes, self.expanded(expr)):
            self.complexes.add(name)
            self._add(name, False)

    def _add(self, name: str, is_vector: bool) -> None:
        axes = self.axes if is_vector else ("re", "im")
        parts = {axis: part_name(name, axis) for axis in axes}
        self.wholes[name] = Whole("vector" if is_vector else "complex", parts, axes)

    def _drop(self, null: set[str]) -> None:
        for name, whole in self.wholes.items():
            kept = {axis: own for axis, own in whole.parts.items() if own not in null}
            if not kept and (name not in self._fixed or name in self._asked):
                continue  # a null unknown keeps its components, to have something to show
            self.values |= {own: ZERO for axis, own in whole.parts.items() if axis not in kept}
            self.wholes[name] = replace(whole, parts=kept)

    def _find_complexes(self) -> set[str]:
        model, vectors = self.model, {name for name, is_vector in self._vectors.known.items() if is_vector}
        shapes = {given.name: False for given in self._data} | dict.fromkeys(vectors, False)
        shapes |= {given.name: True for given in self._data if given.parts and given.name not in vectors}
        if not model.imaginary and not any(shapes.values()):
            self.formulas = dict.fromkeys(model.systems, ComplexFunctions({}))
            return set()
        sides = [side for relation, _ in self._placed for side in relation.sides]
        shapes = (
            dict.fromkeys(in_the_plane(sides, {name for name, own in shapes.items() if own}), True) | shapes
        )
        others = [relation for relation, _ in self._placed[len(model.statements) :]]
        for system in model.systems:
            equations = (item for item in system.statements if isinstance(item, Equation))
            self.formulas[system] = ComplexFunctions.among(equations, {given.name for given in self._data})
        for question in {question.system: question for question in model.questions}.values():
            formulas, relations = self.formulas[question.system], []
            stated: list[Equation | Hypothesis] = [*question.system.equations(), *question.system.hypotheses]
            for item in stated:
                with located(item.place):
                    relations += (
                        [] if item in formulas.laws.values() else [item.relation.map(formulas.expanded)]
                    )
            find_complexes(relations, others, shapes, model.given_for(question))
        complexes = {name for name, own in shapes.items() if own}
        with located(model.statements[0].place):
            self.formulas = {
                system: own.complex_ones(sides, complexes) for system, own in self.formulas.items()
            }
        return complexes.difference(*(own.laws for own in self.formulas.values()))

    def _reduce_vectors(self) -> None:
        """Leave out the components that are null in every question."""
        nodes = [node for relation, _ in self._placed for node in relation.walk()]
        named = {getattr(node, "name", "") for node in nodes}
        data = [given for given in self._data if self._vectors.known[given.name]]
        given = {own for datum in data for own in self.wholes[datum.name].parts.values()}
        self._drop(self._null_data([datum for datum in data if datum.name in self._fixed]))
        unknown = [list(whole.parts.values()) for whole in self.wholes.values() if whole.shape == "vector"]
        unknown = [own for own in unknown if own and given.isdisjoint(own)]
        widths = {
            len(node.arguments) for node in nodes if isinstance(node, Operation) and node.name == "vector"
        }
        widths |= {len(datum.parts) for datum in data}
        if 3 not in widths and (widths or not any(own[2] in named for own in unknown)):
            self._drop({part_name(datum.name, self.axes[2]) for datum in data} - named)
            self._drop(off_plane(self._projections(self.model.statements), unknown, named))
        first, *others = (system.statements for system in self.model.systems)
        always = [s for s in first if isinstance(s, Equation) and all(s in other for other in others)]
        for _ in until_stable(lambda: len(self.values)):
            self._drop({_null(own, self.signs) for own in self._projections(always)} - named - given)
        for relation in self._projections(always):
            for component, symbol in (relation.sides, relation.sides[::-1]):
                if isinstance(component, Sym) and isinstance(symbol, Sym) and component.name not in given:
                    self._rename(component.name, symbol)

    def _null_data(self, data: Sequence[Given]) -> set[str]:
        """A null component stays in sight if it is asked, or if a variant or a plot may give it another value."""
        kept = set(self._asked)
        kept.update(*map(texts_of, self.model.sections.values()))
        for datum in data:
            kept |= {
                part_name(datum.name, a) for a, p in zip(self.axes, datum.parts, strict=False) if p.number
            }
        return {part_name(datum.name, axis) for datum in data for axis in self.axes} - kept

    def _rename(self, component: str, symbol: Sym) -> None:
        """After `F = vector(F_x, F_y)`, `F.x` is the author's `F_x`."""
        name, _, axis = component.partition(".")
        if axis and component != symbol.name and name_latex(component) == name_latex(symbol.name):
            self.values[component] = symbol
            self.wholes[name] = replace(
                self.wholes[name], parts={**self.wholes[name].parts, axis: symbol.name}
            )

    def _projections(self, statements: Iterable[Equation | Hypothesis]) -> list[Relation]:
        found = []
        for item in statements:
            with located(item.place):
                if not self.holds_complex(item.relation):
                    found += Components(self.wholes, self.values, {}).equations(item.relation)
        return found


def _null(relation: Relation, positive: Collection[str]) -> str:
    """The component that this projection says is null, as `m*a.z = 0` does."""
    terms = difference(relation)
    factors = (
        [own for own in terms[0].factors if getattr(own[0], "name", "") not in positive]
        if len(terms) == 1
        else []
    )
    match factors:
        case [(Sym(name), 1)] if "." in name:
            return name
    return ""
