"""A line that integrates or differentiates one above with no sign of it, and the constant that it owes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from derive._check.judging.calculus import Intractable, derived, indefinite_variable, slope_of
from derive._check.judging.findings import Finding
from derive._check.judging.knowledge import Fact
from derive._check.judging.step import ChainStep
from derive._math import tree
from derive._math.names import stem
from derive._math.tree import Expr, Relation, Sym

# A letter, and the one that usually names its rate of change.
_RATES = {(place, "v") for place in "xyzs"} | {("v", "a"), ("theta", "omega"), ("omega", "alpha"), ("q", "i")}
_REACH = 6  # equations


class Differentiation(NamedTuple):
    """The `goal` must hold where the equations `given` do."""

    support: tuple[Fact, ...]
    given: list[Relation]
    goal: Relation
    variable: str
    constants: int  # how many the claim should bring in


def differentiations(step: ChainStep) -> Iterator[Differentiation]:
    for fact in reversed(step.knowledge.facts[-_REACH:]):
        with suppress(Intractable):
            yield from _solutions(step, fact)
    for fact in reversed(step.knowledge.facts[-_REACH:]) if not step.index else ():
        with suppress(Intractable):
            yield from _rates(step, fact)


def _solutions(step: ChainStep, fact: Fact) -> Iterator[Differentiation]:
    """An integration is right if the claim, with its own derivatives, satisfies the equation above."""
    claim, variables = step.equation, step.knowledge.variables
    for function, variable in variables.items():
        if variable not in claim.symbols or (order := _order(claim, function)) < 0:
            continue
        times, solved = _order(fact.equation, function) - order, step.knowledge.definitions(as_written=True)
        if times < 1 or (function in solved and solved[function].moment.rank > fact.moment.rank):
            continue
        functions = frozenset(name for name, own in variables.items() if own == variable)
        given = [claim]
        for _ in range(times):
            given.append(given[-1].map(partial(slope_of, variable=variable, functions=functions)))
        named = (name for name in sorted(fact.equation.symbols ^ claim.symbols) if name in solved)
        others = [solved[name] for name in named if solved[name] is not fact and not derived(name)]
        given += [other.equation for other in others]
        yield Differentiation((fact, *others), given, fact.equation, variable, times)


def _order(equation: Relation, function: str) -> int:
    """Of the highest derivative of the function in it; -1 if the function is absent."""
    orders = [-1]
    for name in equation.symbols:
        order = 0
        while found := derived(name):
            name, order = found[0], order + 1
        orders += [order] * (name == function)
    return max(orders)


def _rates(step: ChainStep, fact: Fact) -> Iterator[Differentiation]:
    """`v(t)` after `x(t)`, or the reverse: only the letters or the prose say that one is the other's derivative."""
    claim, facts = step.equation, step.knowledge.facts
    for whole, rate in ((fact.equation, claim), (claim, fact.equation)):
        if not (whole.subject and rate.subject) or rate.subject in whole.symbols or claim.size < 3:
            continue
        primed = rate.subject == f"{whole.subject}'" and whole.right.symbols == {"x"} and rate.subject != "x'"
        variable = "x" if primed else step.knowledge.variables.get(whole.subject, "t")
        said = rate is claim and fact in facts[-3:] and step.says("derivative", 10)
        lettered = variable == "t" and _is_rate_of(rate.subject, whole.subject, beside=fact in facts[-3:])
        alike = variable in whole.symbols and frozenset() < rate.right.symbols <= whole.right.symbols
        if alike and (primed or said or lettered):
            slope = Relation(rate.left, slope_of(whole.right, variable, frozenset()))
            yield Differentiation((fact,), [slope], rate, variable, int(whole is claim))


def _is_rate_of(rate: str, whole: str, beside: bool) -> bool:
    """`v_y` goes with `y` and with `a_y`. With no axis to tell them by, the two lines must stand together."""
    axes = [set(re.findall("[xyz]", name)) for name in (rate, whole)]
    along = axes[0] == axes[1] if all(axes) else beside
    return along and (stem(whole).lower(), stem(rate).lower()) in _RATES


def missing_constant(step: ChainStep, found: Differentiation | None) -> Finding | None:
    """What is found of a sound antiderivative that lacks a constant. `found` is None after a sign `∫`."""
    if found and _has_its_constants(step, found):
        return None
    left, right = step.written.sides
    if not found:
        variable = indefinite_variable(left)
        if (
            not variable
            or indefinite_variable(right)
            or _constant_terms(Relation(tree.ZERO, right), variable)
        ):
            return None
    head = next(iter(step.chain.sides[0].readings), left)
    function = head.name if isinstance(head, Sym | tree.Apply) else ""
    if name := _determined_below(step, function):
        return Finding("wrong", "calculus", "lost_constant", {"name": Sym(name)})
    starts = step.knowledge.estimates(True, [f"{function}_0", f"{function}(0)"]).values()
    return (
        None if any(not start.value for start in starts) else Finding("undecided", "calculus", "no_constant")
    )


def _has_its_constants(step: ChainStep, found: Differentiation) -> bool:
    """Each is a new symbol, or a term that has been worked out already."""
    sources = frozenset().union(*(fact.equation.symbols for fact in found.support))
    new = step.equation.symbols - sources - step.knowledge.variables.keys()
    new -= {found.variable, step.equation.subject}
    fixed = [term for term in _constant_terms(step.equation, found.variable) if not term.symbols & new]
    return len(new) + len(fixed) >= found.constants


def _constant_terms(equation: Relation, variable: str) -> list[Expr]:
    """Those that stand beside a term in the variable."""
    sums = (node for node in equation.walk() if isinstance(node, tree.Add) and variable in node.symbols)
    return [term for node in sums for term in node.terms if variable not in term.symbols]


def _determined_below(step: ChainStep, function: str) -> str | None:
    """A constant that no line has brought in: `C_2` after `C_1`, or a capital in the function's value at a point."""
    met = step.knowledge.symbols | step.knowledge.values.keys() | step.written.symbols
    for later in step.ahead():
        at_point = isinstance(later.left, tree.Apply) and later.left.name == function
        if step.knowledge.variables.get(function, "t") in later.symbols or later.symbols & step.left.symbols:
            continue
        for name in sorted(later.symbols - met):
            numbered = re.fullmatch(r"(.+_)([2-9])", name)
            if (
                numbered
                and f"{numbered[1]}{int(numbered[2]) - 1}" in step.written.symbols
                and name[0] in "CcKk"
            ):
                return name
            if at_point and re.fullmatch("[A-K]", name) and Sym(name) in tree.summands(later.right)[1:]:
                return name
    return None
