"""A handout in one format."""

from __future__ import annotations

import re
from pathlib import Path

from derive._documents.handout import FORMATS, Document, Handout, Header, check_choice
from derive._documents.outline import Item, Outline, outline, sheet_of, worded_header, wording_of
from derive._documents.pictures import Pictures
from derive._documents.templating import fill_template
from derive._figures import figures
from derive._sheet.as_data import solution_data
from derive._sheet.document import Paragraph
from derive._sheet.prose import escape
from derive._wording import Wording, wording


def render(handout: Handout, form: str) -> Document:
    check_choice("format", form, FORMATS)
    if form == "json":
        return _as_json(handout)
    pictures = Pictures(form, handout.side_files)
    words = wording_of(handout.problems[0], handout)
    return render_outline(outline(handout, pictures), form, words, handout.setup.templates, pictures)


def render_markdown(
    markdown: str,
    form: str,
    title: str = "",
    language: str = "en",
    header: Header | None = None,
    paper: str = "a4",
    templates: Path | None = None,
) -> Document:
    """Any text that prose.py has made safe, on the same page as a sheet."""
    words, header = wording(language, templates), header or Header()
    items = (Item(Paragraph(markdown, "statement")),)
    page = Outline(
        language, escape(title or header.title), "", worded_header(header, words), items, paper=paper
    )
    return render_outline(page, form, words, templates)


def render_outline(
    sheet: Outline, form: str, words: Wording, folder: Path | None = None, pictures: Pictures | None = None
) -> Document:
    pictures = pictures or Pictures(form)
    context: dict[str, object] = {"sheet": sheet, "words": words}
    if form == "pdf":
        from derive._documents.pdf import pdf_file

        content, warnings = pdf_file(folder, context, pictures.files)
        return Document(content, {}, (*pictures.warnings, *warnings))
    if form == "docx":
        from derive._documents.word_package import word_file

        return Document(word_file(folder, context, pictures.files), {}, tuple(pictures.warnings))
    text = fill_template(f"sheet.{form}.j2", folder, context)
    warnings = _unset_by_pdflatex(text) if form == "tex" else []
    return Document(text.encode(), pictures.files, (*pictures.warnings, *warnings))


def _unset_by_pdflatex(latex: str) -> list[str]:
    """latex.py writes its code in place of a sign that has no glyph."""
    codes = dict.fromkeys(re.findall(r"\{\[\}U\+([0-9A-F]{4,6})\{\]\}", latex))
    return [f"pdflatex cannot set {chr(int(code, 16))}: the file shows [U+{code}]." for code in codes]


def _as_json(handout: Handout) -> Document:
    problems = []
    for solved in handout.problems:
        figures(
            solved, wording_of(solved, handout), answers=True
        )  # a missing image is refused in every format
        sheet = sheet_of(solved, handout)
        data = solution_data(solved, sheet)
        if handout.edition in ("statement", "answers"):
            kept = ("ask", "points", *(("answers", "conclusions") if handout.edition == "answers" else ()))
            data["questions"] = [{key: question[key] for key in kept} for question in data["questions"]]
        if handout.edition == "statement":
            data |= {
                "warnings": [],
                "statement": "\n\n".join(filter(None, [sheet.statement, sheet.supplied])),
            }
        problems.append(data)
    return Document(fill_template("sheet.json.j2", handout.setup.templates, {"problems": problems}).encode())
