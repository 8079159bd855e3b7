import json
import math

import openpyxl
import pytest

from tests.exams.variants.samples import SPRING, contents, rows_of, run, variants_in, written

# V = 2 m/s, Re = 1000, h = 0.064 × 500 × 4 / 20 = 6.4 m.
TUBE = """\
given: {Q: 0.6283185307 L/s, d: 20 mm, nu: 40 cSt, L: 10 m, g: 10 m/s^2}
equations: [Q = V*pi*d^2/4, Re = V*d/nu, f = 64/Re, h = f*L/d*V^2/(2*g)]
questions:
  - {find: {V: m/s}, points: 4}
  - {find: [Re], points: 4}
  - {find: {h: m}, points: 4}
"""


def marked(folder, problem, sheet, *options, count=1):
    """The gradebook's rows, and the report."""
    if not (folder / "papers").exists():
        run(
            "variants",
            written(folder / "p.yaml", problem),
            "-n",
            count,
            "--format=json",
            "-o",
            folder / "papers",
        )
    run(
        "mark",
        folder / "papers",
        written(folder / "answers.csv", sheet),
        "-o",
        folder / "marks",
        "--force",
        *options,
    )
    return rows_of(folder / "marks/gradebook.csv"), (folder / "marks/report.md").read_text("utf-8").replace(
        "\\", ""
    )


def marks_of(row):
    return " ".join(list(row.values())[6:])


@pytest.mark.parametrize(
    ("answers", "marks", "said"),
    [
        ("2 m/s;1000;6.4 m", "4 4 4", ""),
        ("V = 7,2 km/h;1×10^3;≈ 650 cm", "4 4 4", ""),
        ("2.05 m/s;1000;6.4 m", "0 4 4", "Close"),
        ("2;1000;6.4 Pa", "3 4 3", "unit is missing"),
        ("2 m/s;1000;6.4 cm", "4 4 3", "unit is wrong"),
        ("0.5 m/s;250;1.6 m", "0 4 4", "A radius and a diameter"),
        ("0.5 m/s;250;7 m", "0 4 0", "no usual slip"),
        ("2 m/s;100;64 m", "4 0 4", "power of ten"),
        ("-2 m/s;1000;", "0 4 0", "3 h. No answer"),
        ("0 m/s;0;0 m", "0 0 0", ""),
        ("about two;250;6.4 m", "? ? 4", "“about two”. It could not be read"),
        ("2 m/s;1,000;6.4 m", "4 ? 4", "could not be read"),
        ("=1+1;1000;6.4 m", "? 4 4", "could not be read"),
        ("2 m/s or 3 m/s = 2 m/s;1000;6.4 m", "? 4 4", "could not be read"),
    ],
)
def test_answers_are_marked_with_follow_through(tmp_path, answers, marks, said):
    (row,), report = marked(tmp_path, TUBE, f"Version;V;Re;h\n1;{answers}")
    assert marks_of(row) == marks
    assert said in report
    assert row["Left open"] == str(marks.count("?"))


def test_follow_through_goes_through_an_iteration(tmp_path):
    problem = """
given: {V: 2 m/s, d: 0.1 m, nu: 1e-6 m^2/s, L: 100 m, g: 10 m/s^2}
equations: [Re = V*d/nu, 1/sqrt(f) = -2*log10(2.51/(Re*sqrt(f))), h = f*L/d*V^2/(2*g)]
questions: [{find: [Re]}, {find: {h: m}}]
"""
    f = 0.02
    for _ in range(50):
        f = (-2 * math.log10(2.51 / (2e4 * math.sqrt(f)))) ** -2
    assert marks_of(marked(tmp_path, problem, f"Version;Re;h\n1;20000;{200 * f:.3} m")[0][0]) == "0 1"
    assert marks_of(marked(tmp_path, problem, f"Version;Re;h\n1;20000;{230 * f:.3} m")[0][0]) == "0 0"


@pytest.mark.parametrize(
    ("given", "equation", "find", "right", "wrong"),
    [
        ("{T_0: 20 °C, Delta_T: 5 K}", "T = T_0 + Delta_T", "T: °C", "298.15 K", "300 K"),
        ("{T_0: 20 °C, T_1: 25 °C}", "Delta_T = T_1 - T_0", "Delta_T: K", "5 °C", "278 K"),
        ("{omega: 157.08 rad/s}", "omega = 2*pi*N", "N: tr/min", "25 tr/s", "157 tr/s"),
        ("{a: 3 W, b: 4 W}", "eta = a/b", "eta: '%'", "0.75", "57 %"),
        ("{a: 1 m, b: 1 m}", "theta = atan(a/b)", "theta: deg", "0.785 rad", "50°"),
        ("{a: 101}", "n = 2*a", "n: whole", "202", "203"),
        ("{a: m, b: m}", "S = a*b/2", "S: m^2", "0.5*b*a", "a*b"),
    ],
)
def test_kinds_of_answers(tmp_path, given, equation, find, right, wrong):
    problem = f"given: {given}\nequations: [{equation}]\nquestions: [{{find: {{{find}}}}}]"
    assert marks_of(marked(tmp_path, problem, f"Version;1\n1;{right}")[0][0]) == "1"
    assert marks_of(marked(tmp_path, problem, f"Version;1\n1;{wrong}")[0][0]) in "0?"


@pytest.mark.parametrize(
    ("answer", "mark"),
    [("It is Laminar.", "1"), ("it is turbulent", "0"), ("not turbulent", "1"), ("smooth", "?")],
)
def test_a_conclusion_is_marked_where_it_is_plain(tmp_path, answer, mark):
    problem = TUBE + "  - conclude: [{when: Re < 2000, says: it is laminar}, {says: it is turbulent}]"
    (row,), _ = marked(tmp_path, problem, f"Version;V;Re;h;4 conclusion\n1;2 m/s;1000;6.4 m;{answer}")
    assert marks_of(row) == f"4 4 4 {mark}"


@pytest.mark.parametrize(
    ("answer", "mark"), [("it is laminar", "2"), ("it is turbulent", "0"), ("smooth", "?")]
)
def test_a_conclusion_beside_an_answer_has_its_own_share(tmp_path, answer, mark):
    cases = "conclude: [{when: Re < 2000, says: it is laminar}, {says: it is turbulent}]"
    problem = TUBE.replace("{find: [Re], ", f"{{find: [Re], {cases}, ")
    (row,), _ = marked(tmp_path, problem, f"Version;V;Re;2 conclusion;h\n1;2 m/s;1000;{answer};6.4 m")
    assert marks_of(row) == f"4 2 {mark} 4"


@pytest.mark.parametrize(
    "headings", ["1 V (m/s);2 Re;3 h [cm]", "Q1 (m/s);Q2;Question 3 (cm)", "v(m/s);RE;1.3 h (cm)"]
)
def test_a_heading_may_hold_the_unit(tmp_path, headings):
    assert marks_of(marked(tmp_path, TUBE, f"Version;{headings}\n001;2;1000;640")[0][0]) == "4 4 4"


def test_the_tolerance_and_the_penalty_can_be_set(tmp_path):
    options = "--tolerance", "5%", "--unit-penalty", "0.5"
    assert marks_of(marked(tmp_path, TUBE, "Version;V;Re;h\n1;2.1 m/s;1000;6.4", *options)[0][0]) == "4 4 2"


def test_the_feedback_takes_the_teachers_own_phrases(tmp_path):
    written(tmp_path / "own/languages/en.yaml", "mark: {outcome: {right: Well done.}}")
    marked(tmp_path, TUBE, "Version;V\n1;2 m/s", "--templates", tmp_path / "own")
    feedback = (tmp_path / "marks/feedback/001.md").read_text("utf-8")
    assert r"| 1 | 2 m/s | $V = 2.00\ \mathrm{m/s}$ | 4/4 | Well done. |" in feedback


def test_a_column_that_is_not_read_scores_no_zero(tmp_path):
    (row,), report = marked(tmp_path, TUBE, "Version;V;Re;loss\n1;2 m/s;1000;6.4 m")
    assert marks_of(row) == "4 4 ?" and "“loss” names no single answer" in report


@pytest.fixture
def named(tmp_path):
    """Five students' papers, and the right answers of each."""
    names = written(
        tmp_path / "class.csv", "Name;ID\nZoé Digue;1\nJean Bief;2\nJean Bief;3\n=1+1;4\nAl Canal;5"
    )
    run("variants", written(tmp_path / "p.yaml", SPRING), "--class", names, "-o", tmp_path / "papers")
    (tmp_path / "p.yaml").unlink()
    data = [[variant["given"][name]["si"] for name in "kx"] for variant in variants_in(tmp_path / "papers")]
    return [f"{k * x:.3g} N;{k * x * x / 2:.3g} J" for k, x in data]


def test_a_class_with_its_troubles(tmp_path, named):
    rows = [
        f"DIGUE zoe;;{named[0]}",
        f"Jean Bief;;{named[1]}",
        f"Jean Bief;3;{named[0]}",
        f"Nobody;;{named[3]}",
    ]
    book, report = marked(tmp_path, "", "\n".join(["Name;ID;F;E", *rows, f"=1+1;4;{named[3]}"]))
    assert [(row["Name"], row["Total"]) for row in book][:2] == [("Zoé Digue", "3"), ("Jean Bief", "")]
    assert [(row["Name"], row["Total"]) for row in book][3:] == [("'=1+1", "3"), ("Al Canal", "")]
    assert "Row 3 (Jean Bief) is not marked" in report and "002 Jean Bief, 003 Jean Bief" in report
    assert "Row 5 (Nobody) is not marked" in report
    assert "| 003 | Jean Bief | 1 F and 2 E: wrong for this paper, but right for 001 Zoé Digue." in report
    assert "| 005 | Al Canal | No work was found." in report
    assert {path.name for path in (tmp_path / "marks/feedback").iterdir()} == {
        "001-Zoé-Digue.md", "003-Jean-Bief.md", "004-1-1.md",
    }  # fmt: skip
    sheet = openpyxl.load_workbook(tmp_path / "marks/gradebook.xlsx", data_only=True).active
    assert [cell.value for cell in sheet[5]][:6] == ["004", "=1+1", "4", 3, 3, 0]


@pytest.mark.parametrize(
    "rows", ["1;Al Canal;{0}", "1;Someone Else;{0}", "77;Zoé Digue;{0}", "1;;{0}\n1;;{1}"]
)
def test_a_row_of_doubtful_owner_is_not_marked(tmp_path, named, rows):
    book, report = marked(tmp_path, "", "Version;Name;F;E\n" + rows.format(*named))
    assert not any(row["Total"] for row in book) and ("is not marked" in report or "None is marked" in report)


def test_papers_with_no_name_may_be_shared(tmp_path):
    book, _ = marked(tmp_path, TUBE, "Version;Name;V;Re;h\n1;Al;2 m/s;1000;6.4 m\n1;Bo;2 m/s;;")
    assert [(row["Name"], row["Total"]) for row in book] == [("Al", "12"), ("Bo", "4")]


def test_the_blank_workbook_is_filled_in_and_marked(tmp_path, named):
    book = openpyxl.load_workbook(tmp_path / "papers/to-mark.xlsx")
    force, energy = (float(answer.split()[0]) for answer in named[0].split(";"))
    book.active["D2"], book.active["E2"], book.active["D3"] = force, energy, "=D2*2"
    book.save(tmp_path / "filled.xlsx")
    run("mark", tmp_path / "papers/variants.json", tmp_path / "filled.xlsx", "-o", tmp_path / "marks")
    assert list(map(marks_of, rows_of(tmp_path / "marks/gradebook.csv")))[:3] == ["1 2", "? 0", "? ?"]


def test_marks_are_not_overwritten_unasked(tmp_path):
    marked(tmp_path, TUBE, "Version;V\n1;2 m/s")
    before = contents(tmp_path / "marks")
    arguments = "mark", tmp_path / "papers", tmp_path / "answers.csv", "-o", tmp_path / "marks"
    assert "--force" in run(*arguments, status=2).stderr
    assert contents(tmp_path / "marks") == before


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[:-30], "cut short"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "format 2"),
        (lambda text: text.replace('"unit": "mm", ', ""), "parts of it are missing"),
        (lambda text: text.replace('"value": 20,', '"value": 25,'), "do not follow from its data"),
        (lambda text: json.dumps([1]), "not a manifest"),
    ],
)
def test_a_damaged_manifest_is_refused(tmp_path, change, message):
    marked(tmp_path, TUBE, "Version;V\n1;2 m/s")
    manifest = tmp_path / "papers/variants.json"
    written(manifest, change(manifest.read_text("utf-8")))
    assert message in run("mark", manifest, tmp_path / "answers.csv", "-o", tmp_path / "new", status=2).stderr
