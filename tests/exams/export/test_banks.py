"""The exports, read back by the rules of Moodle's and Canvas's importers. No server is involved."""

import base64
import html
import re
import zipfile
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.exams.variants.samples import run, variants_in, written

PROBLEM = r"""
title: Springs/coils <&>
statement: |
  Stiffness {{ k }}, stretch {{ x }}, with $a < b$. Not a gap: {1:SA:=x} {#1} ]]>

  ![A spring](spring.png)
given:
  k: {value: 200 N/m, vary: {from: 100, to: 900, step: 10}}
  x: 0.02 mm
equations: [F = -k*x, E = k*x^2/2, {eq: P = k*x, id: law}]
questions:
  - {find: {F: N, E: J}, points: 1}
  - points: 2
    conclude: [{when: k < 500 N/m, says: 'soft ~ #1 $k_{a} < 5$'}, {says: = stiff & hard}]
  - {write: law}
"""
# A gap ends at the first brace that no backslash or ampersand protects; so do its alternatives at a tilde.
GAP = re.compile(r"\{([0-9]*):([A-Z_]+):(.+?)(?<![\\&])\}", re.S)
NUMBER = r"-?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("banks")
    Image.new("RGB", (40, 20)).save(folder / "spring.png")
    problem = written(folder / "p.yaml", PROBLEM)
    result = run(
        "variants", problem, "-n", 6, "-o", folder, "--format=moodle", "--format=qti", "--tolerance=5%"
    )
    assert result.stderr.count("question 3: a formula earns no points online") == 1
    return folder


def stiffnesses(folder):
    return [variant["given"]["k"]["value"] for variant in variants_in(folder)]


def test_moodle_has_a_category_then_a_cloze_question_a_variant(folder):
    category, *questions = ElementTree.parse(folder / "moodle.xml").getroot()
    assert category.get("type") == "category"
    assert re.split("(?<!/)/(?!/)", category.findtext("category/text")) == [
        "$course$",
        "1 Springs//coils <&>",
    ]
    assert [question.get("type") for question in questions] == ["cloze"] * 6
    for question, k in zip(questions, stiffnesses(folder), strict=True):
        text, feedback = (question.findtext(f"{field}/text") for field in ("questiontext", "generalfeedback"))
        force, energy, choice = GAP.findall(text)
        assert [gap[:2] for gap in (force, energy, choice)] == [
            ("1", "NUMERICAL"),
            ("1", "NUMERICAL"),
            ("4", "MULTICHOICE_V"),
        ]
        for gap, expected in ((force, -k * 2e-5), (energy, k * 2e-10)):
            value, margin = map(float, re.fullmatch(f"=({NUMBER}):({NUMBER})", gap[2]).groups())
            assert (value, margin) == pytest.approx((expected, 0.05 * abs(expected)), rel=1e-6, abs=0)
        options = [re.fullmatch(r"(=|%0%)(.+)", option).groups() for option in choice[2].split("~")]
        assert [mark for mark, _ in options] == (["=", "%0%"] if k < 500 else ["%0%", "="])
        assert not re.search(r"(?<![\\&])#", choice[2])
        shown = [re.sub(r"\\([}#])", r"\1", html.unescape(option)) for _, option in options]
        assert shown == [r"soft ~ #1 \(k_{a} &lt; 5\)", "= stiff &amp; hard"]
        assert (
            "{#" not in text
            and "$" not in text + feedback
            and r"\boxed" in feedback
            and r"\boxed" not in text
        )


def test_moodle_embeds_each_picture_where_it_is_cited(folder):
    for field in ElementTree.parse(folder / "moodle.xml").iterfind("question/questiontext"):
        (file,) = field.findall("file")
        assert re.findall('src="@@PLUGINFILE@@/([^"]+)"', field.findtext("text")) == [file.get("name")]
        assert base64.b64decode(file.text).startswith(b"\x89PNG")


def test_the_qti_manifest_lists_every_file_of_the_package(folder):
    with zipfile.ZipFile(folder / "qti.zip") as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        files = {file.get("href") for file in manifest.iterfind(".//{*}file")}
        assert files == set(package.namelist()) - {"imsmanifest.xml"}
        (quiz,) = manifest.iterfind(".//{*}resource[@type='imsqti_xmlv1p2']")
        meta = ElementTree.fromstring(package.read(f"{quiz.get('identifier')}/assessment_meta.xml"))
        assert (meta.findtext("{*}title"), meta.findtext("{*}points_possible")) == (
            "Springs/coils <&>",
            "3.0",
        )
        cited = re.findall(r"FILEBASE%24/(images/[\w.]+)", package.read(quiz[0].get("href")).decode())
        assert cited and set(cited) <= files


def test_qti_has_a_group_an_answer_and_an_item_a_variant(folder):
    with zipfile.ZipFile(folder / "qti.zip") as package:
        (name,) = (name for name in package.namelist() if re.fullmatch(r"(\w+)/\1\.xml", name))
        root = ElementTree.fromstring(package.read(name))
    idents = [node.get("ident") for node in root.iter() if node.tag.endswith(("}item", "}section"))]
    assert len(idents) == len(set(idents))
    forces, energies, choices = groups = root.findall("assessment/section/section", QTI)
    assert [group.findtext(".//selection_number", None, QTI) for group in groups] == ["1"] * 3
    assert [group.findtext(".//points_per_item", None, QTI) for group in groups] == ["0.5", "0.5", "2.0"]
    for group, factor in ((forces, -2e-5), (energies, 2e-10)):
        for item, k in zip(group.findall("item", QTI), stiffnesses(folder), strict=True):
            text = item.findtext("presentation/material/mattext", None, QTI)
            formulas = [unquote(unquote(source)) for source in re.findall(r'/equation_images/([^"?]+)', text)]
            assert "a < b" in formulas and rf"{k}\ \mathrm{{N/m}}" in formulas
            scale = 10 ** int(re.match(r"10\^\{(-\d+)\}", formulas[-1])[1])
            bounds = [
                item.findtext(f".//respcondition/conditionvar/{tag}", None, QTI)
                for tag in ("vargte", "varlte")
            ]
            assert all(re.fullmatch(r"-?[0-9]+\.[0-9]{1,4}", bound) for bound in bounds)
            expected = sorted(k * factor * side for side in (0.95, 1.05))
            assert [float(bound) * scale for bound in bounds] == pytest.approx(expected, rel=1e-3, abs=0)
    for item, k in zip(choices.findall("item", QTI), stiffnesses(folder), strict=True):
        options = {
            label.get("ident"): "".join(label.itertext()) for label in item.iterfind(".//response_label", QTI)
        }
        assert ("soft" in options[item.findtext(".//varequal", None, QTI)]) == (k < 500)


def test_a_questions_own_data_are_given_online(tmp_path):
    text = "given: {a: 1 m}\nequations: [b = 2*a]\nquestions: [{given: {a: 77 m}, find: [b]}]"
    run("variants", written(tmp_path / "p.yaml", text), "-n", 1, "-o", tmp_path, "--format=moodle")
    assert "a = 77" in ElementTree.parse(tmp_path / "moodle.xml").findtext("question/questiontext/text")


def test_the_printed_result_is_accepted_whatever_the_tolerance(tmp_path):
    problem = written(
        tmp_path / "p.yaml", "given: {a: 1.0449 m}\nequations: [b = a]\nquestions: [{find: [b]}]"
    )
    run("variants", problem, "-n", 1, "-o", tmp_path, "--format=moodle", "--tolerance=0%")
    assert "{1:NUMERICAL:=1.0449:0.005}" in (tmp_path / "moodle.xml").read_text("utf-8")


def exported(tmp_path, text, *options):
    result = run(
        "variants",
        written(tmp_path / "p.yaml", text),
        "-n",
        1,
        "-o",
        tmp_path,
        "--format=moodle",
        "--format=qti",
        *options,
    )
    with zipfile.ZipFile(tmp_path / "qti.zip") as package:
        (name,) = (name for name in package.namelist() if re.fullmatch(r"(\w+)/\1\.xml", name))
        items = ElementTree.fromstring(package.read(name)).findall(".//item", QTI)
    return (
        ElementTree.parse(tmp_path / "moodle.xml").findtext("question/questiontext/text"),
        items,
        result.stderr,
    )


def test_a_bound_passes_as_printed_and_no_margin_is_zero(tmp_path):
    text = """
digits: 2
given: {a: 0.111 m}
equations: [c = d, z = a - a]
questions: [{find: [d], such_that: c >= a}, {find: [z]}]
"""
    moodle, (bound, _), _ = exported(tmp_path, text, "--tolerance=0%")
    assert [gap[2] for gap in GAP.findall(moodle)] == ["=0.111:0.009", "=0:0.005"]
    assert bound.findtext(".//varlte", None, QTI) == "0.120"
    assert ",0.12," in (tmp_path / "key.csv").read_text("utf-8")


@pytest.mark.parametrize("steps", [1, 45])
def test_feedback_fits_canvas_and_keeps_the_result(tmp_path, steps):
    equations = ", ".join(f"x_{n + 1} = 2*x_{n} - x_{n}^2/a" for n in range(steps))
    text = (
        f"given: {{x_0: 1 m, a: 7 m}}\nequations: [{equations}, y = x_{steps}/a]\nquestions: [{{find: [y]}}]"
    )
    (item,) = exported(tmp_path, text)[1]
    feedback = item.findtext("itemfeedback//mattext", None, QTI)
    assert len(feedback) <= 5120 and ("0.265" if steps == 1 else "1.00") in feedback
    assert ("too long" in feedback) == (steps > 1)


def test_what_the_sites_would_misread_is_seen_to(tmp_path):
    text = f"language: fr\nstatement: $\\cancel{{a}}$ et $b$. {'Long. ' * 3000}\n"
    text += "given: {a: 1 m}\nequations: [b = 2*a]\nquestions: [{find: [b]}]"
    moodle, _, warnings = exported(tmp_path, text)
    assert r"\(\require{cancel}\cancel{a}\) et \(b\)" in moodle and "point décimal" in moodle
    assert "Canvas drops so long a text" in warnings


def test_a_chart_of_literal_data_is_left_out_with_a_warning_as_on_paper(tmp_path):
    text = "given: {a: 1 m, k: dimensionless}\nequations: [b = 2*a, c = k*b]\nquestions: [{find: [b]}]\n"
    moodle, items, warnings = exported(tmp_path, text + "figures: [plot: {curves: c, against: a, to: 3}]")
    assert len(GAP.findall(moodle)) == len(items) == 1 and "p.yaml:4: this figure is left out" in warnings
