import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from derive._cli import cli

PROBLEM = "language: fr\ngiven: {h: 2 m, L: m}\nequations: [x = 3*h, y = L + x]\nquestions: [{find: {x: cm, y: m}}]\n"


@pytest.fixture
def problem(tmp_path):
    path = tmp_path / "é.yaml"
    path.write_text(PROBLEM, "utf-8")
    return path


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)))


def test_json_has_values_units_and_formulas_in_the_data(problem):
    data = json.loads(run("solve", problem, "--format", "json", "--set", "h=1").stdout)
    x, y = data["questions"][0]["answers"]
    assert (data["format"], data["warnings"]) == (1, [])
    assert x == {"name": "x", "value": pytest.approx(300), "unit": "cm", "si": 3, "formula": "3*h"}
    assert (y["value"], y["si"], y["formula"]) == (None, None, "L + 3*h")
    assert any(step["latex"].startswith(r"\boxed") for step in data["questions"][0]["steps"])


def test_the_language_changes_the_wording_and_not_the_reading(tmp_path):
    path = tmp_path / "one.yaml"
    path.write_text(PROBLEM.replace("2 m", "'2,000 m'"), "utf-8")
    assert "**Data:**" in (sheet := run("solve", path, "--language", "en").stdout)
    assert r"x = 600\ \mathrm{cm}" in sheet


def test_the_ending_of_the_output_tells_the_format(problem, tmp_path):
    assert run("solve", problem, "-o", tmp_path / "new/sheet.tex").exit_code == 0
    assert (tmp_path / "new/sheet.tex").read_text("utf-8").startswith(r"\documentclass")


def test_a_refusal_leaves_the_old_output_alone(problem, tmp_path):
    output = tmp_path / "sheet.md"
    output.write_text("old")
    problem.write_text(PROBLEM.replace("3*h", "3*h + 1"), "utf-8")
    result = run("solve", problem, "-o", output)
    assert (result.exit_code, result.stdout, output.read_text()) == (2, "", "old")
    assert result.stderr.startswith(f"{problem}:3: unlike terms")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["sheet.md", "é.yaml"]


def test_a_misspelt_bundled_problem_is_guessed():
    assert "Did you mean siphon" in run("solve", "syphon").stderr


def test_output_is_utf8_under_any_locale(problem):
    locale = os.environ | {
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "PYTHONIOENCODING": "ascii",
    }
    done = subprocess.run(
        [sys.executable, "-m", "derive", "solve", problem], capture_output=True, env=locale, check=True
    )
    assert "Données" in done.stdout.decode("utf-8")


def test_help_imports_nothing_heavy():
    code = (
        "import sys; from derive._cli import cli; cli(['--help'], standalone_mode=False); print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "solve" in loaded
    assert not {"sympy", "pint", "jinja2", "yaml", "numpy"} & set(loaded)


def test_a_plain_sheet_imports_no_other_format_nor_drawing_nor_marking(problem):
    code = "import sys; from derive._cli import cli; cli(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    command = [sys.executable, "-c", code, "solve", problem, "-o", problem.with_suffix(".html")]
    loaded = set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())
    unused = "_documents.word _documents.latex _figures.shapes _figures.images _grading _check".split()
    assert "derive._documents.html" in loaded and not loaded & {f"derive.{name}" for name in unused}
