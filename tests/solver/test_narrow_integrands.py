"""An integrand that lives on a small part of its range is not missed, by the solver or by the proof."""

from math import acos, atan, erf, log, pi, sqrt

import pytest

from derive._math.evaluate import evaluate
from derive._math.parser import parse_expression
from derive._math.tree import Integral
from tests.support import document, refusal, solved, values

CLIP = 2 * (sqrt(1 - 0.9999**2) - 0.9999 * acos(0.9999))  # of sin x - 0.9999, over one turn
WINDOW = [{"cases": [{"when": "abs(x - 3.3) < 0.001", "equations": ["y = 7"]}, {"equations": ["y = 0"]}]}]


@pytest.mark.parametrize(
    ("equations", "expected"),
    [
        ("J = integrate(y, (x, 0, 10)); y = max(0, u); u = 1 - 500*abs(w); w = x - 7.1", 0.002),
        ("J = integrate(min(0, abs(x - 7.1)/0.002 - 1), (x, 0, 10))", -0.002),
        ("J = integrate(max(0, 1 - abs(x - 7.1)/0.002), (x, 10, 0))", -0.002),
        ("J = integrate(y(x), (x, 0, 10)); y(x) = max(0, 1 - abs(x - 7.1)/0.002)", 0.002),
        ("J = integrate(max(0, 1 - 1000*x), (x, 0, 10))", 0.0005),
        ("J = integrate(max(0, 1e-6 - (x - 4.4)^2), (x, 0, 10))", 4e-9 / 3),
        ("J = integrate(1 + max(0, 1000 - abs(x - 7.1)*1e6), (x, 0, 10))", 11),
        ("J = integrate(1/(1 + ((x - 5)/1e-5)^2), (x, 0, 10))", 2e-5 * atan(5e5)),
        ("J = integrate(exp(-abs(x - 3)*1e4), (x, 0, 10))", 2e-4),
        ([*WINDOW, "J = integrate(y, (x, 0, 10))"], 0.014),
        ("J = integrate(x*exp(-x^4), (x, -2, 2))", 0),
        ("J = integrate(1/sqrt(abs(x - 1)), (x, 0, 2))", 4),
        ("J = integrate(floor(x), (x, 0, 4))", 6),
    ],
)
def test_the_whole_area_is_found(equations, expected):
    solution = solved(document("", equations, "J"))
    assert values(solution) == pytest.approx([expected], rel=1e-6, abs=1e-16)
    assert not solution.cautions


@pytest.mark.parametrize(
    ("integral", "expected"),
    [
        ("integrate(exp(-((x - 613)/0.01)^2)*613/x, (x, 400, 800))", 0.01 * sqrt(pi)),
        ("integrate(exp(-((x - 613)/0.01)^2)*613/x, (x, 1, oo))", 0.01 * sqrt(pi)),
        ("integrate(exp(-(x/0.001)^2)*cos(x^2), (x, -40, 70))", 0.001 * sqrt(pi)),
        ("integrate(x*exp(-1e5*x)*cos(x^2), (x, 0, 100))", 1e-10),
        ("integrate(x^3/(exp(x) - 1), (x, 0, oo))", pi**4 / 15),
        ("integrate(1/(exp((x - 50)/0.5) + 1), (x, 0, oo))", 50),
        ("integrate(max(0, sin(x) - 0.9999), (x, 0, 2*pi))", CLIP),
        ("integrate(max(0, sin(x) - 0.9999), (x, 0, 40*pi))", 20 * CLIP),
        ("integrate(exp(-((x - 613)/0.01)^2), (x, -oo, oo))", 0.01 * sqrt(pi)),
        ("integrate(max(0, sin(x) - 2), (x, 0, 10))", 0),
        ("integrate(abs(sin(x)), (x, 0, 10*pi))", 20),
        ("integrate(exp(1e8*(cos(x - 2) - 1)), (x, 0, 6))", sqrt(2 * pi / 1e8)),
        ("integrate(exp(-1e4*(x^2 - 6*x + 9)), (x, 0, 1000))", sqrt(pi) / 100),
        ("integrate(2^(-1e5*x), (x, 0, 10))", 1e-5 / log(2)),
        ("integrate(erfc(1e4*x), (x, 0, 10))", 1e-4 / sqrt(pi)),
        ("integrate(tanh(1e3*(x - 3.3)) - tanh(1e3*(x - 3.31)), (x, 0, 100))", 0.02),
        ("integrate(1/sqrt(1 - x^2), (x, -1, 1))", pi),
        ("integrate(exp(-x)/sqrt(x), (x, 0, 50))", sqrt(pi)),
        ("integrate(sin(x - 1)/(x - 1)*exp(-(x - 1)^2/4), (x, -20, 22))", pi * erf(1)),
    ],
)
def test_quadrature_finds_peaks_and_thin_layers(integral, expected):
    assert evaluate(parse_expression(integral), {}) == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize("integrand", ["abs(x - a)", "max(0, x - a)", "min(x, a)"])
def test_a_literal_integral_takes_no_side_of_a_corner(integrand):
    source = document("a = m; L = m", f"J = integrate({integrand}, (x, 0, L))", "J")
    assert solved(source).answers[0].last_step.formula.has(Integral)


def test_a_pulse_that_an_integration_steps_over_is_not_taken_for_nothing():
    source = document("T = 10", "diff(v(t), t) = exp(-((t - 3.3)/0.005)^2) - v(t)^2; v(0) = 0", "v(T)")
    assert "does not satisfy" in refusal(source).message
