"""The Moody chart, with the problem's point."""

from __future__ import annotations

import math
from decimal import Decimal
from functools import lru_cache

from derive._figures.scene import Scene
from derive._figures.shapes import Chart, Curve, Label
from derive._sheet.digits import working_number
from derive._tex.numerals import number_latex
from derive._yaml import Node

_ROUGHNESSES = "0.05 0.03 0.02 0.01 0.005 0.002 0.001 0.0005 0.0002 0.0001 0.00005 0.00001".split()
_LAMINAR_UP_TO, _TURBULENT_FROM = 2300.0, 4000.0


def colebrook(reynolds: float, roughness: float) -> float:
    inverse_root = 7.0
    for _ in range(30):
        inverse_root = -2 * math.log10(roughness / 3.7 + 2.51 * inverse_root / reynolds)
    return inverse_root**-2


def draw(node: Node, scene: Scene) -> Chart:
    fields = node.fields("a Moody chart", ("reynolds", "friction", "roughness"), ("reynolds", "friction"))
    symbols = {
        key: f"${scene.numbers.printer.set(scene.expression(item), flat=True).latex}$"
        for key, item in fields.items()
    }
    values = {key: _pure_number(item, scene) for key, item in fields.items() if scene.answers}
    if values and (
        min(values["reynolds"], values["friction"]) <= 0 or not 0 <= values.get("roughness", 0) < 0.5
    ):
        raise node.refusal("this point is off the Moody chart. Check `reynolds`, `friction` and `roughness`.")
    reynolds, friction = values.get("reynolds", 1e5), values.get("friction", 0.02)
    left, right = min(600, reynolds / 2), max(1e8, reynolds * 2)
    bottom, top = min(0.005, friction / 1.3), max(0.11, friction * 1.3)
    mark, words = scene.numbers.mark, scene.words
    laminar = tuple((x, 64 / x) for x in (left, _LAMINAR_UP_TO))
    curves = [
        Curve(laminar, words("figure.laminar"), faint=True),
        _turbulent(0, right, words("figure.smooth")),
    ]
    curves += [_turbulent(float(r), right, f"${number_latex(Decimal(r), mark)}$") for r in _ROUGHNESSES]
    points = []
    if values:
        turbulent = Curve(_turbulent(values.get("roughness", 0), right, "").points)
        curves.append(Curve(laminar) if reynolds <= _LAMINAR_UP_TO else turbulent)
        lines = [
            f"{symbols[key][:-1]} = {number_latex(working_number(value, scene.model.digits), mark)}$"
            for key, value in values.items()
        ]
        points.append(Label((reynolds, friction), words.series(lines)))
    symbols.setdefault("roughness", r"$\varepsilon/D$")
    titles = tuple(
        words(f"figure.{key}", symbol=symbols[key]) for key in ("reynolds", "friction", "roughness")
    )
    return Chart(tuple(curves), tuple(points), titles, mark, ((left, bottom), (right, top)))


def _pure_number(node: Node, scene: Scene) -> float:
    if scene.numbers.dimension(scene.expression(node)):
        raise node.refusal(f"{node.text('it')} must have no unit. For the roughness, write such as eps/D.")
    return scene.number(node)


@lru_cache(maxsize=64)
def _turbulent(roughness: float, last: float, label: str) -> Curve:
    numbers = (_TURBULENT_FROM * (last / _TURBULENT_FROM) ** (step / 60) for step in range(60))
    return Curve(tuple((x, colebrook(x, roughness)) for x in (*numbers, last)), label, faint=True)
