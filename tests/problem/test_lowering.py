"""Vectors and complex numbers: expected values come from numpy and cmath."""

import cmath
import math
import random
import re
import subprocess
import sys

import numpy as np
import pytest

from derive._math.parser import parse_expression
from derive._math.text import to_text
from derive._solver import whole_proof
from tests.support import document, model_of, refusal, solved, text, values


def problem(given, equations, find, assume="", **keys):
    return document("", equations, find, assume, **keys) | {"given": given}


def circuit(given, equations, find, assume=""):
    return problem(given, equations, find, assume, imaginary="j")


def parts(*numbers):
    return pytest.approx([part for z in numbers for part in (z.real, z.imag)], rel=1e-9, abs=1e-12)


@pytest.mark.parametrize("written", ["F.x^2", "cross(r, F).z", "(a + b).y", "dot(vector(1, -2, z), v.x*n)"])
def test_the_notation_reads_back(written):
    assert to_text(parse_expression(written)) == written


@pytest.mark.parametrize(
    ("written", "language", "si"),
    [
        ("(3, -4, 12) kN", "en", [3e3, -4e3, 12e3]),
        ("(3,4) m", "en", [3, 4]),
        ("(1,5 ; 2) cm", "fr", [0.015, 0.02]),
        ("(1,5, 2,5) m", "fr", [1.5, 2.5]),
        ("(2e-3 - 4j) ohm", "en", [2e-3, -4]),
        ("(j*2 + 1) ohm", "en", [1, 2]),
        ("-5j mA", "en", [0, -5e-3]),
        ("230 V ∠ 30°", "en", [230, math.pi / 6]),
        ("2 ∠ -90° kV", "en", [2e3, -math.pi / 2]),
    ],
)
def test_data(written, language, si):
    model = model_of(problem({"a": written}, "b = 2*a", "b", language=language, imaginary="j"))
    assert [given.si for given in model.given.values()] == pytest.approx(si)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("cross(a, cross(b, c))", lambda a, b, c: np.cross(a, np.cross(b, c))),
        ("dot(a, b)*c - a/norm(b - c)", lambda a, b, c: a @ b * c - a / np.linalg.norm(b - c)),
        (
            "cross(a + b, c).y*vector(1, a.z, 2)",
            lambda a, b, c: np.cross(a + b, c)[1] * np.array([1, a[2], 2]),
        ),
    ],
)
def test_vector_formulas(formula, expected):
    a, b, c = np.random.default_rng(1).integers(1, 9, (3, 3)) * [1, -1, 1]
    given = {name: str(tuple(map(int, own))) for name, own in zip("abc", (a, b, c), strict=True)}
    assert values(solved(problem(given, [f"v = {formula}"], "v"))) == pytest.approx(expected(a, b, c))


def random_formula(draw, depth):
    if not depth:
        return draw.choice(["a", "b", "x", "(j*x)", "(x + j)"])
    shape = draw.choice(
        ["(U + V)", "(U*V)", "(U/V)", "(U - 2*V)", "U^2*V", "U^5/V", "conj(U)/V", "abs(U)*V", "arg(a*U)*V"]
        + [f"{name}(a*U/4)*V" for name in ("exp", "ln", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh")]
    )
    return (
        "(" + shape.replace("U", random_formula(draw, depth - 1)).replace("V", random_formula(draw, 0)) + ")"
    )


@pytest.mark.parametrize("seed", range(30))
def test_complex_formulas(seed):
    formula = random_formula(random.Random(seed), 2) + "*b"
    names = vars(cmath) | {"ln": cmath.log, "arg": cmath.phase, "conj": lambda z: z.conjugate()}
    expected = eval(
        formula.replace("^", "**"), names | {"a": 0.7 - 0.4j, "b": -0.3 + 0.9j, "x": 0.6, "j": 1j}
    )
    given = {"a": "(0.7 - 0.4j)", "b": "(-0.3 + 0.9j)", "x": "0.6"}
    assert values(solved(circuit(given, [f"w = {formula}"], "w"))) == parts(expected)


def test_a_plane_problem_has_forces_in_its_plane_and_rotations_across_it():
    given = {"r": "(2, 1) m", "v": "(-3, 6) m/s"}
    found = solved(problem(given, ["v = cross(omega, r)", "a = cross(omega, v)"], "omega; a"))
    assert {answer.target.name: answer.value for answer in found.answers} == {
        "omega.z": 3,
        "a.x": -18,
        "a.y": -9,
    }


def test_a_vector_known_by_its_norm():
    source = problem({"w": "(3, 0) m/s", "c": "5 m/s"}, "v = b + w; norm(b) = c; v.x = 0", "b", "v.y > 0")
    assert values(solved(source)) == pytest.approx([-3, 4])


def test_a_null_component_of_one_question_is_not_null_in_another():
    questions = [{"find": ["a"]}, {"given": {"a": "(0, 1) m/s^2"}, "find": ["F"]}]
    source = problem({"F": "(3, 4) N", "m": "2 kg"}, "F = m*a", "a") | {"questions": questions}
    assert values(solved(source)) == [1.5, 2, 0, 2]


def test_components_may_have_the_authors_names():
    source = problem({"P": "(3, -4) N", "F_y": "6 N"}, ["F = vector(F_x, F_y)", "dot(F, P) = 0"], "F")
    assert values(solved(source)) == [8, 6]


def test_a_differential_equation_in_a_vector():
    given = {"v_0": "(10, 20) m/s", "g": "(0, -10) m/s^2", "k": "0.2 1/s", "T": "2 s"}
    found = solved(problem(given, ["diff(v(t), t) = g - k*v(t)", "v(0) = v_0"], "v(T)"))
    assert values(found) == pytest.approx([10 * math.exp(-0.4), -50 + 70 * math.exp(-0.4)])


@pytest.mark.parametrize("count", [2, 3, 4])
def test_a_ladder_of_meshes(count):
    currents = ["0", *(f"I_{n}" for n in range(1, count + 1)), "0"]
    equations = [
        f"{'E' if n == 1 else 0} = R*{currents[n]} + j*X*(2*{currents[n]} - {currents[n - 1]} - {currents[n + 1]})"
        for n in range(1, count + 1)
    ]
    matrix = (5 + 16j) * np.eye(count) - 8j * (np.eye(count, k=1) + np.eye(count, k=-1))
    expected = np.linalg.solve(matrix, np.eye(count)[0] * cmath.rect(10, math.pi / 6))
    given = {"E": "10 V ∠ 30°", "R": "5 ohm", "X": "8 ohm"}
    assert values(solved(circuit(given, equations, f"I_{count}"))) == parts(expected[-1])


COIL = {"R": "10 ohm", "L": "20 mH", "C": "5 uF"}


@pytest.mark.parametrize(
    ("equations", "expected"),
    [
        ("Z = R + j*L*omega + 1/(j*C*omega); im(Z) = 0", math.sqrt(1e7)),
        ("1/Z = 1/(R + j*L*omega) + j*C*omega; im(Z) = 0", math.sqrt(1e7 - 500**2)),
        ("Z = 1/(j*C*omega); H = Z/(R + Z); abs(H) = 1/2", math.sqrt(3) / 5e-5),
        ("Z = R + j*L*omega; arg(Z^2) = 120 deg", 500 * math.sqrt(3)),
        ("A*R/(R + j*L*omega + 1/(j*C*omega)) = 2", math.sqrt(1e7)),
    ],
)
def test_a_real_unknown_inside_complex_formulas(equations, expected):
    assert values(solved(circuit(COIL, equations, "omega", "omega > 0"))) == pytest.approx([expected])


def test_real_unknowns_in_a_bracket_are_the_parts_of_a_quotient():
    found = solved(circuit({"U": "10 V", "I": "(3 - 4j) A"}, "U = (R + j*X)*I", "R; X"))
    assert values(found) == parts(10 / (3 - 4j))
    assert r"Z = \frac{U}{I}" in text(found)


def test_an_exponent_may_hold_operators_and_functions():
    given = {"a": "(1, 2)", "z": "(1 + 2j)", "c": "3"}
    equations = "p = c^dot(a, a); q = c^im(z); r = dot(vector(1, 2), vector(3, 4))^2; n(x) = x^2; s = 2^n(c)"
    assert values(solved(circuit(given, equations, "p; q; r; s"))) == pytest.approx([3**5, 9, 121, 2**9])
    assert values(solved(circuit(given, "w = z^j", "w"))) == parts((1 + 2j) ** 1j)


def test_a_null_datum_leaves_no_trace():
    found = solved(problem({"a": "(0, 0) m", "b": "(3, 4) m"}, "d = norm(b - a) + norm(a)", "d"))
    assert values(found) == [5] and "a_x" not in text(found)


def test_a_bridge_in_letters():
    given = {"R_1": "ohm", "C": "F", "R_2": "ohm", "R_3": "ohm", "omega": "rad/s"}
    found = solved(circuit(given, "1/Z_1 = 1/R_1 + j*omega*C; Z = R + j*omega*L; Z_1*Z = R_2*R_3", "R; L"))
    assert [to_text(answer.formula) for answer in found.answers] == ["R_2*R_3/R_1", "R_2*R_3*C"]


@pytest.mark.parametrize(("side", "root"), [("> 0", 2 + 1j), ("< 0", -2 - 1j)])
def test_a_condition_picks_a_complex_root(side, root):
    source = circuit({"w": "(3 + 4j)", "s": "1"}, "z^2 = s*w", "z", f"re(z) {side}")
    assert values(solved(source)) == parts(root)


def test_the_argument_of_a_negative_number_is_half_a_turn():
    assert values(solved(circuit({"R": "2 ohm"}, "Z = j*j*R; Y = 1/Z", "arg(Y)"))) == [math.pi]


def test_names_that_the_file_defines_keep_their_meaning():
    given = {"F": "(3, 4) N", "L": "2 m", "a": "1 m", "j": "3"}
    assert values(solved(problem(given, "norm(x) = x/L; G = j*F*norm(a)", "G.x"))) == [4.5]
    assert values(solved(document("T = 5 j", "t = T", "t in h"))) == [120]
    assert values(solved(document("a = 3; cross = 2", "dot(x) = x^2; b = dot(a)*cross", "b"))) == [18]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("R + W + m = 0", "W is a vector and m is a scalar"),
        ("R = W*d", r"dot\(W, d\) or cross\(W, d\)"),
        ("R = m/W", r"Write norm\(W\)"),
        ("R = dot(m, W)", "m is a scalar"),
        ("R = m.x", "m is given as a scalar"),
        ("R = W + d", "W is in N, but d is in m"),
        ("R*k = W", "which of R and k is the vector"),
        ("R = j*W", "real components"),
        ("R = W.r", "there is no axis r"),
        ("R = max(j*m, m)", "only computed on real numbers"),
    ],
)
def test_what_is_ill_posed_is_refused_at_its_line(line, words):
    found = refusal(f"""
        imaginary: j
        given: {{W: "(0, -4) N", d: "(1, 2) m", m: 3 N}}
        equations:
          - {line}
        questions: [{{find: [R]}}]
    """)
    assert re.match(f"problem.yaml:4: .*{words}", str(found))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (circuit({"R": "1 ohm"}, "Z = R + j*R", "Z", "Z > 0"), "complex numbers have no order"),
        (problem({"W": "(1, 2) N"}, "R = W", "R", "R > 0"), "vectors have no order"),
        (problem({"Z": "(3 + 4j) ohm"}, "Y = 1/Z", "Y"), "imaginary: j"),
        (circuit({"j": "2"}, "Y = j", "Y"), "j is the imaginary unit"),
        (problem({"W": "(1,5) N"}, "R = W", "R", language="fr"), "two or three components"),
        (circuit({"U": "2 V ∠ 30"}, "R = U", "R"), "an angle with its unit"),
        (circuit({"w": "(3 + 4j)"}, "z^2 = w", "z"), "assume: [re(z) > 0]"),
        (problem({"W": {"value": "(1, 2) N", "vary": [1, 2]}}, "R = W", "R"), "only a real number can vary"),
    ],
)
def test_refusals_give_their_remedy(source, words):
    assert words in refusal(source).message


def test_the_proof_catches_a_wrong_lowering(monkeypatch):
    right = whole_proof.with_wholes
    monkeypatch.setattr(whole_proof, "with_wholes", lambda model, reals: right(model, {**reals, "M.z": 2.0}))
    source = problem({"r": "(1, 2) m", "F": "(3, 4) N"}, ["M = cross(r, F)"], "M")
    assert "does not satisfy M = cross(r, F)" in refusal(source).message


def test_a_scalar_problem_imports_none_of_this():
    code = "import derive, sys; derive.solve('siphon').render()"
    code += "; print([name for name in sys.modules if 'lowering' in name or 'whole' in name])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
