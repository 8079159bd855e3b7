"""Where each question's work stands, by the labels that open the lines of an exercise."""

from __future__ import annotations

import re
from itertools import groupby, pairwise

_LABEL = re.compile(
    r"""^(?: [ \t>\#*_|\[(-] | \\[a-z]+\*?[{\[] )*                                 # markup
    (?: (?:ex[ ]?)? (?:[1-9]|(?-i:[A-FI]{1,2})) [ .-]? (?=[a-h1-9q(]) )?? \(?     # the `2.` of `2.1`
    (?P<word>(?:q|question|part)[ ]?)? (?P<rank>[1-9] | (?-i:[a-h]|i{1,3}|iv|vi?))
    (?: °?[)\]}:] | /(?!\w) | [ ]?[|:] | [.-](?![\w(]) | [ ]-[ ](?!\d)  # a sign that closes it,
      | \.?[*_]*[ \t]*$                                                           # the end of the line,
      | (?: (?<=[.-]\w) | (?<=\d[a-h]) | (?(word)|(?!)) ) [ ]+ (?![-+*×x/=≈ ])  )  # or after `2.1` and `Q1`, a space
    """,
    re.I | re.M | re.X,
)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi")


def sections_of(text: str, count: int) -> dict[int, tuple[int, int]]:
    """By question, from 1. Empty unless the labels go once through the `count` questions, in order."""
    labels = [(_rank(found["rank"]), found.start()) for found in _LABEL.finditer(text)]
    labels = [next(same) for _, same in groupby(labels, lambda label: label[0])]
    if labels[1:] and labels[1][0] == 1:
        del labels[0]  # that of the exercise
    ranks = [rank for rank, _ in labels]
    skipped = ranks[0] - 1 if len(ranks) == count else 0  # the numbers may run on from the exercise before
    if len(ranks) < 2 or any(a >= b for a, b in pairwise(ranks)) or ranks[-1] - skipped > count:
        return {}
    starts = [0 if rank - skipped == 1 else start for rank, start in labels]
    return dict(zip((rank - skipped for rank in ranks), pairwise([*starts, len(text)]), strict=True))


def _rank(label: str) -> int:
    if label.isdigit():
        return int(label)
    return _ROMAN.index(label) + 1 if label in _ROMAN else ord(label) - ord("a") + 1
