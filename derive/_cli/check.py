"""`derive check`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import click

import derive
from derive._api.checking import FORMATS
from derive._cli.marking_options import unit_penalty_option
from derive._cli.terminal import deliver

_ENDINGS = {".json": "json", ".md": "md", ".html": "html", ".htm": "html", ".pdf": "pdf"}


@click.command()
@click.argument("work")
@click.option("--problem", metavar="FILE", help="Hold the work to this problem, and mark it.")
@click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS),
    help="md, html and pdf are an annotated copy.",
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write the report to this file.")
@click.option("--language", help="Of the report; that of the work by default.")
@unit_penalty_option
@click.option("--all", "everything", is_flag=True, help="List the right lines and the premises too.")
def command(work: str, form: str | None, output: Path | None, everything: bool, **options: Any) -> None:
    """Judge each line of WORK, in Markdown, LaTeX, plain text, a notebook, Word or PDF; - reads standard input.

    The exit status is 1 if a line is wrong.
    """
    form = form or _ENDINGS.get(output.suffix.lower() if output else "", "text")
    if form == "pdf" and not output:
        raise derive.Refusal("a PDF needs a file to go in. Add -o annotated.pdf.")
    report = derive.check(sys.stdin.buffer if work == "-" else Path(work), name=work, **options)
    deliver(report.document(form, everything=everything, colour=not output), output)
    raise SystemExit(int(report.counts["wrong"] > 0))
