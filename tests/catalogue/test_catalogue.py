import json
import os
import re
from functools import cache
from math import cos, exp, log, pi, radians, sin, sqrt
from pathlib import Path

import pytest
import sympy as sp
import yaml
from scipy.special import ellipk

import derive
from derive._bundle import PROBLEMS as FOLDER
from derive._bundle import bundled_exams, bundled_problems
from derive._exams.exam import load_exam
from derive._exams.papers import draw_papers
from derive._sheet.composing import compose
from tests.support import bundled_solution, bundled_solved

PROBLEMS = bundled_problems()


@cache
def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


WALL = (1 / 8 + 0.2 / 0.8 + 0.1 / 0.04 + 1 / 25) / 12
LOAD_VOLTAGE = (12 / 1 + 9 / 2) / (1 / 1 + 1 / 2 + 1 / 10)  # Millman's theorem
ACCELERATION = 9.81 * (5 - 4 * sin(radians(30)) - 0.2 * 4 * cos(radians(30))) / 9
NOZZLE, MAIN = pi * 0.06**2 / 4, pi * 0.15**2 / 4
JETS = (1000 * 0.03**2 / NOZZLE, 1000 * 0.02**2 / NOZZLE)  # their momentum fluxes
REACTANCE = 2 * pi * 50 * 0.06
CURRENT = 230 / complex(24, REACTANCE)
SOURCE = 3 / (2 * pi * (0.2**2 + 0.8**2))  # its speed over its distance
TANKS = 6e-4 * (1 / 0.6 + 1 / 0.2)  # the rate at which their levels meet
FILM = 900 * 9.81 * sin(radians(30)) * 0.002**3 / (3 * 0.12)  # Nusselt's flow rate
ANSWERS = read(Path(__file__).with_name("answers.yaml")) | {
    "insulated-wall": {1: {"R": WALL}, 2: {"Phi": 25 / WALL}, 3: {"T_s": 293.15 - 25 / WALL / 96}},
    "cooling-ball": {1: {"m": 7800 * pi * 0.02**3 / 6}, 3: {"t_f": 7800 * 460 * 0.02 / 300 * log(7)}},
    "two-batteries": {
        1: {"I_1": 12 - LOAD_VOLTAGE, "I_2": (9 - LOAD_VOLTAGE) / 2, "I": LOAD_VOLTAGE / 10},
        2: {"P": LOAD_VOLTAGE**2 / 10},
    },
    "branch-anchoring": {
        1: {"V_2.y": 0.015 / NOZZLE, "V_3.x": 0.01 / NOZZLE},
        2: {
            "R.x": JETS[0] * sqrt(3) / 2 + JETS[1] / 2 - 1000 * 0.05**2 / MAIN - 60e3 * MAIN,
            "R.y": JETS[0] / 2 - JETS[1] * sqrt(3) / 2,
        },
    },
    "guyed-mast": {1: {"F.x": 600, "F.y": -400, "F.z": -1200}, 2: {"M.x": -2400, "M.y": -3600, "M.z": 0}},
    "motor-power-factor": {
        1: {"im(Z)": REACTANCE, "re(I_M)": CURRENT.real, "im(I_M)": CURRENT.imag},
        2: {"P": 24 * abs(CURRENT) ** 2},
        3: {"C": 0.06 / (24**2 + REACTANCE**2), "abs(I)": CURRENT.real},
    },
    "rankine-half-body": {
        1: {"re(z_S)": -3 / (4 * pi), "im(z_S)": 0},
        2: {"u": 2 + 0.2 * SOURCE, "v": 0.8 * SOURCE},
        3: {"Delta_p": 500 * (4 - (2 + 0.2 * SOURCE) ** 2 - (0.8 * SOURCE) ** 2)},
    },
    "corner-flow": {
        1: {"b": -4},
        3: {"a_P.x": 16 * 0.8, "a_P.y": 16 * 0.5},
        4: {"p(x_P, y_P)": 120e3 - 500 * (3.2**2 + 2**2)},  # Bernoulli's theorem
    },
    "falling-film": {3: {"q": FILM, "U": FILM / 0.002}},
    "coil-switch-on": {2: {"t_c": 0.005 * log(4), "W": 0.00675}},
    "block-and-pulley": {
        2: {"a": ACCELERATION, "T": 5 * (9.81 - ACCELERATION)},
        3: {"v": sqrt(3 * ACCELERATION)},
    },
    "communicating-tanks": {2: {"h_2(t_1)": 0.9 * (1 - exp(-TANKS * 180)), "t_e": log(1.2 / 0.01) / TANKS}},
    "large-swing": {  # its period is an elliptic integral, and energy gives its speed
        1: {"T_0": 2 * pi * sqrt(0.8 / 9.81)},
        2: {"T": 4 * sqrt(0.8 / 9.81) * ellipk(sin(radians(50)) ** 2)},
        3: {"V": sqrt(2 * 9.81 * 0.8 * (1 - cos(radians(100))))},
    },
    "weight-at-altitude": {
        1: {"W_oo": 1200 * 9.81 * 6.37e6},
        3: {"W_2(H)": 1200 * 9.81 * 4e5 * (1 - 400 / 6370), "W(H)": 1200 * 9.81 * 4e5 * 6370 / 6770},
    },
    "escape-speed": {1: {"W": 500 * 1.62 * 1.74e6}, 2: {"v": sqrt(2 * 1.62 * 1.74e6)}},
}


@pytest.fixture(scope="module", params=PROBLEMS)
def name(request):
    """The tests of one problem then run in a row, while its derivation is still cached."""
    return request.param


def values(solution):
    questions = json.loads(solution.render("json"))["questions"]
    return [
        {
            part["name"]: part["si"]
            for answer in question["answers"]
            for part in answer.get("components", [answer])
        }
        for question in questions
    ]


def test_every_problem_has_its_answers_and_a_name_of_its_own():
    assert sorted(path.stem for path in FOLDER.rglob("*.yaml")) == sorted([*ANSWERS, *bundled_exams()])


def test_answers(name):
    found = values(bundled_solution(name))
    for question, answers in ANSWERS[name].items():
        for symbol, value in answers.items():
            assert found[int(question) - 1][symbol] == pytest.approx(float(value), rel=2e-5), symbol
    assert not bundled_solution(name).warnings


@pytest.mark.parametrize(
    ("problem", "symbol", "formula"),
    [
        ("poiseuille-flow", "u(r)", lambda Delta_P, R, r, mu, L, **_: Delta_P * (R**2 - r**2) / (4 * mu * L)),
        ("poiseuille-flow", "Q", lambda Delta_P, R, mu, L, **_: sp.pi * Delta_P * R**4 / (8 * mu * L)),
        (
            "u-tube-head-loss",
            "h_r",
            lambda rho, H_1, H_2, **others: (others["rho'"] - rho) * (H_1 - H_2) / rho,
        ),
        (
            "tank-draining",
            "T",
            lambda mu, L, S, R, rho, g, z_0, z_f: (
                8 * mu * L * S / (sp.pi * R**4 * rho * g) * sp.log(z_0 / z_f)
            ),
        ),
    ],
)
def test_formulas(problem, symbol, formula):
    found = bundled_solution(problem)[symbol].formula
    point = {s: 2 + i / 7 for i, s in enumerate(sorted(found.free_symbols, key=str))}
    assert float(found.subs(point)) == pytest.approx(float(formula(**{s.name: v for s, v in point.items()})))


def test_the_laminar_friction_factor_is_derived():
    assert r"\boxed{\lambda = \frac{64}{\mathrm{Re}}}" in bundled_solution("poiseuille-flow").render("md")


def test_a_smaller_flow_switches_to_the_laminar_law():
    solution = derive.solve(derive.load("smooth-turbulent-loss"), given={"Q": "4 L/s"})
    reynolds = 4 * 0.004 / (pi * 0.12 * 25e-6)
    assert values(solution)[1]["lambda"] == pytest.approx(64 / reynolds)
    assert "Colebrook" not in solution.render("md")
    assert not solution.warnings


@pytest.mark.parametrize(("height", "verdict"), [("5 m", "pas de cavitation"), ("6 m", "il y a cavitation")])
def test_the_verdict_follows_the_data(height, verdict):
    assert verdict in derive.solve(derive.load("cavitation-check"), given={"H": height}).render("md")


def test_every_question_is_worded_and_marked(name):
    assert all({"ask", "points"} <= question.keys() for question in read(PROBLEMS[name])["questions"])


def test_the_text_states_every_datum_that_varies(name):
    printed = set(re.findall(r"\{\{ (\S+) \}\}", PROBLEMS[name].read_text(encoding="utf-8")))
    assert ranges(name).keys() <= printed
    assert len(ranges(name)) >= 2


def ranges(name):
    """The least and greatest value of each datum that varies."""
    given = read(PROBLEMS[name])["given"]
    varied = {
        key: datum["vary"] for key, datum in given.items() if isinstance(datum, dict) and "vary" in datum
    }
    return {key: (v[0], v[-1]) if isinstance(v, list) else (v["from"], v["to"]) for key, v in varied.items()}


@pytest.mark.parametrize("first", [0, 1])
def test_opposite_ends_of_the_ranges_make_sense(name, first):
    data = {key: ends[(first + index) % 2] for index, (key, ends) in enumerate(ranges(name).items())}
    assert not derive.solve(name, given=data).warnings


def test_there_are_variants_enough_for_a_class(name):
    """Where there is calculus each draw is proved by numerical integration, so only CI draws all fifty."""
    exam = load_exam(name)
    family = exam.problems["1"]
    is_slow = any(outcome.setting.has_calculus for outcome in bundled_solved(name).outcomes)
    count = 3 if is_slow and os.environ.get("CI") != "true" else 50
    draws = [paper.problems[0][1] for paper in draw_papers(exam, count, 1)]
    assert family.size >= 50 and len({tuple(draw.numbers.values()) for draw in draws}) == count
    assert not compose(family.solved(draws[0])).warnings
