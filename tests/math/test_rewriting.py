"""Whatever the algebra does to a formula, its value stays."""

import random

import pytest
from scipy.integrate import quad

from derive._math import tree
from derive._math.algebra.calculus import antiderivative, derivative
from derive._math.algebra.isolate import isolate
from derive._math.algebra.order import AuthorsOrder
from derive._math.algebra.polish import polish
from derive._math.algebra.strike import strike
from derive._math.algebra.terms import build, expand, terms, tidy
from derive._math.evaluate import Undefined, evaluate
from derive._math.parser import parse_expression, parse_relations
from derive._math.text import to_text
from tests.math.random_equations import POINT, random_expression

POSITIVE = dict.fromkeys(POINT, 1)


def defined_expressions(seed, count, depth=4, point=POINT):
    draw = random.Random(seed)
    while count:
        expr = parse_expression(random_expression(draw, depth))
        try:
            value = evaluate(expr, point)
        except Undefined:
            continue
        if abs(value) < 1e6:
            count -= 1
            yield expr, value


@pytest.mark.parametrize("rewrite", [tidy, polish, strike, lambda e: build(expand(terms(e)))])
@pytest.mark.parametrize("point", [POINT, POINT | {"a": -1.37, "x": -0.83}])
def test_rewriting_keeps_the_value(rewrite, point):
    for expr, value in defined_expressions(3, 250, point=point):
        assert evaluate(rewrite(expr), point) == pytest.approx(value, rel=1e-7, abs=1e-7), to_text(expr)


def test_derivatives_agree_with_differences():
    for expr, _ in defined_expressions(4, 150, 3):
        above, below = (evaluate(expr, POINT | {"x": POINT["x"] + step}) for step in (1e-6, -1e-6))
        assert evaluate(derivative(expr, "x"), POINT) == pytest.approx(
            (above - below) / 2e-6, rel=1e-4, abs=1e-5
        )


def test_the_root_that_made_the_equation_is_among_those_found():
    solved = 0
    for expr, value in defined_expressions(5, 400, 3):
        periodic = any(
            isinstance(node, tree.Call) and node.name in ("sin", "cos") for node in tree.walk(expr)
        )
        found = (
            None
            if periodic or "x" not in tidy(expr).symbols
            else isolate(tree.Relation(expr, tree.Sym("y")), "x", {})
        )
        if found and abs(value) > 1e-9:
            roots = []
            for root in found.roots:
                try:
                    roots.append(evaluate(root, POINT | {"y": value}))
                except Undefined:
                    continue
            assert pytest.approx(POINT["x"], rel=1e-6) in roots, to_text(expr)
            solved += 1
    assert solved > 80


@pytest.mark.parametrize(
    "integrand",
    [
        "a*x^2 + b/x",
        "sqrt(2*a*x)",
        "x*(1 - x/c)^(1/7)",
        "exp(-a*x)",
        "x*ln(x/a)",
        "1/(c - b*x^2)",
        "1/(c + b*x^2)",
        "(a/x)^c",
        "x*exp(-x)",
    ],
)
def test_antiderivatives_agree_with_quadrature(integrand):
    expr = parse_expression(integrand)
    primitive = antiderivative(expr, "x", POSITIVE)
    low, high = (evaluate(primitive, POINT | {"x": x}) for x in (0.5, 1.5))
    assert high - low == pytest.approx(quad(lambda x: evaluate(expr, POINT | {"x": x}), 0.5, 1.5)[0])


@pytest.mark.parametrize(
    ("equation", "unknown", "formula"),
    [
        ("P = P_0 + rho*g*h", "h", "(P - P_0)/(rho*g)"),
        ("z = V^2/(2*g) + f*L/d*V^2/(2*g)", "V", "sqrt(2*g*z/(1 + f*L/d))"),
        ("P_1/(rho*g) + z_1 = P_2/(rho*g) + z_2", "P_2", "P_1 + rho*g*(z_1 - z_2)"),
        ("h = h_0*(Q/Q_0)^1.852", "Q", "Q_0*(h/h_0)^(1/1.852)"),
        ("P_1*v_1^k = P_2*v_2^k", "v_2", "v_1*(P_1/P_2)^(1/k)"),
        ("z = z_0*exp(-t/K)", "t", "K*ln(z_0/z)"),
        ("sin(a) = mu*cos(a)", "a", "atan(mu)"),
    ],
)
def test_results_have_the_textbook_form(equation, unknown, formula):
    found = isolate(parse_relations(equation)[0], unknown, {"V": 1})
    assert [to_text(AuthorsOrder([])(root)) for root in found.roots] == [formula]
