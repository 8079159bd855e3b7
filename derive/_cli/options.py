"""Options that several commands share. Each is named as the keyword of the call that it goes to."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from derive._api.choices import MOST_DIGITS, PAPERS

Decorator = Callable[[Any], Any]
_HEADER = {
    "title": "the title, instead of the problem's",
    "institution": "the school or university",
    "course": "the course",
    "date": "the date, as it is to be printed",
    "duration": "the time allowed",
}


def _together(*options: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _given(context: click.Context, parameter: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    for pair in pairs:
        if "=" not in pair:
            raise click.BadParameter(f"write NAME=VALUE, as in --set 'Q=4 L/s', not {pair}.")
    return {name.strip(): value for name, _, value in (pair.partition("=") for pair in pairs)}


folder_option = click.option(
    "-o",
    "--output",
    "folder",
    type=click.Path(path_type=Path),
    required=True,
    metavar="FOLDER",
    help="Where to write.",
)
problem_options = _together(
    click.option(
        "--set", "given", multiple=True, metavar="NAME=VALUE", callback=_given, help="Change a datum."
    ),
    click.option("--language", help="The wording of the sheet: fr, en, or one in --templates."),
    click.option("--digits", type=click.IntRange(1, MOST_DIGITS), help="Significant figures of the results."),
)
header_options = _together(
    *(click.option(f"--{field}", help=f"For the header: {about}.") for field, about in _HEADER.items())
)
layout_options = _together(
    click.option(
        "--paper", type=click.Choice(PAPERS, case_sensitive=False), default=PAPERS[0], help="a4 by default."
    ),
    click.option(
        "--templates",
        type=click.Path(exists=True, file_okay=False, path_type=Path),
        help="A folder of your own templates and phrases.",
    ),
)
