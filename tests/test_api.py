import doctest
import importlib.metadata
import io
import json
import zipfile

import pint
import pytest
import sympy as sp

import derive

P, P0, rho, g, h = sp.symbols("P P_0 rho g h")
GIVEN = {P0: "1 bar", rho: "1000 kg/m^3", g: "9.81 m/s^2", h: "5 m"}


def diver(given=GIVEN, equation=None, find=None):
    return derive.Problem(
        given=given,
        equations=[sp.Eq(P, P0 + rho * g * h) if equation is None else equation],
        questions=[derive.Question(find=find or {P: "bar"})],
    )


@pytest.mark.parametrize("name", derive.__all__)
def test_each_public_name_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(
        getattr(derive, name).__doc__, {"derive": derive}, name, None, 0
    )
    failed, attempted = doctest.DocTestRunner(verbose=False).run(example)
    assert attempted and not failed


def test_the_version_is_the_installed_one():
    assert derive.__version__ == importlib.metadata.version("derive-corrige")


def test_sympy_in_and_pint_and_sympy_out():
    answer = derive.solve(diver())[P]
    assert (answer.quantity + pint.Quantity(0, "Pa")).to("Pa").magnitude == pytest.approx(149050)
    assert answer.quantity.units == pint.Unit("bar")
    assert answer.formula == P0 + rho * g * h


def test_the_sheet_has_the_order_of_the_data_that_sympy_forgot():
    solution = derive.solve(diver())
    assert r"\boxed{P = P_0 + \rho g h}" in solution._repr_markdown_()
    assert solution.render("tex").startswith(r"\documentclass")


def test_a_file_and_python_give_the_same_sheet(tmp_path):
    path = tmp_path / "diver.yaml"
    path.write_text(
        "given: {P_0: 1 bar, rho: 1000 kg/m^3, g: 9.81 m/s^2, h: 5 m}\n"
        "equations: [P = P_0 + rho*g*h]\nquestions: [{find: {P: bar}}]\n"
    )
    assert json.loads(derive.solve(derive.load(path)).render("json")) == json.loads(
        derive.solve(diver()).render("json")
    )


def test_quantities_of_any_registry_text_and_expressions():
    units = pint.UnitRegistry()
    given = GIVEN | {h: 500 * units.cm, rho: units.Quantity(1, "g/cm**3")}
    solution = derive.solve(diver(given, P - P0 - rho * g * h, {P - P0: units.kPa}))
    assert solution[P - P0].quantity.magnitude == pytest.approx(49.05)
    assert derive.solve(diver(equation="P = P_0 + rho*g*h"), given={h: "10 m"})[
        "P"
    ].quantity.magnitude == pytest.approx(1.981)


def test_the_signs_of_sympy_symbols_pick_the_root_and_the_symbols_come_back():
    speed, depth = sp.Symbol("V", positive=True), sp.Symbol(r"h_{0}", positive=True)
    problem = derive.Problem(
        given={g: "9.81 m/s^2", depth: "m"},
        equations=[sp.Eq(speed**2, 2 * g * depth)],
        questions=[derive.Question([speed])],
    )
    answer = derive.solve(problem)[speed]
    assert answer.quantity is None
    assert answer.formula == sp.sqrt(2 * g * depth)


def test_calculus_in_sympy_and_temperatures():
    t, tau, later, start = sp.symbols("t tau t_1 T_0")
    T = sp.Function("T")
    problem = derive.Problem(
        given={tau: "1 s", later: "1 s", start: pint.Quantity(26.85, "degC")},
        equations=[sp.Eq(tau * T(t).diff(t), -T(t)), sp.Eq(T(0), start)],
        questions=[derive.Question({T(later): "°C"})],
    )
    assert derive.solve(problem)[T(later)].quantity.to("K").magnitude == pytest.approx(300 / 2.718281828)


def test_faults_are_refusals_that_name_their_equation():
    with pytest.raises(derive.Refusal, match="equations:1: unlike terms"):
        diver(equation=sp.Eq(P, P0 + h))
    with pytest.raises(derive.Refusal, match="already reduced"):
        diver(equation=sp.Eq(P, P))
    with pytest.raises(KeyError, match="they ask for P"):
        derive.solve(diver())[h]


def test_check_and_variants():
    report = derive.check("$P = P_0 + \\rho g h = 1.59$ bar", diver())
    assert [claim.verdict for claim in report.claims] == ["right", "wrong"]
    drawn = derive.variants(diver(GIVEN | {h: {"value": "5 m", "vary": [10, 20]}}), 2, 7)
    assert sorted(derive.solve(one)[P].quantity.magnitude for one in drawn) == pytest.approx([1.981, 2.962])


def test_an_exam_is_not_loaded_as_a_problem():
    with pytest.raises(derive.Refusal, match="this is an exam"):
        derive.load("fluids-exam")


VARIED = GIVEN | {h: {"value": "5 m", "vary": [10, 20]}}


def test_work_is_checked_from_a_path_or_an_open_file_and_never_overwritten(tmp_path):
    path = tmp_path / "work.txt"
    path.write_text("2 + 2 = 5", "utf-16")
    for work in (path, io.BytesIO(path.read_bytes())):
        assert derive.check(work).counts["wrong"] == 1
    with pytest.raises(derive.Refusal, match="overwrite"):
        derive.check(path).document("md").save(path)


def test_a_class_is_examined_and_marked_in_silence(tmp_path, capsys):
    (tmp_path / "class.txt").write_text("Made-up One\nMade-up Two\n")
    seen = []
    exam = derive.papers(
        diver(VARIED),
        tmp_path / "exam",
        class_list=tmp_path / "class.txt",
        progress=lambda *step: seen.append(step),
    )
    assert seen == [("Drawing", 1, 2), ("Drawing", 2, 2), ("Writing", 1, 2), ("Writing", 2, 2)]
    depths = [
        one["given"]["h"]["value"]
        for one in json.loads((exam.folder / "variants.json").read_text())["variants"]
    ]
    right = 1 + 0.0981 * depths[0]
    (tmp_path / "answers.csv").write_text(f"Name;P\nMade-up One;{right}\nMade-up Two;much\n")
    book = derive.mark(exam, tmp_path / "answers.csv", tmp_path / "marks")
    assert [(row.name, row.total, row.score.marks[0].outcome) for row in book.rows] == [
        ("Made-up One", 0.75, "no_unit"),
        ("Made-up Two", None, "unread"),
    ]
    assert [note.name for note in book.notes] == ["Made-up Two"]
    assert capsys.readouterr() == ("", "")


def test_a_job_is_cancelled_by_its_callback(tmp_path):
    def cancel(stage, done, total):
        if stage == "Exporting":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        derive.papers(diver(VARIED), tmp_path / "exam", count=2, formats="moodle", progress=cancel)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "options",
    [
        {"count": 0},
        {"count": None},
        {"formats": ["rtf"]},
        {"editions": ["key"]},
        {"tolerance": 2},
        {"seed": -1},
    ],
)
def test_the_options_of_papers_are_checked(options, tmp_path):
    with pytest.raises(derive.Refusal):
        derive.papers(diver(VARIED), tmp_path / "exam", **{"count": 2} | options)


def test_every_template_of_an_exam_may_be_the_teacher_s_and_is_read_again_when_edited(tmp_path):
    own = tmp_path / "mine"
    pages = [path for path in derive.templates(own) if path.parent.name == "exams"]
    assert len(pages) == 8
    for edit in ("first", "second"):
        for path in pages:
            path.write_text(f"{path.read_text()}\n{edit} {path.name.partition('.')[0]}")
        exam = derive.papers(
            diver(VARIED), tmp_path / edit, count=2, formats=["moodle", "qti"], templates=own
        )
        derive.mark(exam, exam.folder / "key.csv", exam.folder / "marks", templates=own)
        with zipfile.ZipFile(exam.folder / "qti.zip") as quiz:
            text = b"".join(map(quiz.read, quiz.namelist())).decode()
        text += "".join(
            path.read_text() for pattern in ("*.md", "*.xml") for path in exam.folder.rglob(pattern)
        )
        assert [path.name for path in pages if f"{edit} {path.name.partition('.')[0]}" not in text] == []


def test_one_datum_of_a_linked_set_may_be_changed():
    problem = derive.Problem(
        given={"a": "2 m", "b": "3 m"},
        vary={"tile": {"small": {"a": 2, "b": 3}, "large": {"a": 4, "b": 6}}},
        equations=["S = a*b"],
        questions=[derive.Question(["S"])],
    )
    assert derive.solve(problem, given={"a": "5 m"})["S"].quantity.magnitude == 15


def test_warnings_can_be_read_in_a_language_of_the_teacher_s_own():
    problem = derive.Problem(
        given={"a": "3 m"}, equations=["S = a^2"], require=["a < 1 m"], questions=[derive.Question(["S"])]
    )
    (warning,) = derive.solve(problem, language="de").warnings
    assert warning == derive.solve(problem).warnings[0]
