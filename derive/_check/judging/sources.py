"""The sets of earlier equations that a claim may come from. `facts` have the latest first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import chain

from derive._check.judging.knowledge import Fact
from derive._math.graph import linked
from derive._math.tree import Sym

Names = frozenset[str]

_MOST_SUPPORTS = 8
_LARGEST_SUPPORT = 10


def supports(
    goal: Names, pinned: Collection[str], facts: list[Fact], laws: list[Fact], as_written: bool
) -> Iterator[tuple[Fact, ...]]:
    """Those that tie the `goal` symbols together, the latest and smallest first."""
    wanted = goal.difference(pinned)
    if not _covers(facts + laws, wanted):
        return
    within = (
        fact for fact in facts + laws if wanted >= fact.equation.symbols.difference(pinned) != frozenset()
    )
    singles = [(fact,) for fact in within if _covers([fact], wanted) or fact in facts[:1]][:4]
    yield from singles
    if (
        facts and wanted and wanted < facts[0].equation.symbols.difference(pinned)
    ):  # a term may have been lost
        yield (facts[0],)
    standing = _bearing([fact for fact in facts if fact.stands(as_written)] + laws, wanted, pinned)
    tried: set[tuple[Fact, ...]] = set(singles)
    for count in range(1, len(standing) + 1):
        if not _covers(standing[:count], wanted):
            continue
        support = tuple(_bearing(standing[:count], wanted, pinned))
        if len(tried) == _MOST_SUPPORTS or len(support) > _LARGEST_SUPPORT:
            return
        if support and support not in tried and _covers(support, wanted):
            tried.add(support)
            yield support


def unfoldings(
    parts: Sequence[Names], pinned: Collection[str], facts: list[Fact]
) -> Iterator[tuple[Fact, ...]]:
    """The author's usual route: a recent line, and the formula of each symbol that has come or gone since.

    `parts` are the symbols of the claim, or of each of its sides if it goes on with a chain.
    """
    goal = frozenset().union(*parts)
    if not (parts[1:] or _covers(facts, goal.difference(pinned))):
        return
    giving: dict[str, list[Fact]] = {}
    for fact in facts:
        for side in fact.equation.sides:
            if isinstance(side, Sym):
                giving.setdefault(side.name, []).append(fact)
    related = [fact for fact in facts[:8] if len(fact.equation.symbols & goal) > 1 and fact.successor is None]
    for support in ([], *([fact] for fact in related[:2])):
        for _ in range(4):
            count = Counter(
                name for names in (*parts, *(f.equation.symbols for f in support)) for name in names
            )
            odd = sorted(name for name, times in count.items() if times == 1 and name not in pinned)
            if support and len(odd) < 4 and len(goal.intersection(odd)) < (3 if parts[1:] else 1):
                yield tuple(support)
            formulas = dict.fromkeys(
                filter(None, (_formula(giving[name], support) for name in odd if name in giving))
            )
            if not formulas or len(support) + len(formulas) > _LARGEST_SUPPORT:
                break
            support.extend(formulas)


def _formula(formulas: Sequence[Fact], taken: list[Fact]) -> Fact | None:
    """The latest, unless it only says again what a line already taken says."""
    fact = next((fact for fact in formulas if fact not in taken), None)
    return (
        None if not fact or any(fact.equation.symbols == other.equation.symbols for other in taken) else fact
    )


def _covers(facts: Sequence[Fact], names: Names) -> bool:
    return not names.difference(*(fact.equation.symbols for fact in facts))


def _bearing(facts: Sequence[Fact], goal: frozenset[str], pinned: Collection[str]) -> list[Fact]:
    """An equation with a symbol all of its own only defines that symbol, and tells nothing of the goal."""
    free = {fact: fact.equation.symbols.difference(pinned) for fact in facts}
    while True:
        shared = Counter(chain.from_iterable(free.values()))
        lone = {name for name, times in shared.items() if times == 1} - goal
        idle = [fact for fact, names in free.items() if not names or not lone.isdisjoint(names)]
        if not idle:
            break
        for fact in idle:
            del free[fact]
    reached = linked(goal, free.values())
    return [fact for fact, names in free.items() if not reached.isdisjoint(names)]
