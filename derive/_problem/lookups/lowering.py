"""Lookups as the solver takes them: each reading of a table becomes a symbol, with its equation and its range."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from itertools import chain
from typing import Any, Literal

from derive._errors import Place, Refusal, did_you_mean
from derive._math import tree
from derive._math.graph import reachable
from derive._math.homogeneity import Inference
from derive._math.text import to_text
from derive._math.tree import Apply, Div, Expr, Relation, Sym
from derive._math.units import Unit, read_unit
from derive._problem.fresh_names import FreshNames, index_pairs
from derive._problem.looked_up import DataTable, FluidState, Reading
from derive._problem.lookups.fluids import PROPERTIES, read_states
from derive._problem.lookups.stretches import as_cases, integrated
from derive._problem.lookups.tables import read_tables
from derive._problem.model import Condition, Equation, Given, Hypothesis, Model, Prose, System, Target
from derive._problem.rewriting import rewritten
from derive._wording import bundled_wording
from derive._yaml import Node


def with_lookups(model: Model, fields: Mapping[str, Node], checked: Callable[[Model], Model]) -> Model:
    """While the model is `checked`, what is looked up counts as data, so that its units are settled as theirs are."""
    states = tuple(read_states(fields["properties"], model.file_language)) if "properties" in fields else ()
    data, used = model.data, set(model.stated_symbols)
    used |= {*model.symbols, *(given.name for given in data), *(name for s in states for name in s.supplies)}
    names = FreshNames(used)
    tables = tuple(read_tables(fields["tables"], model.file_language, names)) if "tables" in fields else ()
    lowering = _Lowering(model, tables, names, used)
    model = lowering.model()
    if not model.statements and not states:
        raise model.source.refusal(
            "there is no equation, and no question reads a table, as find: [H(Q)] does."
        )
    supplied: dict[str, Given] = {}
    for datum in (*lowering.data(), *(own for state in states for own in _properties(state, data))):
        if datum.name in supplied or any(datum.name == given.name for given in data):
            raise Refusal(
                f"{datum.name} already has a value elsewhere. Give this one another name.", datum.place
            )
        supplied[datum.name] = datum
    model = checked(replace(model, given={**model.given, **supplied}))
    for state in states:
        _check_state(state, model, used)
    aliases = {name: Apply(own.table.name, own.argument) for name, own in lowering.readings.items()}
    return replace(
        model,
        aliases={**model.aliases, **aliases},
        given={name: given for name, given in model.given.items() if name not in supplied},
        looked_up={name: model.given[name] for name in supplied},
        tables=tables,
        lookups=(*lowering.readings.values(), *states),
    )


def _properties(state: FluidState, data: list[Given]) -> Iterator[Given]:
    """A temperature is stated on the author's thermometer."""
    thermometer = next((given.unit for given in data if given.unit.offset), None)
    for name, symbol in state.gives.items():
        unit = thermometer if name == "T" and thermometer else read_unit(PROPERTIES[name].unit)
        yield Given(symbol, Decimal(1), unit, state.place, supplied=True, looked_up="computed")


def _check_state(state: FluidState, model: Model, known: set[str]) -> None:
    if any(given.unit.degree != "K" for given in model.given.values()):
        raise Refusal(
            "`properties` takes temperatures in kelvins, so no law may have a `scale`.", state.place
        )
    for name, expr in state.state.items():
        for stray in sorted(expr.symbols - known):
            raise Refusal(
                f"{stray} is in no equation and is not given.{did_you_mean(stray, known)}", state.place
            )
        unit = read_unit(PROPERTIES[name].unit)
        if Inference(model.dimensions, {}).quietly(expr) not in (None, unit.dimension) or (
            unit.dimension and isinstance(tree.unsigned(expr), tree.Num)
        ):
            raise Refusal(
                f"{to_text(expr)} cannot be the {name} of this state, which takes {unit.text or 'no unit'} "
                "or the like. Check its unit.",
                state.place,
            )


class _Lowering:
    def __init__(
        self, model: Model, tables: tuple[DataTable, ...], names: FreshNames, used: set[str]
    ) -> None:
        self.source, self.names, self.words = model, names, bundled_wording(model.language)
        self.tables: dict[str, DataTable] = {}
        self.readings: dict[str, Reading] = {}
        for table in tables:
            if table.name in self.tables or table.name in used - model.symbols.keys():
                raise Refusal(
                    f"{table.name} names a table and something else. Write {table.name}({table.variable}) "
                    "wherever the table is meant, and rename the other.",
                    table.place,
                )
            self.tables[table.name] = table
        self.functions = {
            name: as_cases(self.tables[name]) for name in integrated(model) if name in self.tables
        }

    def model(self) -> Model:
        model = rewritten(self.source, self._changed)
        self._refuse_variation(model)
        equations = {name: tuple(self._equations(reading)) for name, reading in self.readings.items()}
        systems = {system: self._completed(system, model, equations) for system in model.systems}
        return replace(
            model,
            system=systems[model.system],
            questions=tuple(
                replace(question, system=systems[question.system]) for question in model.questions
            ),
            symbols={name: symbol for name, symbol in model.symbols.items() if name not in self.tables},
        )

    def _refuse_variation(self, model: Model) -> None:
        nodes = (node for item in model.statements for node in item.relation.walk())
        variables = {node.variable for node in nodes if isinstance(node, tree.Derivative)}
        for reading in self.readings.values():
            if reading.argument.has(Apply):
                raise Refusal(
                    f"a table is read at a number, and in {reading.name} it would follow a function. "
                    "State its law as an equation.",
                    reading.place,
                )
            if reading.levels and variables & reading.argument.symbols:
                raise Refusal(
                    f"{reading.name} has a corner at each row, so it has no derivative. Give its table a `fit`.",
                    reading.place,
                )

    def _changed(self, part: Any) -> Any:
        if isinstance(part, Target):
            return replace(part, expr=self._lowered(part.expr, part.place))
        if isinstance(part, Equation | Hypothesis | Condition):
            part = replace(part, relation=part.relation.map(lambda side: self._lowered(side, part.place)))
        if isinstance(part, Equation):
            return replace(
                part,
                valid=tuple(own.map(lambda side: self._lowered(side, part.place)) for own in part.valid),
                signs=tuple(own.map(lambda side: self._lowered(side, part.place)) for own in part.signs),
                units=tuple((self._lowered(expr, part.place), unit) for expr, unit in part.units),
            )
        if isinstance(part, Relation):
            return part.map(lambda side: self._lowered(side, self.source.source.place))
        return part if isinstance(part, Hypothesis | Condition) else None

    def _lowered(self, expr: Expr, place: Place) -> Expr:
        def read(node: Expr) -> Expr:
            if not isinstance(node, Apply) or node.name not in self.tables or node.name in self.functions:
                return node
            if (name := to_text(node)) not in self.readings:
                self.readings[name] = self._sloped(
                    self._reading(self.tables[node.name], node.argument, name, place)
                )
            return Sym(name)

        return tree.transform(expr, read)

    def _reading(self, table: DataTable, argument: Expr, name: str, place: Place) -> Reading:
        """Tables with the same first column share the symbols of its rows, at the same argument."""
        if (
            isinstance(tree.unsigned(argument), tree.Num)
            and argument != tree.ZERO
            and table.units[0].dimension
        ):
            raise Refusal(
                f"{name} needs a unit: write {table.name}({to_text(argument)} {table.units[0].text}).", place
            )
        x, y = table.variable, table.name
        if table.fit:
            same = [own.ends for own in self.readings.values() if own.table is table]
            pairs = (("min", "max") if a == "a" else (a, b) for a, b in index_pairs())
            low, high = same[0] if same else self.names.first_free((f"{x}_{a}", f"{x}_{b}") for a, b in pairs)
            return Reading(table, argument, name, (low, high), (), place)
        for other in self.readings.values():
            if (
                other.levels
                and other.argument == argument
                and _first_column(other.table) == _first_column(table)
            ):
                indices = [tuple(end.rpartition("_")[2] for end in other.ends)]
                levels = self.names.first_free(
                    (f"{y}_{a}", f"{y}_{b}") for a, b in chain(indices, index_pairs())
                )
                return Reading(table, argument, name, other.ends, levels, place)
        low, high, *own = self.names.first_free(
            (f"{x}_{a}", f"{x}_{b}", f"{y}_{a}", f"{y}_{b}") for a, b in index_pairs()
        )
        return Reading(table, argument, name, (low, high), tuple(own), place)

    def _sloped(self, reading: Reading) -> Reading:
        if not reading.levels or reading.argument.symbols <= self.source.given.keys():
            return reading
        return replace(reading, slope=self.names.numbered("s"))

    def _equations(self, reading: Reading) -> Iterator[Equation]:
        def equation(name: str, formula: Expr, kind: str) -> Equation:
            return Equation(
                Relation(Sym(name), formula),
                reading.place,
                sentence=Prose(self.words(f"lookup.{kind}_sentence")),
                mention=Prose(self.words(f"lookup.{kind}_mention")),
                law=reading.law,
                gives=name,
                units=((reading.argument, reading.table.units[0]),) * (reading.argument != tree.ZERO),
            )

        if fit := reading.table.fit:
            yield equation(reading.name, fit.formula(reading.argument), "fit")
            return
        low, high, first, last = map(Sym, reading.supplies)
        slope: Expr = Div(tree.subtract(last, first), tree.subtract(high, low))
        if reading.slope:
            yield equation(reading.slope, slope, "slope")
            slope = Sym(reading.slope)
        line = tree.add([first, tree.mul([slope, tree.subtract(reading.argument, low)])])
        yield equation(reading.name, line, "interpolation")

    def _completed(
        self, system: System, model: Model, equations: Mapping[str, tuple[Equation, ...]]
    ) -> System:
        """With the equation of each reading that it holds, or that its questions name."""
        questions = [question for question in model.questions if question.system is system]
        view = replace(model, system=system, questions=tuple(questions))
        names = view.stated_symbols.union(*(target.expr.symbols for target in view.targets))
        needed = set(
            reachable(names, lambda n: self.readings[n].argument.symbols if n in self.readings else ())
        )
        used = [reading for reading in self.readings.values() if reading.name in needed]
        ranges = {
            Relation(reading.argument, Sym(end), sign): reading.place
            for reading in used
            for end, sign in zip(reading.ends, (">=", "<="), strict=True)
        }
        return replace(
            system,
            statements=(
                *system.statements,
                *self.functions.values(),
                *(own for reading in used for own in equations[reading.name]),
            ),
            assume=(*system.assume, *(Condition(relation, place) for relation, place in ranges.items())),
        )

    def data(self) -> Iterator[Given]:
        """The constants of the fits, and the rows, which start as the first two."""
        for table in self.tables.values():
            if fit := table.fit:
                for name, (number, unit) in fit.constants.items():
                    how: Literal["computed", "typed"] = "computed" if name in fit.coefficients else "typed"
                    yield Given(name, number, unit, table.place, supplied=True, looked_up=how)
        rows: dict[str, Given] = {}
        for reading in self.readings.values():
            for name, number in reading.spans[0].items():
                unit = reading.table.units[name in reading.levels]
                rows[name] = Given(name, number, unit, reading.table.place, supplied=True, looked_up="typed")
        yield from rows.values()


def _first_column(table: DataTable) -> tuple[Unit, list[Decimal]]:
    return table.units[0], [x for x, _ in table.rows]
