"""The options that change the rules of marking."""

from __future__ import annotations

import re

import click

from derive._api.marking_rules import MOST_TOLERANCE, TOLERANCE, UNIT_PENALTY
from derive._cli.options import Decorator


def _share(context: click.Context, parameter: click.Parameter, text: str) -> float:
    """The sign is needed: 0.02 alone could mean 2 % or 0.02 %."""
    match = re.fullmatch(r"\s*([0-9]+(?:[.,][0-9]+)?)\s*%\s*", text)
    if not match or (share := float(match[1].replace(",", ".")) / 100) > MOST_TOLERANCE:
        raise click.BadParameter(f"write a percentage from 0% to {MOST_TOLERANCE:.0%}, as 1.5%, not {text}.")
    return share


def tolerance_option(where: str) -> Decorator:
    usual = f"{TOLERANCE:.0%}"
    about = f"How far off an answer may be {where}; {usual} by default."
    return click.option("--tolerance", default=usual, metavar="PERCENT", callback=_share, help=about)


unit_penalty_option = click.option(
    "--unit-penalty",
    type=click.FloatRange(0, 1),
    default=UNIT_PENALTY,
    show_default=True,
    help="The share of an answer's points that a wrong or missing unit costs.",
)
