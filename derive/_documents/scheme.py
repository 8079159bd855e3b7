"""Share a question's points among the steps of its solution."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from derive._sheet.document import Block, Formula, Paragraph

_WEIGHTS = {
    "result": 4, "conclusion": 4, "formula": 3, "law": 3, "hypotheses": 2, "table": 2, "check": 2,
    "application": 2, "step": 1,
}  # fmt: skip
_HALF, _QUARTER = Decimal("0.5"), Decimal("0.25")


def share_points(blocks: Sequence[Block], points: Decimal) -> list[Decimal]:
    """One mark a block, in halves or quarters of a point, that add up to `points` exactly."""
    weights = [_weight(block) for block in blocks]
    if not any(weights):
        weights = [int(index == len(blocks) - 1) for index in range(len(blocks))]
    shares = [Decimal(0)] * len(blocks)
    if not blocks:
        return shares
    unit = _HALF if points >= _HALF * sum(weight > 0 for weight in weights) else _QUARTER
    count = int(points // unit)
    # Largest remainders; of two equal steps the later wins, being nearer the answer.
    whole, rests = zip(*(divmod(count * weight, sum(weights)) for weight in weights), strict=True)
    by_rest = sorted(range(len(blocks)), key=lambda index: (rests[index], weights[index], index))
    lucky = by_rest[len(blocks) - (count - sum(whole)) :]
    shares = [unit * (units + (index in lucky)) for index, units in enumerate(whole)]
    shares[max(range(len(blocks)), key=lambda index: (weights[index], index))] += points - unit * count
    return shares


def _weight(block: Block) -> int:
    return _WEIGHTS.get(block.kind if isinstance(block, Formula | Paragraph) else block.type, 0)
