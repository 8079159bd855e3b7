"""Give each °C and °F of a problem its meaning, and refuse a conversion that the author makes again."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from derive._errors import Place, Refusal
from derive._math import tree
from derive._math.dimension import TEMPERATURE
from derive._math.evaluate import evaluate
from derive._math.text import to_text
from derive._math.tree import Relation, Sym
from derive._problem.model import Model, Target
from derive._problem.rewriting import rewritten
from derive._problem.temperatures.celsius_laws import ICE_POINT, feels_zero
from derive._problem.temperatures.differences import TemperatureKinds
from derive._problem.temperatures.scales import settle_scale


def settle_temperatures(model: Model) -> Model:
    """What is asked or written in °C or °F loses its offset if it is a difference of temperatures."""
    if TEMPERATURE not in model.dimensions.values():
        return model
    kinds = TemperatureKinds(model)
    asked = [target for target in model.targets if any(unit.offset for unit in target.units)]
    differences = {target.name for target in asked if not kinds.is_absolute(target)}
    absolute = {name for name, is_absolute in kinds.known.items() if is_absolute and name[0] == "T"}

    def as_difference(part: Any) -> Any:
        if isinstance(part, Target) and part.name in differences:
            return replace(part, units=tuple(unit.as_difference() for unit in part.units))
        if not isinstance(part, Relation) or not (measure := kinds.measured(part, absolute=False)):
            return None
        unit = measure.quantity.unit.as_difference()
        return tree.replace_in(part, {measure: tree.Measure(replace(measure.quantity, unit=unit))})

    if differences or any(as_difference(clause.relation) for clause in model.clauses):
        model = rewritten(model, as_difference)
    model = replace(
        model,
        warnings=(*model.warnings, *_maybe_differences(model, kinds)),
        temperatures=frozenset(absolute | {target.name for target in asked} - differences),
    )
    return settle_scale(model, kinds)


def _maybe_differences(model: Model, kinds: TemperatureKinds) -> Iterator[tuple[str, Place, str]]:
    """`Q = m*c*x` has the form of a gas law: only its name can tell that x, in °C, is no rise."""
    for name, given in model.given.items():
        unsaid = given.unit.offset and name[0] != "T" and not model.scale_of(name)
        laws = (s for s in model.statements if name in s.relation.symbols and not s.scale)
        if unsaid and any(feels_zero(law.relation, kinds.absolute) for law in laws):
            yield "as_temperature", given.place, name


def refuse_second_conversion(model: Model) -> None:
    names = {Sym(given.name) for given in model.given.values() if given.unit.offset}
    for statement in model.statements if names else ():
        said = {statement.scale, *map(model.scale_of, statement.relation.symbols)}
        # A law for °C may turn its own temperature into kelvins, but cannot hand them to another.
        for node in statement.relation.sides if {"°C", "°F"} & said else statement.relation.walk():
            parts = [tree.unsigned(part) for part in tree.summands(node)]
            numbers = [part for part in parts if isinstance(part, tree.Num | tree.Measure)]
            held = [part for part in parts if part in names]
            if held and any(round(evaluate(number, {})) == ICE_POINT for number in numbers):
                raise Refusal(
                    f"{to_text(held[0])} is converted to kelvins by derive, and {to_text(node)} converts it again. "
                    f"Write {to_text(held[0])} alone.",
                    statement.place,
                )
