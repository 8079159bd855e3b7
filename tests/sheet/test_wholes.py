"""Vectors and complex numbers on the sheet, in the answers, and under the checker."""

import csv
import json
import re
from pathlib import Path

import pytest

import derive
from tests.support import solved, text, values

BEAM, LOAD = re.findall(
    r"```yaml\n(.*?)```", (Path(__file__).parents[2] / "docs/vectors.md").read_text("utf-8"), re.S
)


@pytest.fixture
def files(tmp_path):
    for name, source in (("beam", BEAM), ("load", LOAD)):
        (tmp_path / f"{name}.yaml").write_text(source, "utf-8")
    return tmp_path


def in_order(sheet, *pieces):
    places = [sheet.index(piece) for piece in pieces]
    return places == sorted(places)


def test_the_problems_of_the_manual():
    assert values(solved(BEAM)) == [-300, 400, 800]
    assert values(solved(LOAD)) == pytest.approx([4.2302, -1.8070, 4.6], rel=1e-4)  # 4.6 A at 30° - 53.13°


def test_the_law_then_its_vector_then_the_norm_and_direction(files):
    sheet = derive.solve(files / "beam.yaml").render()
    whole = r"\boxed{\vec{R} = \left(-300\, \vec{e}_{x} + 400\, \vec{e}_{y}\right)\ \mathrm{N}}"
    assert in_order(
        sheet,
        r"\vec{R} + \vec{P} = \vec{0}",
        r"\vec{R} = -\vec{P}",
        whole,
        r"500\ \mathrm{N}",
        r"127^{\circ}",
    )


@pytest.mark.parametrize(("language", "sign"), [("en", r"\times"), ("fr", r"\wedge")])
def test_the_sign_of_the_cross_product(files, language, sign):
    assert rf"{sign} \vec{{P}}" in derive.solve(files / "beam.yaml", language=language).render()


def test_complex_algebra_stays_in_complex_symbols(files):
    sheet = derive.solve(files / "load.yaml").render()
    assert in_order(
        sheet, r"Z = R + \mathrm{j}", r"I = \frac{U}{Z}", r"4.23 - 1.81\, \mathrm{j}", r"(-23.1^{\circ})"
    )
    assert "real part" not in sheet
    assert r"\underline{Z}" in derive.solve(files / "load.yaml", language="fr").render()


def test_json_has_the_components(files):
    whole, moment = json.loads(derive.solve(files / "beam.yaml").render("json"))["questions"][0]["answers"]
    assert (whole["name"], whole["value"], whole["formula"], moment["name"]) == ("R", None, None, "M.z")
    found = [(part["name"], part["si"], part["formula"]) for part in whole["components"]]
    assert found == [("R.x", -300, "-P.x"), ("R.y", 400, "-P.y"), ("R.z", 0, "0")]


def test_python_gives_arrays_and_complex_numbers(files):
    beam = derive.solve(files / "beam.yaml", given={"P": "(1, 2) kN"})
    assert list(beam["R"].quantity.m_as("kN")) == [-1, -2, 0]
    assert beam["R.y"].quantity.magnitude == -2000
    load = derive.solve(files / "load.yaml", given={"U": "(0 + 50j) V"})
    assert load["I"].quantity.magnitude == pytest.approx(50j / (30 + 40j))


def test_python_takes_them_too(files):
    import pint
    import sympy

    z, r, x, u, i = sympy.symbols("Z R X U I")
    volts = pint.Quantity(10j, "V")
    problem = derive.Problem(
        given={r: "3 ohm", x: "4 ohm", u: volts},
        equations=[sympy.Eq(z, r + sympy.I * x), sympy.Eq(u, z * i)],
        questions=[derive.Question({i: "A", sympy.re(z): "ohm"})],
        imaginary="i",
    )
    solution = derive.solve(problem)
    assert solution[i].quantity.magnitude == pytest.approx(10j / (3 + 4j))
    assert solution[sympy.re(z)].quantity.magnitude == 3
    beam = derive.solve(files / "beam.yaml", given={"P": pint.Quantity([1, 2], "N")})
    assert list(beam["R"].quantity.magnitude) == [-1, -2, 0]


def verdicts(files, name, work):
    results = derive.check(work, files / f"{name}.yaml")
    return [claim.verdict for claim in results.claims], [mark.outcome for mark in results.score.marks]


@pytest.mark.parametrize(
    "written",
    [
        r"$\vec R = -300 \vec i + Y \vec j\ \mathrm{N}$",
        r"$\vec{R} = (-300\,\vec{e}_x + Y\,\vec{e}_y)\ \mathrm{N}$",
        r"$\vec R = \begin{pmatrix} -300 \\ Y \end{pmatrix}\ \mathrm{N}$",
        "R = (-300, Y) N",
    ],
)
def test_the_checker_finds_the_wrong_component(files, written):
    assert verdicts(files, "beam", written.replace("Y", "400")) == (
        ["right"] * 2,
        ["right", "right", "missing"],
    )
    assert verdicts(files, "beam", written.replace("Y", "440")) == (
        ["right", "wrong"],
        ["right", "wrong", "missing"],
    )


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("I = 4.23 - 1.81j A", "I = 4.23 + 1.81j A"),
        (
            r"$\underline{I} = 4.60 \angle -23.1^\circ\ \mathrm{A}$",
            r"$\underline{I} = 4.60 \angle 83.1^\circ\ \mathrm{A}$",
        ),
        (r"$I = 4.60\,\mathrm{A} \angle 336.9^\circ$", r"$I = 4.90\,\mathrm{A} \angle 336.9^\circ$"),
        (r"$I = 4.60 e^{-0.404 j}\ \mathrm{A}$", r"$I = 4.60 e^{0.404 j}\ \mathrm{A}$"),
    ],
)
def test_the_checker_reads_each_form_of_a_complex_number(files, right, wrong):
    claims, marks = verdicts(files, "load", right)
    assert set(claims) == {"right"} and marks[:2] == ["right", "right"]
    claims, marks = verdicts(files, "load", wrong)
    assert "wrong" in claims and marks[1] != "right"


def test_a_bare_symbol_is_the_modulus(files):
    assert verdicts(files, "load", "I = 4.60 A") == (["right"], ["missing", "missing", "right"])


@pytest.mark.parametrize(
    "name", ["branch-anchoring", "guyed-mast", "motor-power-factor", "rankine-half-body"]
)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_sheet_earns_full_marks_and_raises_no_alarm(name, language):
    sheet = derive.solve(name, language=language).render()
    marked = derive.check(sheet, name)
    assert marked.score.got == marked.score.of
    assert not marked.counts["wrong"] and not derive.check(sheet).counts["wrong"]


def test_a_spreadsheet_is_marked_by_component(tmp_path):
    from click.testing import CliRunner

    from derive._cli import cli

    def run(*words):
        assert CliRunner().invoke(cli, list(map(str, words))).exit_code == 0

    run("variants", "guyed-mast", "-n", 1, "--format", "md", "-o", tmp_path / "papers")
    header, row = csv.reader((tmp_path / "papers/key.csv").read_text("utf-8-sig").splitlines())
    row[header.index("1 F.y (N)")] = "1"
    (tmp_path / "answers.csv").write_text("\n".join(map(",".join, (header, row))), "utf-8")
    run("mark", tmp_path / "papers", tmp_path / "answers.csv", "-o", tmp_path / "marks")
    _, marks = csv.reader((tmp_path / "marks/gradebook.csv").read_text("utf-8-sig").splitlines())
    assert float(marks[3]) == 5  # one of the three components of a question worth 3


def test_a_vector_on_the_way_is_given_whole():
    problem = """
given: {a: "(1, 0, 2) m", b: "(4, 5, 3) m", F: "(1, 2, 3) N"}
equations: [r = b - a, "M = cross(r, F)"]
questions: [{find: {M: N*m}}]
"""
    sheet = text(solved(problem))
    whole = r"= \left(3\, \vec{e}_{x} + 5\, \vec{e}_{y} + 1\, \vec{e}_{z}\right)"
    assert in_order(sheet, r"\vec{r} = \vec{b} - \vec{a}", whole, "M_x =")


def test_complex_quotients_are_worked_one_by_one_and_a_phase_keeps_its_degrees():
    problem = """
imaginary: j
given: {U: 10 V, Z_1: (1 + 2j) ohm, Z_2: (1 - 1j) ohm}
equations: [I = U/Z_1 + U/Z_2, phi = arg(I) - arg(U)]
questions:
  - find: {I: A, phi: deg}
  - conclude: [{when: phi > 0, says: it leads}, {says: it lags}]
"""
    sheet = text(solved(problem))
    terms = r"2 - 4\, \mathrm{j} + (5 + 5\, \mathrm{j})"
    assert in_order(sheet, terms, r"\arctan", r"\boxed{I", r"\arg(U) = 0", r"8.13^{\circ} > 0")
