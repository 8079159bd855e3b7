"""What a claim sets out to be, from its words, its arrow, its symbols and its place."""

from __future__ import annotations

from enum import Enum, auto

from derive._check.judging.solving import essential
from derive._check.judging.step import ChainStep
from derive._check.reading.nodes import in_si, lone_figure
from derive._math.tree import Sym


class Role(Enum):
    DATUM = auto()  # m = 2 kg
    CONDITION = auto()  # at r = R
    LAW = auto()  # or a definition: it brings a new symbol, or nothing ties it to the lines above
    STEP = auto()
    SUBSTITUTION = auto()  # numbers in the place of symbols
    RESULT = auto()  # the value of a formula
    CALCULATION = auto()  # numbers on both sides
    BOUND = auto()  # Re < 2000


def role_of(step: ChainStep) -> Role:
    if step.sign == "~":
        return Role.LAW
    if not step.equation.symbols:
        return Role.CALCULATION
    if step.left.symbols and step.right.symbols:
        return _among_symbols(step)
    if step.index and isinstance(step.right, Sym):  # `... = 17685 N = F` only names the result
        return Role.LAW
    step = step.numbers_last()
    if step.sign not in "=≈":
        return Role.BOUND
    if _is_a_condition(step):
        return Role.CONDITION
    if _is_to_be_solved(step):
        return _among_symbols(step)
    has_a_formula = step.written.left in step.knowledge.formulas
    if not lone_figure(step.right):
        return Role.SUBSTITUTION if has_a_formula or not isinstance(step.left, Sym) else Role.DATUM
    worked_out = has_a_formula and step.tie != "unannounced"
    return Role.RESULT if step.index or (worked_out and not step.gives_data) else Role.DATUM


def _among_symbols(step: ChainStep) -> Role:
    if step.sign not in "=≈":
        return Role.LAW
    if _is_a_condition(step):
        return Role.CONDITION
    known = step.knowledge.symbols | step.knowledge.values.keys()
    if step.index or step.calculus:
        return Role.STEP if frozenset() < step.right.symbols <= known | step.left.symbols else Role.LAW
    follows_on = step.tie != "unannounced" and essential(step.equation.map(in_si)).symbols <= known
    return Role.STEP if follows_on else Role.LAW


def _is_a_condition(step: ChainStep) -> bool:
    """`at t = 0`, `en r = R`, and the plain equalities that follow in the same sentence."""
    if not isinstance(step.written.left, Sym) or len(step.chain.signs) > 1:
        return False
    longest = 3 if step.written.subject in tuple("xyzrt") else 2  # `x = 2L/3`
    if step.right.size > (longest if step.right.symbols else 1):
        return False
    goes_on = step.knowledge.last_condition == step.moment.sentence and len(step.prose.split()) < 2
    return step.ends_with("condition") or bool(goes_on and step.right.symbols and not step.deduced)


def _is_to_be_solved(step: ChainStep) -> bool:
    """`2x + 3 = 7` and `a x² + b x = 0` are equations, and not the value of their left-hand side."""
    figure = lone_figure(step.right)
    if isinstance(step.left, Sym) or (step.index and (figure is None or figure.value)):
        return False
    unknown = step.left.symbols - step.knowledge.values.keys()
    return bool(unknown) and (len(step.left.symbols) == 1 or (figure is not None and not figure.value))
