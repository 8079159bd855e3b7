"""Reduce a block to one equation in one unknown, by the most readable step at each turn."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from derive._math import tree
from derive._math.algebra.terms import Unwieldy
from derive._math.functions import LOGARITHMS
from derive._math.names import stem
from derive._math.tree import Relation, explicit
from derive._solver import effort
from derive._solver.context import Context
from derive._solver.methods import combination, substitution
from derive._solver.methods.chain import sum_chains
from derive._solver.methods.projections import combine_projections
from derive._solver.methods.task import Task
from derive._solver.plan.blocks import plan
from derive._solver.steps import Implicit, Premise, Stage
from derive._solver.working import NoWay, Working

_MOST_COUPLED = 6  # equations left once definitions and chains are gone
_MOST_TRIES = 6


def by_summing_a_chain(task: Task) -> Iterator[list[Stage]]:
    if task.chain:
        yield from by_elimination(task.chain)


def by_elimination(task: Task) -> Iterator[list[Stage]]:
    if len(task.unknowns) > 1 and any(_is_transcendental(p.relation, task.unknowns) for p in task.premises):
        return
    for working in _pages(task)[:2]:
        if stages := _completed(task, working):
            yield stages


def closed_form(
    context: Context, premises: Sequence[Premise], unknowns: Sequence[str], implicit: bool = False
) -> list[Stage] | None:
    """Any square system, block by block, if elimination alone solves it."""
    known = frozenset().union(*(premise.relation.symbols for premise in premises)) - set(unknowns)
    planned = plan([premise.relation for premise in premises], known, unknowns)
    inner = replace(context, taken=context.taken.copy())
    stages: list[Stage] = []
    for block in planned.blocks:
        task = Task(
            inner,
            [premises[index] for index in block.equations],
            block.unknowns,
            block.eliminated,
            implicit=implicit,
        )
        pages = _pages(task) if task.premises else []
        found = _completed(task, pages[0]) if pages else None
        if not found:
            return None
        inner.take(name for stage in found for name in stage.names)
        stages += found
    return stages


def _completed(task: Task, working: Working) -> list[Stage] | None:
    """With a way back to the unknowns that cancelled in a sum."""
    stages = working.stages()
    missing = [name for name in task.unknowns if all(name not in stage.names for stage in stages)]
    if not missing:
        return stages
    holders = [p for p in task.premises if not p.relation.symbols.isdisjoint(missing)]
    rest = closed_form(task.context, holders, missing)
    return None if rest is None else stages + rest


def _is_transcendental(relation: Relation, unknowns: Sequence[str]) -> bool:
    """As Colebrook's formula, with the unknown of its left side under the logarithm on its right."""
    logarithms = [n for n in tree.walk(relation.right) if isinstance(n, tree.Call) and n.name in LOGARITHMS]
    outside = relation.left.symbols.intersection(unknowns)
    plain = not any(isinstance(node, tree.Call) and node.name != "sqrt" for node in tree.walk(relation.left))
    return plain and any(not outside.isdisjoint(logarithm.symbols) for logarithm in logarithms)


def _pages(task: Task) -> list[Working]:
    """A finished page for each unknown that the block can be reduced to, the easiest to read first."""
    context, premises, unknowns, eliminated = task.context, task.premises, task.unknowns, task.eliminated
    defined = Counter(found[0] for premise in premises if (found := explicit(premise.relation)))
    asked = {name: rank for rank, name in enumerate(context.asked)}
    held = Counter(name for premise in premises for name in premise.relation.symbols)
    candidates = sorted(unknowns, key=lambda n: (asked.get(n, len(asked)), n in defined and held[n] < 3))
    pages: dict[Working, str] = {}
    scales = ["", *(name for name in eliminated if defined[name] > 1)][:2]
    for keep, scale in product(candidates[:_MOST_TRIES], scales):
        for naming in (True, False):
            working = Working(context, premises, [*unknowns, *eliminated])
            working.scale = scale
            with suppress(NoWay, Unwieldy, ZeroDivisionError):
                _reduce(working, keep, task, naming)
                pages[working] = keep
            # More than two coupled equations are too long to work without letters, and slow to try.
            if not working.groups or len(premises) - len(working.definitions) != 2:
                break
    for working in pages if eliminated else ():
        usable = (s for s in working.afterwards if set(s.needs).isdisjoint(eliminated))
        working.afterwards = [stage for stage in usable if not set(stage.names).isdisjoint(unknowns)]
    if len(pages) < 2:
        return list(pages)
    wanted, shared = task.wanted, _shared(premises) if len(unknowns) > 2 else ()

    def price(page: Working) -> float:
        keep = pages[page]
        natural = page.scale or keep in shared
        share = effort.SHARED if natural else effort.ASKED_FIRST if keep == candidates[0] else 1
        return share * effort.of_route(page.stages(), context.due, wanted)

    return sorted(pages, key=price)


def _shared(premises: Sequence[Premise]) -> set[str]:
    """The symbols that one law gives several times over."""
    laws = (found for premise in premises if (found := explicit(premise.relation)))
    counts = Counter((name, formula.size, frozenset(map(stem, formula.symbols))) for name, formula in laws)
    return {name for (name, size, _), count in counts.items() if count > 1 and size > 3}


def _reduce(working: Working, keep: str, task: Task, naming: bool) -> None:
    free = task.eliminated
    if len(working.rows) > 1:
        sum_chains(working, keep)
        if len(working.rows) > 10 * _MOST_COUPLED:
            raise NoWay
        while substitution.identify(working):
            pass
        substitution.use_definitions(working, keep)
    if len(working.rows) > _MOST_COUPLED:
        raise NoWay
    for row in working.rows:
        working.open(row)
    if len(working.rows) > 1:
        substitution.cancel_factors(working, free)
        combination.divide_out(working)
        combine_projections(working, keep)
        for row in working.rows:
            working.cancel_data(row)
        literal = working.context.is_literal(*(row.relation for row in working.rows))
        if naming and not literal and combination.is_coupled(working):
            combination.name_coefficients(working, working.rows)
    while len(working.rows) > 1:
        if not (
            combination.subtract_alike(working)
            or substitution.substitute_spokes(working, keep)
            or combination.eliminate_linear(working, keep, naming)
            or combination.cancel_shared(working, keep, free)
        ):
            substitution.substitute_simplest(working, keep)
        if any(row.relation.size > effort.LONGEST_LINE for row in working.rows):
            raise NoWay
    (row,) = working.rows
    substitution.cancel_free(working, row, keep)
    if naming and len(working.premises) > 1 and not working.context.is_literal(row.relation):
        combination.name_shares(working, row, keep)
        if not working.groups and len(working.premises) - len(working.definitions) == 2:
            working.name_long_coefficients(row, keep)
    try:
        working.solve(row, keep)
    except NoWay:
        if not task.implicit or working.context.signs.get(keep) != 1:
            raise
        working.steps.append(Implicit(keep, row.relation))
