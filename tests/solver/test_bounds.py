"""A `such_that` says all that its condition allows, and a second regime that holds is not passed over."""

import math

import pytest

from tests.support import document, refusal, solved, split, text

REGIMES = [
    "Re = V*D/nu",
    {
        "cases": [
            {"when": "Re < 2000", "equations": ["f = 64/Re"]},
            {"when": "Re >= 2000", "equations": ["f = 0.316/Re^0.25"]},
        ]
    },
]
TUBE, LENS, SPRING = "nu = 1e-6 m^2/s; D = 2 cm", "1/p + 1/q = 1/f", "k = 400 N/m; m = 1 kg; F = 40 N"
TARIFF = [{"cases": [{"when": "n < 100", "equations": ["C = 3*n"]}, {"equations": ["C = 2.9*n"]}]}]
RING = "Q = V*pi*(D^2 - d^2)/4"


def bounded(given, equations, condition, find, assume=""):
    source = document(given, equations, find, assume)
    source["questions"][0]["such_that"] = condition
    return source


def ends(solution):
    return [end for stretch in solution.answers[0].reach.stretches for end in stretch.ends]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (bounded("f = 5 cm", LENS, "q >= 30 cm", "p in cm"), [(">", 0.05), ("<=", 0.06)]),
        (bounded("f = 5 cm", LENS, "q > 100 m", "p in cm"), [(">", 0.05), ("<", 1 / 19.99)]),
        (bounded(SPRING, "X = F/(k - m*w^2)", "X > 0.4 m", "w", "w > 0"), [(">", 300**0.5), ("<", 20)]),
        (
            bounded(SPRING, "X = F/abs(k - m*w^2)", "X <= 0.4 m", "w", "w > 0"),
            [("<=", 300**0.5), (">=", 500**0.5)],
        ),
        (
            bounded(TUBE, REGIMES, "f <= 0.04", "V"),
            [(">=", 0.08), ("<", 0.1), (">=", (0.316 / 0.04) ** 4 * 5e-5)],
        ),
        (bounded("", TARIFF, "C <= 295", "n"), [("<=", 295 / 3), (">", 100), ("<=", 295 / 2.9)]),
        (bounded("v = 25 m/s; g = 10 m/s^2", "y = v*t - g*t^2/2", "y > 20 m", "t"), [(">", 1), ("<", 4)]),
        (bounded("", "P = x*(10 - x)", "P < 21", "x"), [("<", 3), (">", 7)]),
        (bounded("", "y = (x - 1)*(x - 2)*(x - 40)", "y > 0", "x"), [(">", 1), ("<", 2), (">", 40)]),
        (bounded("", "y = 1/x", "y > 2", "x", "x > -5"), [(">", 0), ("<", 0.5)]),
        (
            bounded("E = 12 V; r = 2 ohm", "P = R*I^2; E = (R + r)*I", "P >= 16 W", "R"),
            [(">=", 1), ("<=", 4)],
        ),
        (
            bounded("v = 10 m/s; g = 10 m/s^2", "L = v^2*sin(2*a)/g", "L >= 5 m", "a", "0 < a < 90 deg"),
            [(">=", math.pi / 12), ("<=", 5 * math.pi / 12)],
        ),
    ],
)
def test_every_limit_is_given(source, expected):
    solution = solved(source)
    assert ends(solution) == [(sign, pytest.approx(value, rel=1e-6, abs=1e-9)) for sign, value in expected]
    assert [caution.kind for caution in solution.cautions] == ["partial_bound"]


def test_the_sheet_ends_on_the_whole_range():
    sheet = text(solved(bounded("f = 5 cm", LENS, "q >= 30 cm", "p in cm")))
    assert r"holds for $5.00\ \mathrm{cm} < p \leq 6.00\ \mathrm{cm}$" in sheet


@pytest.mark.parametrize(
    ("source", "sign"),
    [
        (bounded("f = 5 cm", LENS, "q > 30 cm", "p", "p > f"), "<"),
        (bounded("Q = 1 L/s", "Q = V*pi*d^2/4", "V <= 2 m/s", "d", "d > 0"), ">="),
        (bounded("Q = 1 L/s; d = 2 cm", RING, "V <= 2 m/s", "D", "D > 0"), ">="),
        (bounded("mu = 0.4", "r = tan(theta)", "r <= mu", "theta"), "<="),
        (bounded("n = 1.5", "s = n*sin(i)", "s >= 1", "i", "0 < i < 90 deg"), ">="),
        (bounded("v = 10 m/s; g = 10 m/s^2", "L = v^2*sin(2*a)/g", "L > 5 m", "a", "0 < a < 45 deg"), ">"),
        (bounded("tau = 2 s; E = 5 V", "u = E*(1 - exp(-t/tau))", "u >= 4 V", "t"), ">="),
        (bounded("", "y = (x - 1)*exp(-x)", "y > 0", "x"), ">"),
        (bounded("h = 5 m; g = 10 m/s^2", "v = sqrt(2*g*(h - z))", "v >= 2 m/s", "z"), "<="),
        (bounded(TUBE, REGIMES, "f >= 0.1", "V"), "<="),
        (bounded("T_c = 300 K", "eta = 1 - T_c/T_h", "eta >= 0.4", "T_h"), ">="),
        (bounded("a = 2 m", "y = x + a", "y > 0", "x"), ">"),
        (bounded("a = 2", "y = a*x", "y < 0", "x"), "<"),
        (bounded("Q = m^3/s; nu = m^2/s", "Re = 4*Q/(pi*d*nu)", "Re <= 2300", "d"), ">="),
        (bounded("W = N; F = N; a = rad", "T = W*cos(a)*mu", "T >= F", "mu"), ">="),
        (bounded("a = m; b = m", "y = x + a - b", "y >= 0", "x"), ">="),
        (bounded("a = kg; b = kg; c = kg", "y = (a - b)*x - c", "y > 0", "x", "a < b"), "<"),
    ],
)
def test_a_plain_bound_stays_plain(source, sign):
    solution = solved(source)
    assert (solution.answers[0].sign, solution.answers[0].reach.provided) == (sign, ())
    assert not solution.cautions


def test_a_range_beyond_a_change_of_sign_is_only_mentioned():
    sheet = text(solved(bounded("Q = 1 L/s; d = 2 cm", RING, "V <= 2 m/s", "D in cm", "D > 0")))
    assert r"also holds for $D < 2.00\ \mathrm{cm}$" in sheet


@pytest.mark.parametrize(
    ("given", "equation", "condition", "sign", "provided"),
    [
        ("a = kg; b = kg; c = kg", "y = (a - b)*x - c", "y > 0", ">", "a > b"),
        ("b = kg; a = kg; c = kg", "y = (a - b)*x - c", "y > 0", ">", "a > b"),
        ("a = kg; b = kg; c = kg", "y = a*x - b*x - c", "y > 0", ">", "a > b"),
        ("a = 900 kg; b = kg; c = kg", "y = (a - b)*x - c", "y > 0", ">", "a > b"),
        ("a = kg; b = kg", "y = (a - b)*(x - 2)", "y > 0", ">", "a > b"),
        ("T_1 = K; T_2 = K; k = W/K; P = W", "y = k*(T_1 - T_2)/x", "y <= P", ">=", "T_1 > T_2"),
        ("R = ohm; E = V; U = V", "y = E*x/(R + x)", "y >= U", ">=", "E > U"),
    ],
)
def test_a_literal_bound_states_the_sign_that_it_supposes(given, equation, condition, sign, provided):
    solution = solved(bounded(given, equation, condition, "x"))
    assert solution.answers[0].sign == sign
    assert f"supposes ${provided}$" in text(solution)


def test_a_literal_bound_across_a_pole_is_warned_of():
    solution = solved(bounded("f = m; L = m", LENS, "q > L", "p", "L > f"))
    assert [caution.kind for caution in solution.cautions] == ["partial_bound"]


def test_a_limit_that_the_author_picks_needs_no_warning():
    solution = solved(bounded("", "P = x*(10 - x)", "P > 21", "x", "smallest(x)"))
    assert not solution.cautions
    assert "holds for $3.00 < x < 7.00$" in text(solution)


def test_a_negative_limit_answers_for_the_positive_values_too():
    assert ends(solved(bounded("", "y = 1/(2 - x)", "y > 0.25", "x"))) == [(">", -2), ("<", 2)]


def test_ranges_are_not_listed_over_many_turns():
    solution = solved(bounded("", "y = sin(3*x)", "y > 0.5", "x", "0 < x < 300"))
    assert [caution.kind for caution in solution.cautions] == ["partial_bound"]
    assert "holds for" not in text(solution)


def test_a_sign_is_still_asked_for():
    assert "d > 0" in refusal(bounded("Q = 1 L/s", "Q = V*pi*d^2/4", "V <= 2 m/s", "d")).message


@pytest.mark.parametrize(
    ("given", "equations", "find", "other"),
    [
        (f"{TUBE}; f = 0.04", REGIMES, "V", (0.316 / 0.04) ** 4 * 5e-5),
        ("C = 295", TARIFF, "n", 295 / 2.9),
        (f"{TUBE}; f = 0.1", REGIMES, "V", None),
        (f"{TUBE}; f = 0.02", REGIMES, "V", None),
        (f"{TUBE}; V = 1 m/s", REGIMES, "f", None),
        ("C = 200", TARIFF, "n", None),
    ],
)
def test_a_second_case_that_holds_is_warned_of(given, equations, find, other):
    solution = solved(document(given, equations, find))
    found = [caution.rival.values[split(find)[0]] for caution in solution.cautions]
    assert found == ([pytest.approx(other)] if other else [])


def test_assume_chooses_between_two_cases():
    assert not solved(document("C = 295", TARIFF, "n", "n < 100")).cautions
