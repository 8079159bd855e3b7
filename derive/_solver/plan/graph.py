"""Match equations with unknowns. No recursion: chains are thousands long."""

from __future__ import annotations

import heapq
from collections import defaultdict, deque
from collections.abc import Callable, Mapping, Sequence

Incidence = Mapping[int, Sequence[str]]  # the unknowns of each equation


def occurrences(incidence: Incidence) -> dict[str, list[int]]:
    found: dict[str, list[int]] = defaultdict(list)
    for equation, unknowns in incidence.items():
        for unknown in unknowns:
            found[unknown].append(equation)
    return found


def propagate(incidence: Incidence, rank: Callable[[int, str], float]) -> dict[str, int]:
    """Solve equations of one unknown while there are some, the lowest rank first."""
    left = {equation: set(unknowns) for equation, unknowns in incidence.items()}
    users = occurrences(incidence)
    ready = [(rank(e, *unknowns), e) for e, unknowns in left.items() if len(unknowns) == 1]
    heapq.heapify(ready)
    solved: dict[str, int] = {}
    while ready:
        equation = heapq.heappop(ready)[1]
        for unknown in list(left[equation]):
            solved[unknown] = equation
            for user in users[unknown]:
                left[user].discard(unknown)
                if len(left[user]) == 1:
                    heapq.heappush(ready, (rank(user, *left[user]), user))
    return solved


def match(incidence: Incidence, priority: Sequence[str]) -> dict[str, int]:
    """A maximum matching, in which the unknowns left over are the last of `priority`."""
    users = occurrences(incidence)
    unknown_of: dict[int, str] = {}
    equation_of: dict[str, int] = {}
    for start in priority:
        reached_from: dict[int, str] = {}
        queue, end = deque([start]), None
        while queue and end is None:
            unknown = queue.popleft()
            for equation in users[unknown]:
                if equation not in reached_from:
                    reached_from[equation] = unknown
                    if equation not in unknown_of:
                        end = equation
                        break
                    queue.append(unknown_of[equation])
        while end is not None:
            unknown = reached_from[end]
            previous = equation_of.get(unknown)
            unknown_of[end], equation_of[unknown], end = unknown, end, previous
    return equation_of
