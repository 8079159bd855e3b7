"""Build documents, and read them back as their readers would."""

import io
import os
import re
import shutil
import subprocess
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

import pypdf
import pytest

from derive._bundle import bundled_problems
from derive._documents.handout import Handout, PageSetup
from derive._documents.rendering import render
from tests.support import UNSOLVABLE, bundled_solved

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
PAGES = ("md", "tex", "html", "pdf", "docx")

# 4 × 0.4e-3 / (π × 0.012²) = 3.537 m/s, and 3.537 × 0.012 / 25e-6 = 1698.
PIPE = """
title: Huile dans un tube
language: fr
statement: Une huile passe dans un tube de diamètre {{ d }}.
given: {Q: '0,4 L/s', d: 12 mm, nu: 25 cSt}
equations: [Q = V*pi*d^2/4, Re = V*d/nu]
questions:
  - {ask: Calculer la vitesse., find: {V: m/s}, points: '2,5'}
  - {ask: Calculer le nombre de Reynolds., find: [Re], points: 1}
"""


def catalogue():
    return [bundled_solved(name) for name in bundled_problems() if name not in UNSOLVABLE]


def build(problems, form, paper="a4", **options):
    problems = problems if isinstance(problems, list) else [problems]
    return render(Handout(problems, setup=PageSetup(paper), **options), form)


def pdf_pages(content):
    return pypdf.PdfReader(io.BytesIO(content)).pages


def word_part(content, name="document"):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(f"word/{name}.xml"))


class Html(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.text, self.tags, self.attributes = "", [], []
        self.feed(re.sub(r"<style>.*?</style>", "", text, flags=re.S))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


def read_back(document, form):
    """Its text, with no space, since formats differ in where they put them."""
    if form == "pdf":
        text = "".join(page.extract_text() for page in pdf_pages(document.content))
    elif form == "docx":
        text = "".join(word_part(document.content).itertext())
    else:
        text = Html(document.text).text if form == "html" else document.text.replace("{,}", ",")
    return squeezed(text.replace("~", "") if form == "tex" else text)


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def tool(*names):
    """Skips the test where the program is absent, except in CI, which must have it."""
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{names[0]} is not installed")
    return path


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def pdflatex(document, folder):
    """The log, and the PDF."""
    document.save(folder / "sheet.tex")
    log = run(tool("pdflatex"), "-halt-on-error", "-no-shell-escape", "sheet.tex", folder=folder)
    return log, (folder / "sheet.pdf").read_bytes()
