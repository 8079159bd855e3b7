"""What changes with a variable. From the variable outwards, each equation reached makes one more symbol vary."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from derive._errors import Refusal, listed
from derive._math import tree
from derive._math.algebra.isolate import single_root
from derive._math.algebra.signs import Signs
from derive._math.graph import reachable
from derive._math.tree import Binder, Derivative, Expr, Integral, Relation, Sym
from derive._solver.context import Context
from derive._solver.hypotheses import is_algebraic
from derive._solver.plan.blocks import Block, plan
from derive._solver.steps import Premise, Stage, inputs, outputs

OPERATORS = (Integral, Derivative, tree.Limit, tree.Series, tree.Sum)  # each runs along a variable


def laws_of_change(
    relations: Sequence[Relation],
    fixed: Collection[str],
    x: str,
    local: Collection[Relation] = (),
    wanted: Collection[str] = (),
    varying: Collection[str] = (),
) -> dict[str, Relation]:
    """Each plain symbol that changes with x, and the equation by which it does, in the order of their discovery.

    The `local` equations hold on a part of the range only, so that `mu = mu_1` makes mu vary. Where an equation
    leaves a choice, the symbol that it defines varies, or else one that is `wanted` or stands under an operator.
    Those in `varying` are already known to.
    """
    wanted = frozenset(wanted).union(*(operands(relation, x) for relation in relations))
    laws: dict[str, Relation] = {}
    # An equation that defines a symbol has the first word on it.
    waiting = sorted(relations, key=lambda r: (r not in local, not isinstance(r.left, Sym)))
    while True:
        for relation in waiting:
            if relation not in local and not runs(relation, x, {*varying, *laws}):
                continue
            free = relation.symbols.difference(fixed, varying, laws, {x}, operands(relation, x))
            lone = free & {relation.left.name} if isinstance(relation.left, Sym) else frozenset()
            names = lone or (free if len(free) == 1 else free & wanted)
            if len(names) == 1:
                laws[min(names)] = relation
                waiting.remove(relation)
                break
        else:
            return laws


def runs(relation: Relation, x: str, varying: Collection[str]) -> bool:
    """Whether it speaks of each value of x, as `p = rho*g*h` does and `F = integrate(p, (h, 0, H))` does not."""
    return any(
        isinstance(node, Sym) and (node.name == x or node.name in varying) for node in _unbound(relation, x)
    )


def _unbound(relation: Relation, x: str) -> Iterator[Expr]:
    return tree.walk_through(
        lambda node: node.bounds if isinstance(node, Binder) and node.variable == x else node.children,
        *relation.sides,
    )


def fixed_by(given: Collection[str], relations: Sequence[Relation], x: str) -> set[str]:
    """The data, and what follows from them one equation at a time, without x."""
    fixed = set(given)
    plain = [relation for relation in relations if x not in relation.symbols and is_algebraic(relation)]
    while found := {min(rest) for relation in plain if len(rest := relation.symbols - fixed) == 1}:
        fixed |= found
    return fixed


def formulas_of(laws: Mapping[str, Relation], signs: Signs) -> dict[str, Expr]:
    """Of those that their law gives in one way only."""
    formulas = {}
    for name, law in laws.items():
        if (explicit := tree.formula_for(law, name)) is not None:
            formulas[name] = explicit
        elif is_algebraic(law) and (found := single_root(law, name, signs, frozenset())):
            formulas[name] = found.roots[0]
    return formulas


def blocks_beside(
    law: Premise, premises: Sequence[Premise], known: set[str], x: str, context: Context
) -> tuple[list[Block], set[str]]:
    """What can be solved before a differential equation is, and the constants that only its solution will fix."""
    relations = [premise.relation for premise in premises]
    planned = plan(relations, known)
    blocks = [b for b in planned.blocks if planned.loose.isdisjoint((*b.unknowns, *b.eliminated))]
    known, varying = set(known), set(context.varying)
    for block in blocks:
        known.update(block.unknowns)
        if any(runs(relations[index], x, varying) for index in block.equations):
            varying.update(block.unknowns)
    solved = {index for block in blocks for index in block.equations}
    waiting = {relation: index for index, relation in enumerate(relations) if index not in solved}
    # In Q = s V, with V varying and neither Q nor s known, one of the two must vary.
    held = law.relation.symbols
    laws = laws_of_change(list(waiting), known, x, wanted=held, varying=varying)
    late = {name for relation in laws.values() for name in relation.symbols} - known - laws.keys()
    for relation, index in waiting.items():
        free = relation.symbols - known - (set() if relation in laws.values() else {*laws, *late})
        own = {name for name in free if laws.get(name) == relation}
        doubtful = not own or (free & held and own.isdisjoint(held) and min(own) in context.asked)
        if len(free) > 1 and doubtful and runs(relation, x, varying.union(laws)):
            raise Refusal(
                f"nothing tells which of {listed(sorted(free))} changes. Write that one as a function, as in "
                f"{min(free & held or free)}({x}), everywhere.",
                premises[index].place,
            )
    extra = [Block((name,), (waiting[relation],)) for name, relation in laws.items()]
    return (blocks, set()) if held.isdisjoint(laws) else (blocks + extra, late)


def resting_on(stages: Sequence[Stage], x: str) -> set[str]:
    """Once all is derived: the results whose value is computed from x."""
    users: dict[str, list[str]] = {}
    for step in (step for stage in stages for step in stage.computed):
        for name in inputs(step):
            users.setdefault(name, []).extend(outputs(step))
    return set(reachable([x], lambda name: users.get(name, ()))) - {x}


def operators(relation: Relation) -> Iterator[Binder | Derivative]:
    if not is_algebraic(relation):
        yield from (node for node in relation.walk() if isinstance(node, OPERATORS))


def operands(relation: Relation, x: str) -> frozenset[str]:
    """The symbols that it integrates or differentiates with respect to x."""
    return frozenset().union(*(node.body.symbols for node in operators(relation) if node.variable == x))
