import json
import sys
import textwrap

import openpyxl
import pytest
from pypdf import PdfReader

from derive._cli import terminal
from derive._exams import merging, publishing, workers
from tests.exams.variants.samples import EXCHANGE, PIPE, SPRING, contents, rows_of, run, variants_in, written


@pytest.fixture
def spring(tmp_path):
    return written(tmp_path / "spring.yaml", SPRING)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def class_of(folder, *names):
    return written(folder / "class.csv", "\n".join(["Name", *names]))


def test_the_paper_the_solution_the_key_and_the_manifest_agree(spring, out):
    result = run("variants", spring, "-n", 5, "-o", out)
    forces = []
    for variant, row in zip(variants_in(out), rows_of(out / "key.csv"), strict=True):
        k, x = (variant["given"][name]["value"] for name in "kx")
        forces.append(k * x / 100)
        paper, solution = (
            (out / own / f"{variant['id']}.md").read_text("utf-8") for own in ("statement", "solution")
        )
        assert rf"${k}\ \mathrm{{N/m}}$ is stretched by ${x}\ " in paper and "boxed" not in paper
        assert rf"\boxed{{F = {row['1 F (N)']}\ " in solution
        assert (
            float(row["1 F (N)"]) == pytest.approx(forces[-1]) == variant["questions"][0]["answers"][0]["si"]
        )
    least, _, median, _, greatest = sorted(forces)
    assert f"1 F {least:g} {median:g} {greatest:g} N 5 of 5" in " ".join(result.stdout.split())
    answers, data = openpyxl.load_workbook(out / "key.xlsx").worksheets
    assert [cell.value for cell in answers["D"]][1:] == pytest.approx(forces)
    assert [cell.value for cell in data[1]][3:] == ["k (N/m)", "x (cm)"]


def test_every_format_and_edition(spring, out):
    formats, editions = ("md", "tex", "html", "pdf", "docx"), ("statement", "solution", "answers", "marking")
    options = [*(f"--format={form}" for form in formats), *(f"--edition={edition}" for edition in editions)]
    run("variants", spring, "-n", 1, "-o", out, *options)
    assert contents(out).keys() >= {f"{edition}/001.{form}" for edition in editions for form in formats}


def test_a_name_stays_text(spring, out, tmp_path):
    names = ["=1+1", "../../x", "@SUM(A1)", "<b>{{ k }}</b> $x$", "CON", "é" * 150]
    run("variants", spring, "--class", class_of(tmp_path, *names), "-o", out)
    assert {path.name for path in tmp_path.iterdir()} == {"out", "spring.yaml", "class.csv"}
    assert sorted(path.name for path in (out / "statement").iterdir())[:2] == ["001-1-1.md", "002-x.md"]
    assert [row["Name"] for row in rows_of(out / "key.csv")][:3] == ["'=1+1", "../../x", "'@SUM(A1)"]
    cells = openpyxl.load_workbook(out / "key.xlsx").active["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]
    assert "<b>" not in next((out / "statement").glob("004*")).read_text("utf-8")


def test_a_late_student_changes_no_other_paper(spring, out, tmp_path):
    run("variants", spring, "--class", class_of(tmp_path, "Bo", "Cy"), "-o", out, "--seed", 9)
    written(out / "statement/001-Bo.md", "edited by the teacher")
    before, drawn = contents(out), variants_in(out)
    run("variants", spring, "--class", class_of(tmp_path, "Al", "Bo", "Cy"), "-o", out, "--add")
    after = contents(out)
    assert variants_in(out)[:2] == drawn
    assert after.keys() - before.keys() == {"statement/003-Al.md", "solution/003-Al.md"}
    assert {name for name in before if before[name] != after[name]} == {
        "variants.json",
        "key.csv",
        "key.xlsx",
        "to-mark.xlsx",
    }


def test_answers_typed_into_the_blank_table_survive_another_run(spring, out):
    run("variants", spring, "-n", 2, "-o", out)
    book = openpyxl.load_workbook(out / "to-mark.xlsx")
    book.active["D2"] = 12
    book.save(out / "to-mark.xlsx")
    assert "has been filled in" in run("variants", spring, "-n", 3, "-o", out, "--force").stderr
    assert openpyxl.load_workbook(out / "to-mark.xlsx").active["D2"].value == 12


def test_nothing_is_added_to_other_papers(spring, out):
    run("variants", spring, "-n", 2, "-o", out)
    before = contents(out)
    assert (
        "another seed" in run("variants", spring, "-n", 3, "-o", out, "--add", "--seed", 5, status=2).stderr
    )
    written(spring, SPRING.replace("F*x/2", "F*x"))
    assert "other problems" in run("variants", spring, "-n", 3, "-o", out, "--add", status=2).stderr
    assert contents(out) == before


def test_papers_are_replaced_only_when_asked_and_then_wholly(spring, out):
    run("variants", spring, "-n", 3, "-o", out)
    written(out / "statement/notes.md", "mine")
    before = contents(out)
    assert "--force" in run("variants", spring, "-n", 2, "-o", out, "--seed", 2, status=2).stderr
    assert contents(out) == before
    run("variants", spring, "-n", 2, "-o", out, "--seed", 2, "--force")
    assert before.keys() - contents(out).keys() == {"statement/003.md", "solution/003.md"}


def test_a_file_of_the_teachers_is_not_overwritten(spring, out):
    written(out / "key.csv", "mine")
    assert "key.csv" in run("variants", spring, "-n", 2, "-o", out, status=2).stderr
    assert contents(out) == {"key.csv": b"mine"}


def test_an_edited_manifest_deletes_nothing_outside_its_folder(spring, out):
    run("variants", spring, "-n", 1, "-o", out)
    manifest = json.loads((out / "variants.json").read_text("utf-8"))
    written(out / "variants.json", json.dumps(manifest | {"files": ["../spring.yaml", str(spring)]}))
    run("variants", spring, "-n", 1, "-o", out, "--force")
    assert spring.exists()


@pytest.mark.parametrize("options", [["-n", 244], ["-n", 10_001], [], ["-n", 2, "--tolerance", "0.02"]])
def test_a_refusal_writes_nothing(spring, out, options):
    run("variants", spring, "-o", out / "inner", *options, status=2)
    assert not out.exists()


def test_an_interruption_leaves_the_folder_as_it_was(spring, out, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    run("variants", spring, "-n", 3, "-o", out)
    before = contents(out)
    monkeypatch.setattr(publishing.Key, "spread", interrupt)
    run("variants", spring, "-n", 3, "-o", out, "--seed", 2, "--force", status=1)
    assert contents(out) == before
    run("variants", spring, "-n", 3, "-o", out / "new", status=1)
    assert not (out / "new").exists()


def test_a_file_that_cannot_be_replaced_stops_the_run_before_any_other_is(spring, out):
    run("variants", spring, "-n", 3, "-o", out)
    (out / "key.xlsx").unlink()
    (out / "key.xlsx").mkdir()
    before = contents(out)
    assert (
        "key.xlsx: cannot write"
        in run("variants", spring, "-n", 3, "-o", out, "--seed=2", "--force", status=2).stderr
    )
    assert contents(out) == before


def test_merged_papers_each_start_on_a_fresh_sheet_in_volumes(spring, out, monkeypatch):
    monkeypatch.setattr(merging, "PAPERS_A_VOLUME", 2)
    run("variants", spring, "-n", 3, "-o", out, "--format=pdf", "--edition=statement")
    pages = [
        page.extract_text() for own in ("", "-2") for page in PdfReader(out / f"statement{own}.pdf").pages
    ]
    assert pages[1::2] == ["", "", ""]
    assert all(f"00{number}" in page for number, page in enumerate(pages[::2], 1))


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_the_number_of_cores_changes_nothing(tmp_path, monkeypatch):
    def made(name):
        run("variants", problem, "-n", 12, "-o", tmp_path / name, "--format=md", "--format=qti")
        return {name: own for name, own in contents(tmp_path / name).items() if not name.endswith(".xlsx")}

    problem, shared, spread = written(tmp_path / "p.yaml", PIPE + EXCHANGE), workers.Workers._shared, []
    monkeypatch.setattr(workers, "cores", lambda: 1)
    alone = made("alone")
    monkeypatch.setattr(workers, "cores", lambda: 2)
    monkeypatch.setattr(workers, "START_SECONDS", 0)
    monkeypatch.setattr(workers, "_SAMPLE_SECONDS", 0)
    monkeypatch.setattr(workers.Workers, "_shared", lambda *given: spread.append(1) or shared(*given))
    for fork in {False, sys.platform == "linux"}:
        monkeypatch.setattr(workers, "_may_fork", lambda fork=fork: fork)
        spread.clear()
        assert made(f"together-{fork}") == alone
        assert len(spread) == 6  # drawing and exporting each form, the papers, and the key


def test_a_long_task_shows_its_progress_on_a_terminal(monkeypatch, capsys):
    monkeypatch.setattr(terminal, "PATIENCE_SECONDS", -1)
    terminal.ProgressLine()("Drawing", 5, 5)
    assert not capsys.readouterr().err
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    terminal.ProgressLine()("Drawing", 5, 5)
    assert "5/5" in capsys.readouterr().err


@pytest.mark.parametrize(("language", "said"), [("en", "“Version 001”"), ("fr", "Sujet 001")])
def test_the_statement_may_say_how_to_hand_in(tmp_path, language, said):
    run(
        "variants",
        written(tmp_path / "p.yaml", SPRING),
        "-n",
        1,
        "-o",
        tmp_path,
        "--hand-in",
        "--language",
        language,
    )
    statement, solution = (
        (tmp_path / name / "001.md").read_text("utf-8") for name in ("statement", "solution")
    )
    assert said in statement.partition("notebook")[2] and "notebook" not in solution


def test_a_draw_with_endless_roots_is_kept_and_warned_of(tmp_path, out):
    text = """
        given:
          A: 2 cm
          y: 1 cm
          f: {value: 50 Hz, vary: [50, 55, 60]}
        equations: [y = A*sin(2*pi*f*t)]
        assume: [t > 0.03 s]
        questions: [{find: {t: ms}}]
    """
    result = run("variants", written(tmp_path / "swing.yaml", textwrap.dedent(text)), "-n", 3, "-o", out)
    assert sorted(variant["given"]["f"]["value"] for variant in variants_in(out)) == [50, 55, 60]
    assert "problem 1 may have another answer" in result.stderr
    assert all("Endless values" in path.read_text("utf-8") for path in (out / "solution").glob("*.md"))
