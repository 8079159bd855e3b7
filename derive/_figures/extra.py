"""The libraries of the `documents` extra, which an installation may lack."""

import importlib.util

from derive._errors import Refusal


class MissingExtra(Refusal):
    pass


def require_extra(library: str, purpose: str) -> None:
    if importlib.util.find_spec(library) is None:
        raise MissingExtra(
            f'to {purpose}, install the `documents` extra: in derive\'s folder, run pip install ".[documents]".'
        )
