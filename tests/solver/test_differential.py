"""Generated problems, solved by derive and by scipy, which reads the same text as Python.

To search further: python -m tests.solver.test_differential FIRST_SEED LAST_SEED
"""

import math
import random
import sys
from collections import Counter
from itertools import pairwise

import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from derive import Refusal
from tests.support import document, solved, values

MATH = {name: getattr(math, name) for name in ("exp", "sin", "cos", "sqrt", "atan")} | {"ln": math.log}


def number(text, scope):
    return eval(text.replace("^", "**"), MATH, scope)


def problem(data, equations, asked, assume=()):
    given = {name: repr(value) for name, value in data.items()}
    return {"given": given, "equations": equations, "assume": list(assume), "questions": [{"find": [asked]}]}


def sizes(draw, names, low=0.5, high=3.0):
    return {name: round(draw.uniform(low, high), 2) for name in names.split()}


def cases(name, laws):
    """`laws` are pairs of a condition and a formula; the last has no condition."""
    return {"cases": [{"equations": [f"{name} = {law}"]} | ({"when": w} if w else {}) for w, law in laws]}


def chosen(laws, scope):
    return number(next(law for when, law in laws if not when or number(when, scope)), scope)


def chain(draw):
    """Each link grows with the one before, so the last, given as a datum, has one origin."""
    data, links = (
        sizes(draw, "a b"),
        ["a*{} + b", "{}^2/a", "sqrt(b*{})", "ln(1 + {})", "{0}/(a + {0})", "{0} + {0}^3"],
    )
    laws = {f"y_{n + 1}": draw.choice(links).format(f"y_{n}") for n in range(draw.randint(2, 4))}
    scope = data | sizes(draw, "y_0")
    for name, law in laws.items():
        scope[name] = number(law, scope)
    equations = draw.sample([f"{name} = {law}" for name, law in laws.items()], len(laws))
    return problem(data | {name: scope[name]}, equations, "y_0", [f"{n} > 0" for n in ["y_0", *laws]]), scope[
        "y_0"
    ]


def block(draw):
    """A flow shared between two branches that lose the same head."""
    data, losses = (
        sizes(draw, "a b Q"),
        ["{0}*{1}", "{0}*{1}^2", "{0}*{1}^2 + {1}", "{0}*{1}^1.75", "{0}*{1}^3"],
    )
    left, right = draw.choice(losses).format("a", "p"), draw.choice(losses).format("b", "q")
    share = brentq(lambda p: number(f"{left} - ({right})", data | {"p": p, "q": data["Q"] - p}), 0, data["Q"])
    equations = draw.sample([f"h = {left}", f"h = {right}", "Q = p + q"], 3)
    return problem(data, equations, "p", ["p > 0", "q > 0"]), share


def layers(draw, variable, formulas, cuts):
    signs = ["{0} < {1}", "{0} <= {1}", "{0} > {1}", "{1} >= {0}", "2*{0} < {1} + 1", "{0}^2 < {1}"]
    whens = [draw.choice(signs).format(variable, cut) for cut in cuts[: draw.randint(1, len(cuts))]]
    return [(when, draw.choice(formulas)) for when in [*whens, ""]]


def corners(data):
    return [own for n in ("c", "d", "e") for own in (data[n], (data[n] + 1) / 2, math.sqrt(data[n]))]


def integral(draw):
    data = sizes(draw, "a L c d e") | {"k": draw.choice([0, 0, 0.7, -1.2]), "n": draw.choice([-1, 0, 2, 0.5])}
    data["l"] = draw.choice([0.2, data["c"], 3.5])
    formulas = [
        "a",
        "a*x",
        "exp(k*x)",
        "x^n",
        "cos(k*x)",
        "w",
        "w^2",
        "1/(1 + k^2*x)",
        "abs(x - a)",
        "min(x, a)",
        "0",
    ]
    p, r = layers(draw, draw.choice("xxw"), formulas, "cd"), layers(draw, "x", formulas[:4], "e")
    body = draw.choice(["p", "p*x", "p + r", "a*p*r"])

    def integrand(x):
        scope = data | {"x": x, "w": x}
        return number(body, scope | {"p": chosen(p, scope), "r": chosen(r, scope)})

    low, high = sorted((data["l"], data["L"]))
    points = [x for x in (*corners(data), data["a"]) if low < x < high]
    area = quad(integrand, low, high, points=points or None, epsabs=1e-12)[0] * (
        1 if low == data["l"] else -1
    )
    equations = [cases("p", p), cases("r", r), "w = x", f"F = integrate({body}, (x, l, L))"]
    return problem(data, draw.sample(equations, 4), "F"), area


def profile(draw):
    """A function whose formula holds a plain symbol that varies."""
    data, inner = sizes(draw, "a L"), draw.choice(["a*x", "a + x^2", "exp(-x/a)"])
    outer = draw.choice(["w*x", "w + a", "w^2"])
    area = quad(lambda x: number(outer, data | {"x": x, "w": number(inner, data | {"x": x})}), 0, data["L"])[
        0
    ]
    return problem(data, [f"w = {inner}", f"q(x) = {outer}", "F = integrate(q(x), (x, 0, L))"], "F"), area


def followed(slopes, start, data):
    """From 0 to T, stopping wherever a law may change."""
    stops = [0, *sorted(x for x in corners(data) if x < data["T"]), data["T"]]
    for low, high in pairwise(stops):
        start = solve_ivp(slopes, (low + 1e-13, high - 1e-13), start, "DOP853", rtol=1e-10, atol=1e-12).y[
            :, -1
        ]
    return start[0]


def forcing(draw):
    formulas = ["a", "0", "a*t", "a*exp(-k*t)", "a*cos(k*t)"]
    return layers(draw, "t", formulas, "cd") if draw.random() < 0.4 else [("", draw.choice(formulas))]


def stated(laws):
    return cases("f", laws) if len(laws) > 1 else f"f = {laws[0][1]}"


def first_order(draw):
    data = sizes(draw, "a T c d e y_0") | {"b": draw.choice([0, 1, 1.5]), "k": draw.choice([0, 1, 1.5])}
    data["n"] = draw.choice([1, 2, 3])
    slope = draw.choice(
        ["f - b*y(t)", "f - b*y(t) + k*y(t)", "f - b*y(t)", "-b*y(t)^n", "-k*t*y(t)", "-y(t)/(1 + k*t)"]
    )
    laws = forcing(draw)

    def slopes(t, state):
        return [number(slope, data | {"t": t, "y": lambda _: state[0], "f": chosen(laws, data | {"t": t})})]

    equations = [f"diff(y(t), t) = {slope}", "y(0) = y_0", *[stated(laws)] * ("f" in slope)]
    return problem(data, equations, "y(T)"), followed(slopes, [data["y_0"]], data)


def second_order(draw):
    data = sizes(draw, "a T c d e y_0") | {"b": draw.choice([0, 2, 3, 0.5]), "s": draw.choice([0, 1, 2, -1])}
    data |= {"k": draw.choice([0, 1, 2]), "v_0": draw.choice([0, 1.5])}
    laws, rest = forcing(draw), "f - b*diff(y(t), t) - s*y(t)"

    def slopes(t, state):
        scope = data | {"t": t, "y": lambda _: state[0], "diff": lambda *_: state[1]}
        return [state[1], number(rest, scope | {"f": chosen(laws, scope)})]

    equations = [f"diff(y(t), t, 2) = {rest}", "y(0) = y_0", "subs(diff(y(t), t), t, 0) = v_0", stated(laws)]
    return problem(data, equations, "y(T)"), followed(slopes, [data["y_0"], data["v_0"]], data)


def coupled(draw):
    """Linear pairs have a closed form, and the others none."""
    data = sizes(draw, "a b c T x_0 y_0", high=2.0)
    rates = draw.choice(
        [
            ("-a*x(t) + b*y(t)", "a*x(t) - (b + c)*y(t)"),
            ("a*y(t)", "c - b*x(t)"),
            ("c - a*x(t)", "a*x(t) - b*y(t)"),
            ("a*x(t) - b*x(t)*y(t)", "x(t)*y(t) - c*y(t)"),
            ("y(t)", "-a*sin(x(t)) - b*y(t)*abs(y(t))"),
        ]
    )

    def slopes(t, state):
        return [
            number(rate, data | {"t": t, "x": lambda _: state[0], "y": lambda _: state[1]}) for rate in rates
        ]

    equations = [f"diff({f}(t), t) = {rate}" for f, rate in zip("xy", rates, strict=True)]
    return problem(data, [*equations, "x(0) = x_0", "y(0) = y_0"], "x(T)"), reached(
        slopes, 0, data["T"], [data["x_0"], data["y_0"]]
    )


def reached(slopes, start, end, state):
    return solve_ivp(slopes, (start, end), state, "RK45", rtol=1e-10, atol=1e-12).y[0, -1]


def two_points(draw):
    """Coefficients that vary, between two boundary values. The far one is made by following a chosen slope."""
    data = sizes(draw, "a b y_0 v_0", high=1.5) | {"k": draw.choice([1, 4, -1, 0.75]), "X": 1.6, "L": 2.0}
    rest = draw.choice(
        [
            "k*y(x)/x^2 - diff(y(x), x)/x",
            "(k*y(x) + a*x^3)/x^2",
            "-a*x*diff(y(x), x)",
            "a*x*y(x) - b",
            "a*sin(y(x))",
            "a*y(x)^2/(b + y(x)^2) - diff(y(x), x)/x",
        ]
    )

    def slopes(x, state):
        return [state[1], number(rest, data | {"x": x, "y": lambda _: state[0], "diff": lambda *_: state[1]})]

    inside, far = (float(reached(slopes, 1, data[end], [data["y_0"], data["v_0"]])) for end in "XL")
    return problem(
        data | {"y_L": far}, [f"diff(y(x), x, 2) = {rest}", "y(1) = y_0", "y(L) = y_L"], "y(X)"
    ), inside


def finite_sum(draw):
    data = sizes(draw, "a q") | {"N": draw.randint(2, 30)}
    body = draw.choice(["a*q^k", "a*k^2 + q", "exp(-a*k)", "(-1)^k*a/(q + k)", "a/q^(2*k + 1)", "sin(a*k)/k"])
    total = sum(number(body, data | {"k": k}) for k in range(1, data["N"] + 1))
    return problem(data, [f"S = sum({body}, (k, 1, N))"], "S"), total


FAMILIES = [chain, block, integral, profile, first_order, second_order, coupled, two_points, finite_sum]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("family", FAMILIES)
def test_derive_agrees_with_scipy(family, seed):
    source, expected = family(random.Random(seed))
    assert values(solved(source)) == [pytest.approx(expected, rel=1e-6, abs=1e-8)]


if __name__ == "__main__":
    tally = Counter()
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        for family in FAMILIES:
            try:
                test_derive_agrees_with_scipy(family, seed)
                tally["right"] += 1
            except Exception as error:
                tally[{AssertionError: "wrong", Refusal: "refused"}.get(type(error), "crashed")] += 1
                print(family.__name__, seed, repr(error)[:150])
    print(dict(tally))


@pytest.mark.parametrize(
    ("slope", "start"), [("k*y(t)*(1 - y(t)/c)", 0), ("c - k*y(t)^2", 3), ("-k*sqrt(y(t))", 0)]
)
def test_a_function_that_starts_at_an_equilibrium_stays_there(slope, start):
    source = document(f"k = 2; c = 18; y_0 = {start}; T = 1", f"diff(y(t), t) = {slope}; y(0) = y_0", "y(T)")
    assert values(solved(source)) == pytest.approx([start])
