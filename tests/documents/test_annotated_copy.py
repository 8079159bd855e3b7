import re

import pytest
from click.testing import CliRunner

import derive
from derive._cli import cli
from tests.documents.files import PIPE, Html, pdf_pages, squeezed

LATEX = r"""\documentclass{article}
\newcommand{\half}[1]{\frac{#1}{2}}
\begin{document}
\section*{Energy} % a comment
With $m = \SI{4}{\kilo\gram}$:
\begin{align*}
  a &= \half{8} = 4 \\
  b &= 3 \times 7 = 24 \\
  c &= 2 + 2 = 4
\end{align*}
\end{document}
"""


def marked(html, kind):
    """The text of each passage that is set off."""
    return [squeezed(Html(found).text) for found in re.findall(rf'"step {kind}">(.*?)</p></div>', html, re.S)]


def test_a_mistake_is_marked_on_its_own_line_of_a_formula():
    html = derive.check(LATEX).render("html")
    (wrong,) = marked(html, "wrong")
    assert wrong.startswith("b=3×7=24Line8,wrong.") and "21" in wrong
    page = Html(html)
    text = squeezed(page.text)
    assert text.index("m=4kg") < text.index("a=82=4") < text.index("b=3") < text.index("c=2+2")
    assert {"h3", "mfrac"} <= set(page.tags) and "comment" not in text and "\\" not in text


def test_typed_work_stays_as_it_was_typed():
    html = derive.check(
        "x = 2*3*4 = 24\n====\ny = 5*5 = 26\n<script>a_b_c</script> $\\oops{1}$ {{ x }}"
    ).render("html")
    assert marked(html, "wrong")[0].startswith("y=5*5=26")
    page = Html(html)
    assert all(
        part in page.text for part in ("2*3*4", "====", "<script>a_b_c</script>", r"\oops{1}", "{{ x }}")
    )
    assert "script" not in page.tags


def test_raised_and_lowered_text_is_typeset():
    page = Html(
        derive.check("v<sub>2</sub><sup>2</sup> = 3<sup>2</sup>2 = 18 m.s<sup>-1</sup>").render("html")
    )
    assert {"msubsup", "msup"} <= set(page.tags) and not set("<$") & set(page.text)


def test_a_note_follows_the_table_that_holds_its_line():
    page = Html(derive.check("| a | b |\n|---|---|\n| $2 + 2 = 5$ | one |\n| two | three |").render("html"))
    assert page.tags.count("td") == 4 and page.text.index("three") < page.text.index("Line 3, wrong")


@pytest.mark.parametrize(
    "work", ["", "$$", "$$ $$ {", r"\def\a{\a\a} $\a = 1$", "$$}&\\\\{ 1 = 2$$", "😀 1 = 2"]
)
def test_no_work_is_refused(work):
    assert "Annotated copy" in derive.check(work, language="en").render("html")


def test_the_command_writes_a_pdf_with_the_marks(tmp_path):
    (tmp_path / "pipe.yaml").write_text(PIPE, encoding="utf-8")
    (tmp_path / "work.md").write_text("$V = 3,54$ m/s\n\n$Re = 3 \\times 7 = 24$", encoding="utf-8")
    arguments = [
        "check",
        tmp_path / "work.md",
        "--problem",
        tmp_path / "pipe.yaml",
        "-o",
        tmp_path / "copy.pdf",
    ]
    assert CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False).exit_code == 1
    text = squeezed(pdf_pages((tmp_path / "copy.pdf").read_bytes())[0].extract_text())
    assert "Total:2,5/3,5" in text and "Ligne3,faux" in text
