"""Solve planned blocks, each by the first method that works."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from derive import _limits
from derive._budget import OutOfTime, within
from derive._math import tree
from derive._math.jacobian import signed_terms
from derive._math.tree import formula_for
from derive._solver.context import Context
from derive._solver.inlining import register
from derive._solver.methods.chain import bare_terms, is_link
from derive._solver.methods.elimination import by_elimination, by_summing_a_chain
from derive._solver.methods.iteration import by_iteration
from derive._solver.methods.newton import by_newton
from derive._solver.methods.task import Method, Task
from derive._solver.plan.blocks import Block
from derive._solver.steps import Arbitrary, Premise, Result, Stage
from derive._solver.working import stage_of, stated_stage

# The most readable first.
METHODS: tuple[Method, ...] = (by_summing_a_chain, by_elimination, by_iteration, by_newton)


class Exhausted(Exception):
    """Every method has been passed over."""


def solve_blocks(context: Context, premises: Sequence[Premise], blocks: Sequence[Block]) -> list[Stage]:
    def task_of(block: Block) -> Task:
        return Task(context, [premises[index] for index in block.equations], block.unknowns, block.eliminated)

    stages: list[Stage] = []
    blocks = _citing_results(context, premises, blocks)
    context.uses = Counter(name for premise in premises for name in premise.relation.symbols)
    together = (index for block in blocks if len(block.equations) > 1 for index in block.equations)
    context.coupled = frozenset().union(*(premises[index].relation.symbols for index in together))
    sums = (side for premise in premises for side in premise.relation.sides if isinstance(side, tree.Add))
    context.totalled = frozenset().union(*(own.symbols for own in sums if own.size == len(own.terms)))
    context.due = _due(context.turns, premises, blocks)
    useful = _useful(context, blocks)
    chains = _chains(context, premises, blocks[:useful])
    for index, block in enumerate(blocks):
        task = task_of(block)
        if block in chains and context.inline.keys().isdisjoint(chains[block].eliminated):
            task = replace(task, chain=task_of(chains[block]))
        stages += [
            register(context, stage) for stage in (index >= useful and _moved_over(task)) or _solved(task)
        ]
    return stages


def _citing_results(context: Context, premises: Sequence[Premise], blocks: Sequence[Block]) -> list[Block]:
    """Once a law has given `ΔP = P_2 - P_1` its value, later answers use that definition in its place."""
    ordered, turns = list(blocks), context.turns
    for first in (b for b in blocks if b.eliminated and len(b.equations) == 2 and b.unknowns[0] in turns):
        name = first.unknowns[0]
        law, definition = sorted(
            first.equations, key=lambda i: formula_for(premises[i].relation, name) is not None
        )
        held = premises[law].relation.symbols | premises[definition].relation.symbols
        for block in [own for own in ordered if law in own.equations and definition not in own.equations]:
            if first not in ordered or turns.get(block.unknowns[0], -1) <= turns[name]:
                continue
            start, end = ordered.index(block), ordered.index(first)
            ready = all(held.isdisjoint(own.unknowns) for own in ordered[start:end])
            if ready and set(first.eliminated) <= set(block.eliminated):
                ordered[start] = replace(
                    block, equations=tuple(definition if i == law else i for i in block.equations)
                )
                ordered.insert(min(start, end), ordered.pop(end))
    return ordered


def _useful(context: Context, blocks: Sequence[Block]) -> int:
    """How many lead to an answer. The rest start from an arbitrary value, and only give the proof a point."""
    count = len(blocks)
    for index in reversed(range(count)):
        if not context.watched.isdisjoint(blocks[index].unknowns):
            return count
        count = count if blocks[index].equations else index
    return len(blocks)


def _moved_over(task: Task) -> list[Stage]:
    """With no care for its looks, if the unknown is a term of its equation."""
    if len(task.premises) != 1 or task.eliminated:
        return []
    (premise,), (unknown,) = task.premises, task.unknowns
    sign = bare_terms(premise.relation).get(unknown)
    if not sign or not task.context.inline.keys().isdisjoint(premise.relation.symbols):
        return []
    rest = [part for part in signed_terms(premise.relation) if unknown not in part.symbols]
    result = Result(unknown, tree.add(map(tree.neg, rest) if sign > 0 else rest), of=(premise.relation,))
    return [stage_of([result], premise.needs, (premise.source,) if premise.source else ())]


def _due(turns: Mapping[str, int], premises: Sequence[Premise], blocks: Sequence[Block]) -> dict[str, int]:
    """What a block draws from earlier ones is due as soon as one of its own unknowns is."""
    due = dict(turns)
    for block in reversed(blocks):
        if own := [due[name] for name in block.unknowns if name in due]:
            used = frozenset().union(*(premises[index].relation.symbols for index in block.equations))
            soonest = min(own)
            due |= {name: min(due.get(name, soonest), soonest) for name in used.difference(block.unknowns)}
    return due


def _chains(context: Context, premises: Sequence[Premise], blocks: Sequence[Block]) -> dict[Block, Block]:
    """Pressures that only lead one to the next are summed away rather than computed in turn."""
    links: dict[str, Block] = {}
    growing: dict[Block, tuple[list[int], list[str]]] = {}
    for block in blocks:
        if len(block.equations) != 1:
            continue
        (index,), (unknown,) = block.equations, block.unknowns
        relation = premises[index].relation
        for name in sorted(relation.symbols & links.keys()):
            if is_link(relation, name):
                equations, eliminated = growing.pop(links[name], ([*links[name].equations], []))
                mine = growing.setdefault(block, ([index], []))
                equations += mine[0]
                eliminated += [*mine[1], name]
                growing[block] = equations, eliminated
        if context.uses[unknown] == 2 and unknown not in context.watched and is_link(relation, unknown):
            links[unknown] = block
    return {b: Block(b.unknowns, tuple(sorted(rows)), tuple(names)) for b, (rows, names) in growing.items()}


def _solved(task: Task) -> list[Stage]:
    premises, unknown = (task.chain or task).premises, task.unknowns[0]
    if not premises:
        return [Stage((Arbitrary(unknown),))]
    if len(premises) == 1 and formula_for(premises[0].relation, unknown) is not None:
        return [stated_stage(task.context, unknown, premises[0])]
    key = frozenset(task.unknowns)
    # The last method has its own key: time may run out before the others are counted.
    *methods, last = METHODS

    def first_way() -> list[Stage] | None:
        ways = (way for method in methods for way in method(task))
        return next(islice(ways, task.context.rungs.get(key, 0), None), None)

    with suppress(OutOfTime):
        # A long chain takes what its length needs, and a short equation next to nothing.
        unbounded = len(premises) > 100 or (len(premises) == 1 and premises[0].relation.size < 12)
        if stages := first_way() if unbounded else within(_limits.BLOCK_SECONDS, first_way):
            return [replace(stage, key=key) for stage in stages]
    if (key, last) in task.context.rungs:
        raise Exhausted
    return [replace(stage, key=(key, last)) for stage in next(last(task))]
