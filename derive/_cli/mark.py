"""`derive mark`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

import derive
from derive._api.marking import FORMATS
from derive._cli.marking_options import tolerance_option, unit_penalty_option
from derive._cli.options import folder_option, layout_options
from derive._cli.terminal import ProgressLine


@click.command()
@click.argument("manifest", type=click.Path(path_type=Path))
@click.argument("work", type=click.Path(path_type=Path))
@folder_option
@click.option(
    "--format",
    type=click.Choice(FORMATS),
    default="md",
    help="Of the feedback and the report; md by default.",
)
@tolerance_option("in a spreadsheet")
@unit_penalty_option
@click.option("--language", help="Of what is written; that of the exam by default.")
@layout_options
@click.option("--force", is_flag=True, help="Mark again in FOLDER. The marks that you typed are kept.")
def command(manifest: Path, format: str, **options: Any) -> None:
    """Mark WORK, a folder or a zip of typed derivations, or a spreadsheet of final answers.

    MANIFEST is the variants.json that `derive variants` wrote, or its folder.
    """
    book = derive.mark(manifest, format=format, progress=ProgressLine(), **options)
    click.echo(f"{book.summary}\n{book.folder / 'gradebook.xlsx'}\n{book.folder / f'report.{format}'}")
