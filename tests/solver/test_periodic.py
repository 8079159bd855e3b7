import math

import pytest
from scipy.optimize import brentq

from tests.support import document, refusal, solved, text, values

WAVE = "A = 4 cm; f = 50 Hz; y = 1 cm"
OMEGA, PHASE = 100 * math.pi, math.asin(0.25)
DAMPED = "y = A*exp(-t/tau)*cos(2*pi*f*t)"


def swing(assume, equations="y = A*sin(2*pi*f*t)", given=WAVE):
    return document(given, equations, "t in s", assume)


def kinds(solution):
    return [caution.kind for caution in solution.cautions]


@pytest.mark.parametrize("equations", ["y = A*sin(2*pi*f*t)", "y = A*sin(phi); phi = 2*pi*f*t"])
@pytest.mark.parametrize(
    ("assume", "expected"),
    [
        ("t > 0.105 s; t < 0.115 s", 0.1 + (math.pi - PHASE) / OMEGA),
        ("t > 600 s; t < 600.005 s", 600 + PHASE / OMEGA),
        ("t > -0.042 s; t < -0.035 s", -0.04 + PHASE / OMEGA),
        ("t > 0; smallest(t)", PHASE / OMEGA),
        ("t > 1.005 s; smallest(t)", 1 + (math.pi - PHASE) / OMEGA),
        ("t < 3 s; largest(t)", 2.98 + (math.pi - PHASE) / OMEGA),
    ],
)
def test_the_range_is_searched_however_far_it_is(equations, assume, expected):
    solution = solved(swing(assume, equations))
    assert values(solution) == pytest.approx([expected], rel=1e-9)
    assert not solution.cautions


@pytest.mark.parametrize("equations", ["y = A*sin(2*pi*f*t)", "y = A*sin(phi); phi = 2*pi*f*t"])
def test_the_first_of_endless_roots_comes_with_a_warning(equations):
    solution = solved(swing("t > 0.03 s", equations))
    assert values(solution) == pytest.approx([0.04 + PHASE / OMEGA])
    assert kinds(solution) == ["endless"]


def test_an_angle_needs_no_warning():
    solution = solved(document("mu = 0.4", "tan(theta) = mu", "theta in rad", "theta > 0"))
    assert values(solution) == pytest.approx([math.atan(0.4)])
    assert not solution.cautions


def test_a_condition_on_the_direction_picks_the_half_turn():
    solution = solved(document("a = 2", "tan(theta) = a; c = cos(theta)", "theta in rad", "theta > 0; c < 0"))
    assert values(solution) == pytest.approx([math.pi + math.atan(2)])


@pytest.mark.parametrize(
    ("assume", "words"),
    [
        ("t > 1 s; t < 2 s", "smallest(t)"),
        ("t > 0; largest(t)", "without end"),
        ("smallest(t)", "t > 0"),
        ("t > 1.012 s; t < 1.018 s", "contradict"),
    ],
)
def test_what_does_not_leave_one_root_is_refused(assume, words):
    assert words in refusal(swing(assume)).message


def damped(t):
    return 4 * math.exp(-t / 0.5) * math.cos(OMEGA * t) - 1


@pytest.mark.parametrize(
    ("assume", "low", "high"),
    [
        ("t > 0; smallest(t)", 0, 0.005),
        ("t > 0; largest(t)", 0.68, 0.685),
        ("t > 0.3 s; t < 0.31 s", 0.3, 0.31),
    ],
)
def test_a_numerical_search_follows_every_swing(assume, low, high):
    solution = solved(swing(assume, DAMPED, WAVE + "; tau = 0.5 s"))
    assert values(solution) == pytest.approx([brentq(damped, low, high)])


def test_endless_numerical_roots_give_the_first():
    solution = solved(swing("t > 0", "y = A*sin(2*pi*f*t) + A*sin(7*f*t)"))
    first = brentq(lambda t: math.sin(OMEGA * t) + math.sin(350 * t) - 0.25, 0, 0.002)
    assert values(solution) == pytest.approx([first])
    assert kinds(solution) == ["endless"]


def test_a_question_picks_its_own_root():
    problem = document("h = 3 m; v = 12 m/s; g = 10 m/s^2", "h = v*t - g*t^2/2", "t in s", "smallest(t)")
    problem["questions"].append({"find": {"t": "s"}, "assume": ["largest(t)"]})
    solution = solved(problem)
    assert values(solution) == pytest.approx([1.2 - math.sqrt(0.84), 1.2 + math.sqrt(0.84)])
    assert "we want the smallest value of $t$" in text(solution)


def test_the_sheet_shows_the_families_and_the_turn():
    sheet = text(solved(swing("t > 0.105 s; t < 0.115 s")))
    assert "for any integer $k$" in sheet
    assert "$k = 5$" in sheet


def test_an_extreme_belongs_to_assume():
    assert "`assume`" in refusal(swing("t > 0") | {"require": ["smallest(t)"]}).message


@pytest.mark.parametrize("order", [1, -1])
def test_an_angle_found_by_trial_has_no_endless_values(order):
    equations = ["N*cos(theta) = a", "N*sin(theta) = b"][::order]
    solution = solved(document("a = 0 N; b = 7 N", equations, "theta in deg", "N > 0"))
    assert values(solution) == pytest.approx([90])
    assert not solution.cautions
