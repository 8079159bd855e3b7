"""The whole catalogue in every format, through the programs that teachers open it with."""

import json
import os
import re
import zipfile
from dataclasses import replace
from io import BytesIO

from tests.documents.files import MATH, build, catalogue, pdf_pages, pdflatex, run, tool, word_part
from tests.support import bundled_solved

# The page forbids scripts, so the test lifts that rule to take its measurements.
MEASURE = """<script>addEventListener("load", () => { document.body.textContent = JSON.stringify({
  formulas: document.querySelectorAll("math[display=block]").length,
  flat: [...document.querySelectorAll("mfrac")].filter(f => !(
    f.children[0].getBoundingClientRect().bottom <= f.children[1].getBoundingClientRect().top)).length,
  cut: [...document.querySelectorAll(".display")].filter(d => d.scrollWidth > d.clientWidth + 1).length,
  pictures: [...document.images].filter(i => i.naturalWidth > 0).length,
  wider: document.documentElement.scrollWidth > innerWidth,
})})</script>"""


def figure_count():
    return sum(len(p.model.sections["figures"].items()) for p in catalogue() if "figures" in p.model.sections)


def without_figures(problems):
    """Each kind of picture file is drawn for one format, to keep the tests quick."""
    return [replace(problem, model=replace(problem.model, sections={})) for problem in problems]


def test_pdf():
    document = build(catalogue(), "pdf", edition="marking")
    pages = pdf_pages(document.content)
    assert document.warnings == ()
    assert len(pages) > len(catalogue())
    assert "Total" in pages[-1].extract_text()


def test_html_in_a_browser(tmp_path):
    browser = tool("chromium", "chromium-browser", "google-chrome")
    document = build(catalogue(), "html")
    page = re.sub("<meta http-equiv[^>]*>", lambda _: MEASURE, document.text)
    (tmp_path / "sheet.html").write_text(page, encoding="utf-8")
    options = ["--headless", "--dump-dom", "--window-size=900,700", f"--user-data-dir={tmp_path / 'profile'}"]
    options += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    dom = run(browser, *options, (tmp_path / "sheet.html").as_uri(), folder=tmp_path)
    displayed = build(catalogue(), "md", side_files=False).text.count("$$") // 2
    pictures = document.text.count("<img ")  # a fit and a numerical solution draw their own curves
    assert pictures >= figure_count()
    assert json.loads(re.search(r"<body[^>]*>(.*?)</body>", dom, re.S)[1]) == {
        "formulas": displayed, "flat": 0, "cut": 0, "pictures": pictures, "wider": False,
    }  # fmt: skip


def test_latex_compiles_with_nothing_in_the_margin(tmp_path):
    document = build([*catalogue()[:4], *without_figures(catalogue()[4:])], "tex", edition="marking")
    log, content = pdflatex(document, tmp_path)
    assert document.files and "Overfull" not in log
    assert "Total" in pdf_pages(content)[-1].extract_text()


def test_word_has_native_equations():
    document = build([*catalogue()[:4], *without_figures(catalogue()[4:])], "docx")
    displayed = build(catalogue(), "md", side_files=False).text.count("$$") // 2
    assert len(list(word_part(document.content).iter(f"{MATH}oMathPara"))) >= displayed
    assert any(name.endswith(".png") for name in zipfile.ZipFile(BytesIO(document.content)).namelist())


def test_word_in_libreoffice(tmp_path):
    office = tool("soffice", "libreoffice")
    chosen = [bundled_solved("poiseuille-flow"), bundled_solved("multi-fluid-manometer")]
    build(chosen, "docx", edition="marking").save(tmp_path / "sheet.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    run(office, profile, "--headless", "--convert-to", "pdf", "sheet.docx", folder=tmp_path)
    pages = pdf_pages((tmp_path / "sheet.pdf").read_bytes())
    text = "".join(page.extract_text() for page in pages)
    assert "¿" not in text, "LibreOffice's mark for a formula that it cannot read"
    assert "0,200" in text and "Total" in text
    assert sum(len(page.images) for page in pages) >= 2
