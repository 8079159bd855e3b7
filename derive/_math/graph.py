"""Walks on graphs, as that of the symbols which each formula needs. No recursion: chains are thousands long."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


def until_stable(measure: Callable[[], int]) -> Iterator[None]:
    """The rounds of a loop that goes on for as long as the last round changed the measure."""
    before, after = None, measure()
    while before != after:
        yield
        before, after = after, measure()


def reachable(starts: Iterable[T], following: Callable[[T], Iterable[T]]) -> list[T]:
    found = dict.fromkeys(starts)
    queue = deque(found)
    while queue:
        for node in following(queue.popleft()):
            if node not in found:
                found[node] = None
                queue.append(node)
    return list(found)


def linked(starts: Iterable[T], groups: Iterable[Collection[T]]) -> set[T]:
    """`starts`, and all that a chain of overlapping groups ties to them, as equations tie their symbols."""
    fellows: dict[T, list[T]] = defaultdict(list)
    for group in groups:
        for one, other in pairwise(group):
            fellows[one].append(other)
            fellows[other].append(one)
    return set(reachable(starts, fellows.__getitem__))


def components(starts: Iterable[T], needs: Callable[[T], Iterable[T]]) -> list[list[T]]:
    """Tarjan's strongly connected components, each after those that it needs."""
    index: dict[T, int] = {}
    lowest: dict[T, int] = {}
    pending: list[T] = []
    found: list[list[T]] = []
    for start in starts:
        path = [] if start in index else [(start, iter(needs(start)))]
        while path:
            node, following = path[-1]
            if node not in index:
                index[node] = lowest[node] = len(index)
                pending.append(node)
            for other in following:
                if other not in index:
                    path.append((other, iter(needs(other))))
                    break
                if other in lowest:
                    lowest[node] = min(lowest[node], lowest[other])
            else:
                path.pop()
                if path:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
                if lowest[node] == index[node]:
                    found.append([])
                    while node in lowest:
                        found[-1].insert(0, pending.pop())
                        del lowest[found[-1][0]]
    return found


def in_order(starts: Iterable[T], needs: Callable[[T], Iterable[T]]) -> list[T]:
    """`starts` and all that they need, each after what it needs."""
    return [node for component in components(starts, needs) for node in component]
