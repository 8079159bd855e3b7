import csv
import io
import json
import re
import zipfile

import pytest
import yaml

import derive
from derive._api.workbench.drafts import Draft, preview
from derive._api.workbench.exams import paper_page
from derive._bundle import TEMPLATES
from derive._web.bench import starter_text
from derive._web.pages import LANGUAGES

TILES = """title: Tiles
given: {a: {value: 3 m, vary: [4, 5, 6]}}
equations: [S = a^2]
questions: [{find: [S], points: 2}]
"""
MARKUP = "<img src=x onerror=alert(1)>"


def numbers_in(html):
    return re.findall(r"<mn>(.*?)</mn>", html)


def upload(content, name):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def test_other_data_change_the_answers_and_not_the_file(visitor):
    changes = {"given.a": "7", "given.gone": "1"}
    shown = visitor.post("/write/preview", name="tiles.yaml", text=TILES, **changes).json
    assert shown["data"] == {"a": "3 m"} and float(numbers_in(shown["answers"][0])[0]) == 49


def test_a_refusal_has_its_line(visitor):
    reply = visitor.post("/write/preview", name="a/b.yaml", text=TILES.replace("equations", "equatons"))
    assert (reply.status_code, reply.json["file"], reply.json["line"]) == (422, "a/b.yaml", 3)
    assert "equations" in reply.json["message"]


@pytest.mark.parametrize("text", ["problems: ['{}']", TILES + "laws: ['{}']"])
def test_a_problem_cannot_bring_in_a_file_from_outside(visitor, tmp_path, text):
    (tmp_path / "private.yaml").write_text(TILES)
    reply = visitor.post(
        "/write/preview", name="x.yaml", text=text.replace("{}", str(tmp_path / "private.yaml"))
    )
    assert "outside the workbench's folder" in reply.json["message"]


def test_a_first_look_does_without_the_figures(tmp_path):
    plotted = Draft(
        TILES + "figures: [{plot: {curves: [S], against: a, from: 1, to: 5}}]", tmp_path / "x.yaml"
    )
    first, second = preview(plotted, painted=False), preview(plotted, painted=True)
    assert (first.unpainted, second.unpainted) == (1, 0)
    assert re.sub("<img .*?>", "", first.sheet) == re.sub("<img .*?>", "", second.sheet)


def test_a_paper_that_was_not_written_as_a_page_has_the_exams_header(tmp_path):
    (tmp_path / "tiles.yaml").write_text(TILES)
    derive.papers(tmp_path / "tiles.yaml", tmp_path, count=1, formats=["json"], course="Geometry 101")
    assert "Geometry 101" in paper_page(tmp_path, "001", "solution")


def test_a_download_is_of_the_draft(visitor):
    reply = visitor.post("/write/download", name="t.yaml", text=TILES, format="json", **{"given.a": "10 m"})
    assert "t.json" in reply.headers["Content-Disposition"]
    assert json.loads(reply.data)["questions"][0]["answers"][0]["value"] == pytest.approx(100)


def test_the_vocabulary(visitor):
    words = visitor.get("/write/vocabulary").json
    assert "equations" in words["keys"][""] and "find" in words["keys"]["questions"]
    assert "vary" in words["keys"]["given.*"] and "law" in words["keys"]["equations"]
    assert words["laws"]["reynolds"] == "Reynolds number" and {"kPa", "m/s"} <= words["units"].keys()


def test_text_stays_text(visitor):
    (visitor.folder / "<b>.yaml").write_text(TILES.replace("Tiles", MARKUP) + f"# </textarea>{MARKUP}")
    pages = [visitor.get(path).text for path in ("/write", "/check", "/examine")]
    pages += [visitor.get("/write", file=name).text for name in ("<b>.yaml", f"{MARKUP}.yaml")]
    for page in pages:
        assert "&lt;img" in page and "<img" not in page
    # The checker drops what is plainly a tag, and shows the rest as text.
    checked = visitor.post("/check", text=f"{MARKUP} <blink> $x = 2 \\text{{<blink>}}$").json["html"]
    assert checked.count("&lt;blink") == 2 and "<blink" not in checked and "<img" not in checked


def test_each_line_of_a_dropped_file_gets_its_verdict(visitor):
    (visitor.folder / "tiles.yaml").write_text(TILES)
    work = upload("Voilà.\nS = a^2\nS = 3^2 = 6.0 m^2".encode("cp1252"), "work.txt")
    html = visitor.post("/check", file=work, problem="tiles.yaml").json["html"]
    assert re.findall(r'<li class="(\w*)" data-line="(\d*)"', html) == [
        ("", ""),
        ("right", "2"),
        ("wrong", "3"),
    ]
    assert "Voilà" in html and "6.0" in numbers_in(html) and "Total: 1/2" in html


def test_own_marks_outlast_later_work_and_are_flagged(visitor):
    (visitor.folder / "tiles.yaml").write_text(TILES)
    assert "next" in visitor.finish("/examine/draw", problem="tiles.yaml", exam="quiz", count="2")
    again = visitor.finish("/examine/draw", problem="tiles.yaml", exam="quiz", count="2")
    assert "already holds papers" in again["message"]

    def mark(answer):
        sheet = upload(f"Version,S\n001,{answer}\n002,0\n", "answers.csv")
        return visitor.finish("/examine/mark", exam="quiz", work=sheet, tolerance="2", unit_penalty="25")

    def give(points, paper="001"):
        return visitor.post("/examine/review", exam="quiz", row=0, column=0, paper=paper, points=points)

    mark("a lot")
    assert "a lot" in visitor.get("/examine/review", exam="quiz", row=0, column=0).text
    assert [give(points).status_code for points in ("3", "-1", "nan", "x")] == [422] * 4
    assert give("1", paper="002").status_code == 409
    assert give("1,5").status_code == 303
    assert "gradebook.csv" not in visitor.get("/examine/marks", exam="quiz").text  # it lacks that mark
    mark("a great deal")
    book = visitor.get("/examine/download", exam="quiz", file="marks/gradebook.csv").text
    assert [row[3] for row in csv.reader(book.splitlines())][1:] == ["1.5", "0"]
    assert "has changed since you marked" in visitor.get("/examine/marks", exam="quiz").text
    assert visitor.get("/examine/download", exam="quiz", file="../tiles.yaml").status_code == 404

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("001/../../escaped.md", "S = 1")
    work = upload(packed.getvalue(), "../w.zip")
    refused = visitor.finish("/examine/mark", exam="quiz", work=work, tolerance="2", unit_penalty="25")
    assert refused["error"]["file"] == "_w.zip" and "leads out" in refused["error"]["message"]
    assert not list(visitor.folder.parent.rglob("escaped.md"))


@pytest.mark.parametrize("group", ["web", "practice"])
def test_the_languages_have_the_same_phrases(group):
    def slots(phrases):
        if isinstance(phrases, dict):
            return {key: slots(inner) for key, inner in phrases.items() if key not in ("topic", "sample")}
        return set(re.findall(r"\{(\w+)\}", str(phrases)))

    french, english = (TEMPLATES / group / "languages" / name for name in ("fr.yaml", "en.yaml"))
    assert slots(yaml.safe_load(french.read_bytes())) == slots(yaml.safe_load(english.read_bytes()))


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_new_problem_and_the_pages_in_each_language(visitor, language):
    visitor.post("/language", language=language)
    for path in ("/write", "/check", "/examine"):
        assert f'<html lang="{language}">' in visitor.get(path).text
    answers = visitor.post("/write/preview", name="x.yaml", text=starter_text(language)).json["answers"]
    # π × 0.01² × 2 = 0.628 L/s, and 12 m³ at that rate take 5.31 h.
    assert [numbers_in(answer)[0].replace(",", ".") for answer in answers] == ["0.628", "5.31"]
