import json
import random
import re
from decimal import Decimal

import pytest

from derive import Refusal
from derive._documents.handout import Header
from derive._documents.rendering import render_markdown
from derive._documents.scheme import share_points
from derive._sheet.document import Formula, Paragraph
from tests.documents.files import (
    MATH,
    PAGES,
    PIPE,
    WORD,
    Html,
    build,
    catalogue,
    pdf_pages,
    read_back,
    squeezed,
    word_part,
)
from tests.support import bundled_solved, solved

HEADER = Header("Partiel", "École Ampère", "Fluides", "3 mai", "2 h", "Zoé Dupont", "B7")


@pytest.mark.parametrize("form", PAGES)
def test_each_edition_shows_its_own_part(form):
    pipe = solved(PIPE)
    statement, answers, solution = (
        read_back(build(pipe, form, edition=edition), form)
        for edition in ("statement", "answers", "solution")
    )
    assert "Unehuile" in statement and "Calculerlavitesse" in statement
    assert "0,4" in statement, "a datum that the statement does not print is supplied"
    assert "3,54" not in statement and "1700" not in statement
    assert "3,54" in answers and "1700" in answers and "0,012" not in answers
    assert "3,54" in solution and "0,012" in solution


def test_the_json_of_a_statement_has_no_answer():
    questions = json.loads(build(solved(PIPE), "json", edition="statement").text)["questions"]
    assert questions[0] == {"ask": "Calculer la vitesse.", "points": 2.5}


def test_the_statement_gives_the_data_of_a_what_if():
    problem = solved(PIPE + "  - {ask: Et avec un autre tube ?, given: {d: 17 mm}, find: [V]}")
    assert r"17\ \mathrm{mm}" in build(problem, "md", edition="statement").text


@pytest.mark.parametrize("form", PAGES)
def test_the_header_and_numbered_exercises(form):
    text = read_back(
        build([solved(PIPE), solved(PIPE)], form, header=HEADER, instructions="Sans documents."), form
    )
    for part in ("Partiel", "École Ampère", "Fluides", "3 mai", "Durée : 2 h", "Zoé Dupont", "Sujet B7"):
        assert squeezed(part) in text
    assert text.index("Sansdocuments") < text.index("Exercice1") < text.index("Exercice2")
    assert "3,5points" in text


def test_paper_sizes_and_page_numbers():
    problems = [solved(PIPE)] * 3
    for paper, size in (("a4", (595, 842)), ("letter", (612, 792))):
        pages = pdf_pages(build(problems, "pdf", paper=paper).content)
        assert (round(pages[0].mediabox.width), round(pages[0].mediabox.height)) == size
        assert squeezed(pages[1].extract_text()).endswith(f"2/{len(pages)}")
        page = word_part(build(problems, "docx", paper=paper).content).find(f".//{WORD}pgSz")
        assert tuple(round(int(page.get(WORD + side)) / 20) for side in "wh") == size
        assert f"{paper}paper" in build(problems, "tex", paper=paper).text


def test_equation_numbers_and_boxes():
    problem = bundled_solved("two-batteries")
    markdown = build(problem, "md").text
    tags, boxes = re.findall(r"\\tag\{(\d)\}", markdown), markdown.count(r"\boxed")
    assert len(tags) > 1 and boxes > 1
    html, word = build(problem, "html").text, word_part(build(problem, "docx").content)
    assert re.findall(r'class="tag">\((\d)\)', html) == tags
    assert Html(html).attributes.count(("class", "boxed")) == boxes
    numbers = [
        p
        for p in word.iter(f"{WORD}p")
        if p.find(f".//{WORD}pStyle[@{WORD}val='EquationNumber']") is not None
    ]
    assert ["".join(paragraph.itertext()) for paragraph in numbers] == [f"({tag})" for tag in tags]
    framed = [cell for cell in word.iter(f"{WORD}tc") if cell.find(f".//{WORD}tcBorders") is not None]
    assert [cell.find(f".//{MATH}oMath") is not None for cell in framed] == [True] * boxes
    pdf = read_back(build(problem, "pdf"), "pdf")
    assert all(pdf.count(f"({tag})") == markdown.count(f"({tag})") + 1 for tag in tags)


def test_the_margin_adds_up_to_each_question_and_to_the_total():
    for problem in catalogue():
        text = build(problem, "md", edition="marking", side_files=False).text
        sums = [
            sum(Decimal(mark.replace(",", ".")) for mark in re.findall(r"^\*\*\[(.*)\]\*\*$", part, re.M))
            for part in re.split(r"^\*\*\d+\.\*\*", text, flags=re.M)[1:]
        ]
        assert sums == [question.points for question in problem.model.questions]
        assert Decimal(re.search(r"Total\s?: ([\d,.]+)", text)[1].replace(",", ".")) == sum(sums)


def test_any_points_are_shared_exactly_and_results_come_first():
    draw = random.Random(0)
    for _ in range(300):
        kinds = [*draw.choices(["law", "step", "application", "hypotheses"], k=draw.randint(0, 9)), "result"]
        blocks = [block for kind in kinds for block in (Paragraph("So:"), Formula("x", kind))]
        points = Decimal(draw.randint(0, 700)) / 100
        shares = share_points(blocks, points)
        assert sum(shares) == points
        assert not any(shares[::2]) and min(shares) >= 0 and shares[-1] == max(shares)


def test_a_marking_scheme_needs_points():
    with pytest.raises(Refusal, match=r"problem\.yaml:8: .*points: 2"):
        build(solved(PIPE.replace(", points: 1}", "}")), "md", edition="marking")


@pytest.mark.parametrize("form", ["pdf", "docx", "html"])
def test_the_same_input_gives_the_same_bytes(form):
    assert build(solved(PIPE), form).content == build(solved(PIPE), form).content


@pytest.mark.parametrize("form", PAGES)
def test_any_markdown_can_be_a_document(form):
    document = render_markdown(
        "## Bilan\n\n> $x = 2{,}5$\n\n| a | b |\n|---|---|\n| 7 | 8 |", form, "Retour", "fr"
    )
    assert all(part in read_back(document, form) for part in ("Retour", "Bilan", "2,5", "8"))
