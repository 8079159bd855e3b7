"""`derive variants`."""

from __future__ import annotations

from typing import Any

import click

import derive
from derive._api.choices import EDITIONS
from derive._api.exams import DEFAULT_SEED, FORMATS, MOST_SEED, MOST_VARIANTS
from derive._cli.marking_options import tolerance_option
from derive._cli.options import folder_option, header_options, layout_options, problem_options
from derive._cli.terminal import ProgressLine, warn


@click.command()
@click.argument("file")
@folder_option
@click.option(
    "-n",
    "--count",
    type=click.IntRange(1, MOST_VARIANTS),
    help="How many papers; with --class, spare ones included.",
)
@click.option(
    "--class", "class_list", metavar="FILE", help="A class list, in CSV or XLSX: a named paper for each."
)
@click.option(
    "--seed", type=click.IntRange(0, MOST_SEED), help=f"Decides the draw; {DEFAULT_SEED} by default."
)
@click.option(
    "--format",
    "formats",
    type=click.Choice(FORMATS),
    multiple=True,
    help="May be repeated; md by default. json writes the manifest and the key alone.",
)
@click.option(
    "--edition",
    "editions",
    type=click.Choice(EDITIONS),
    multiple=True,
    help="May be repeated; statement and solution by default.",
)
@tolerance_option("in Moodle, in Canvas and on a practice page")
@click.option("--hand-in", is_flag=True, help="Print on each paper how to hand in work for derive mark.")
@click.option("--add", is_flag=True, help="Keep the papers in FOLDER, and add the missing ones.")
@click.option("--force", is_flag=True, help="Replace the papers in FOLDER.")
@problem_options
@header_options
@layout_options
def command(file: str, class_list: str | None, add: bool, **options: Any) -> None:
    """Draw different papers from FILE, a problem or an exam, with their solutions and their key."""
    papers = derive.papers(file, class_list=class_list, add=add, progress=ProgressLine(), **options)
    count = f"{papers.count} paper{'s' if papers.count > 1 else ''}" + (f" ({papers.new} new)" if add else "")
    tops = sorted({"".join(name.partition("/")[:2]) for name in papers.files})  # a folder keeps its slash
    written = f"Written in {papers.folder}: {', '.join(tops)}"
    if class_list and not add:
        written += "\nFor a late student, add them to the list and run this again with --add."
    click.echo("\n\n".join(filter(None, [f"{count}, from seed {papers.seed}.", papers.spread, written])))
    warn(papers.warnings)
