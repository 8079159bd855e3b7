"""The form in which a result is boxed, and that no identity changes its value."""

import math
import random

import pytest

from derive._math import tree
from derive._math.algebra.forms import REWRITINGS, best_form
from derive._math.algebra.isolate import isolate
from derive._math.algebra.order import AuthorsOrder, as_boxed
from derive._math.evaluate import Undefined, evaluate
from derive._math.parser import parse_expression, parse_relations
from derive._math.text import to_text
from derive._tex.latex import Printer

FORMS = {
    "sqrt((a*cos(x))^2 + (a*sin(x))^2)": "a",
    "2*a^2*sin(x)*cos(x)/b": "a^2*sin(2*x)/b",
    "a*b*sin(x)/cos(x)": "a*b*tan(x)",
    "sqrt(a^2 + b^2) - sqrt(b^2)": "sqrt(a^2 + b^2) - b",
    "sqrt((a - b)^2)": "abs(a - b)",
    "a*sqrt(10*b*c/(7*a^2))": "sqrt(10*b*c/7)",
    "sqrt(2*a*b)/sqrt(2*a*c)": "sqrt(b/c)",
    "sqrt(a*b^2/c)": "b*sqrt(a/c)",
    "sqrt(4*a/pi)": "sqrt(4*a/pi)",
    "a/(b*(a/b)^(2/3))": "(a/b)^(1/3)",
    "ln(a/b) + ln(a/c)": "ln(a^2/(b*c))",
    "sqrt(1/(a*b))": "1/sqrt(a*b)",
    "10*log10(10^(x/10)*a^2/b^2)": "x + 20*log10(a/b)",
    "(a^2)^(3/2)": "a^3",
    "b*a^x/a": "b*a^(x - 1)",
    "4*0.332*a*sqrt(b)": "1.328*a*sqrt(b)",
    "1.2*a - 0.3*a": "0.9*a",
    "(a - b)*cos(x) - a + b": "(a - b)*(cos(x) - 1)",
    "(a/b)^2 - 2*a/b + 1": "(1 - a/b)^2",
    "c/(3*(a - b) - a)": "c/(2*a - 3*b)",
    "a + sin(4*pi)*b": "a",
    "exp(a*x)*exp(-b*x)": "exp(x*(a - b))",
    "(exp(-a*b)*exp(a*x) + exp(a*b)*exp(-a*x))/(exp(a*b) + exp(-a*b))": "cosh(a*(b - x))/cosh(a*b)",
    "(exp(2*x) - 1)/(exp(2*x) + 1)": "tanh(x)",
    "(1 - exp(2*x))/(exp(2*x) + 1)": "-tanh(x)",
    "ln((1 + x)/(1 - x))": "2*atanh(x)",
    "a + a*b/(c - b)": "a*c/(c - b)",
    "(b^2 - a^2)/(b - a)": "b + a",
    "ln((a + b*x)/a)": "ln(1 + b*x/a)",
    "x + a*exp(-x/a) - a": "x - a*(1 - exp(-x/a))",
    "c/(1/a + x/b + 1/x)": "c/(1/a + x/b + 1/x)",
    "c*(a/4 - b/6 + x/24)": "c*(6*a - 4*b + x)/24",
    "abs(a*b)": "a*b",
    "c*ln(x)/a - c*ln(b)/a": "c/a*ln(x/b)",
}


@pytest.mark.parametrize(("written", "boxed"), FORMS.items())
def test_the_form_is_a_textbooks(written, boxed):
    assert to_text(best_form(parse_expression(written), dict.fromkeys("abcx", 1))) == boxed


@pytest.mark.parametrize("rewriting", [best_form, *(rewriting for rewriting, _ in REWRITINGS)])
def test_each_rewriting_keeps_the_value_under_the_known_signs(rewriting):
    draw, changed = random.Random(7), 0
    for _ in range(300):
        outer = draw.choice(["{}", "-({})", "({})*({})", "({})/({})", "{} - ({})", "sqrt(b*({}))/a"])
        expr = parse_expression(outer.format(*draw.sample(list(FORMS), 2)))
        point = {name: draw.choice((1, 1, -1)) * draw.uniform(0.3, 2) for name in "abcx"}
        signs = {name: int(math.copysign(1, value)) for name, value in point.items() if draw.random() < 0.8}
        try:
            value = evaluate(expr, point)
        except Undefined:
            continue
        other = rewriting(expr, signs)
        changed += other != expr
        assert evaluate(other, point) == pytest.approx(value, rel=1e-7), to_text(expr)
    assert changed


@pytest.mark.parametrize(
    "side",
    [
        "a*cos(x) + b*sin(x) - y",
        "b*sin(x) - a*cos(x) - y",
        "(b - a)*cos(x) - b*sin(x) - y",
        "a*sin(x)^2 - y*cos(x)",
        "a*tan(x) - y*sin(x)",
        "sin(2*x) - y*cos(x)",
        "a*tan(x) - b/cos(x)^2 - y",
        "sin(x) - y*sin(a - x)",
        "cos(x + a) - y*cos(x)",
        "x^2*cos(a)^2 + x^2*sin(a)^2 - y",
    ],
)
def test_circular_equations_are_closed(side):
    expr, point = parse_expression(side), {"a": 1.3, "b": 0.4, "x": 0.7}
    at_zero, at_one = (evaluate(expr, point | {"y": y}) for y in (0, 1))
    point["y"] = at_zero / (at_zero - at_one)
    found = isolate(tree.Relation(expr, tree.ZERO), "x", {"a": 1, "b": 1})
    turns = []
    for root in found.roots:
        try:
            turns.append(math.remainder(evaluate(root, point), math.tau))
        except Undefined:
            continue
    assert pytest.approx(0.7) in turns
    assert all(evaluate(expr, point | {"x": x}) == pytest.approx(0, abs=1e-9) for x in turns)


@pytest.mark.parametrize(
    ("derived", "ordered"),
    [
        ("C*2*pi*N", "2*pi*N*C"),
        ("2*m_2*m_1/(m_2 + m_1)", "2*m_1*m_2/(m_1 + m_2)"),
        ("b/(a*n^2/V^2 + P)", "b/(P + a*(n/V)^2)"),
        ("k*t*v", "k*v*t"),
    ],
)
def test_the_authors_order_comes_back(derived, ordered):
    order = AuthorsOrder(parse_relations(law)[0] for law in ("W = N*C", "T = (P + a*(n/V)^2)*V"))
    assert to_text(order(parse_expression(derived))) == ordered


@pytest.mark.parametrize(
    ("derived", "boxed"), [("R_a + 2*R_b + R_c",) * 2, ("q_1*L - R + 3*q_2*a", "q_1*L + 3*q_2*a - R")]
)
def test_like_terms_stand_together_whatever_their_coefficients(derived, boxed):
    assert to_text(as_boxed(parse_expression(derived), parse_expression("x"))) == boxed


@pytest.mark.parametrize(
    ("written", "latex"),
    [
        ("sin(x)^3", r"\sin^3 x"),
        ("a*sin(x)*b", r"a b \sin x"),
        ("sin(x)^2*(a + b)", r"\sin^2(x) (a + b)"),
        ("integrate(a*t, (t, 0, t))", r"\int_{0}^{t} a t'\, \mathrm{d}t'"),
    ],
)
def test_typesetting(written, latex):
    assert Printer()(parse_expression(written)) == latex
