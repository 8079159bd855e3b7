"""The steps of a dimensional analysis: the table of dimensions and its rank, then the exponents of each group."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction

from derive._math import tree
from derive._math.tree import Expr, Pow, Relation, Sym
from derive._problem.fresh_names import FreshNames, index_pairs
from derive._problem.model import Equation
from derive._problem.pi_groups import Analysis, PiGroup, exact
from derive._problem.similitude import GROUP, SIMILITUDE
from derive._sheet.document import Table
from derive._sheet.question_context import QuestionContext
from derive._solver.steps import Source

_BASES = ("M", "L", "T", "I", r"\Theta", "N", "J", r"\text{€}", r"\text{\$}", r"\text{£}")


def introduce_groups(context: QuestionContext, laws: Iterable[Source], told: set[object]) -> None:
    """Each group before its first line, or all at once if none is asked. `told` is what was said."""
    analysis = context.numbers.model.analysis
    assert analysis is not None
    targets = context.numbers.targets
    asked = any(group.symbol in targets for group in analysis.groups)
    for law in (own for own in laws if isinstance(own, Equation) and own.law in (GROUP, SIMILITUDE)):
        if analysis not in told:
            _dimensions(context, analysis)
        for group in analysis.groups:
            if (law.id in (group.symbol, group.label) or not asked) and group not in told:
                _group(context, analysis, group)
                told.add(group)
        told.add(analysis)


def form_asked_group(context: QuestionContext, name: str, told: set[object]) -> None:
    """A group that is asked is formed and boxed, even if another equation is what gives its value."""
    analysis, derivation = context.numbers.model.analysis, context.numbers.outcome.derivation
    assert analysis is not None
    group = next((own for own in analysis.groups if own.symbol == name and own not in told), None)
    sources = derivation.stage_of[name].sources if name in derivation.stage_of else ()
    if not group or any(isinstance(own, Equation) and own.law == GROUP for own in sources):
        return
    laws = context.numbers.outcome.setting.system.equations()
    introduce_groups(context, [law for law in laws if law.law == GROUP and law.id == name], told)
    if line := context.page.line_of(Relation(Sym(name), group.formula)):
        line.boxed, line.kind = True, "formula"
    context.page.flush_remarks()


def _bases(analysis: Analysis) -> dict[int, str]:
    """Those that the quantities hold, by their place in a dimension."""
    held = {at for own in analysis.dimensions.values() for at, power in enumerate(own.exponents) if power}
    return {
        at: rf"$\mathrm{{{_BASES[at]}}}$" if _BASES[at].isalpha() else f"${_BASES[at]}$"
        for at in sorted(held)
    }


def _dimensions(context: QuestionContext, analysis: Analysis) -> None:
    page, numbers, dimensions = context.page, context.numbers, analysis.dimensions
    page.say("groups.table")
    rows = (
        (base, *(numbers.math(exact(own.exponents[at])) for own in dimensions.values()))
        for at, base in _bases(analysis).items()
    )
    header = (page.words("groups.dimension"), *(numbers.math(Sym(name)) for name in dimensions))
    page.entries.append(Table(header, tuple(rows)))
    count, rank = len(analysis.groups), len(analysis.repeating)
    page.say(
        "groups.several" if count > 1 else "groups.one", quantities=len(dimensions), rank=rank, count=count
    )
    if analysis.repeating:
        names = page.words.join([numbers.math(Sym(name)) for name in analysis.repeating])
        page.say("groups.repeating" if rank > 1 else "groups.repeating_one", names=names)
    held = frozenset().union(*(group.formula.symbols for group in analysis.groups))
    for name in (name for name in dimensions if name not in held):
        page.say("groups.absent", name=numbers.math(Sym(name)))


def _letters(context: QuestionContext, analysis: Analysis, group: PiGroup) -> Sequence[Expr]:
    names, index = FreshNames(context.numbers.model.dimensions), group.symbol.partition("_")[2]
    return [
        Sym(names.first_free([f"{letter}_{index}"] for pair in index_pairs() for letter in pair)[0])
        for _ in analysis.repeating
    ]


def _balance(own: Fraction, powers: Sequence[Fraction], letters: Sequence[Expr]) -> Expr:
    """`1 - 3a + b`."""
    terms = [exact(own)] if own else []
    for power, letter in zip(powers, letters, strict=True):
        term = letter if abs(power) == 1 else tree.mul([exact(abs(power)), letter])
        terms += [term if power > 0 else tree.Neg(term)] if power else []
    return tree.add(terms)


def _group(context: QuestionContext, analysis: Analysis, group: PiGroup) -> None:
    page, numbers, dimensions = context.page, context.numbers, analysis.dimensions
    symbol, quantity = Sym(group.symbol), Sym(group.quantity)
    page.flush_remarks()
    if not any(group.exponents):
        page.say("groups.already", name=numbers.math(quantity))
    else:
        letters = _letters(context, analysis, group)
        factors = (Pow(Sym(name), letter) for name, letter in zip(analysis.repeating, letters, strict=True))
        page.say("groups.form", name=numbers.math(quantity))
        page.show(numbers.members(Relation(symbol, tree.mul([quantity, *factors]))), "step")
        balances = []
        for at, base in _bases(analysis).items():
            powers = [dimensions[name].exponents[at] for name in analysis.repeating]
            balance = _balance(dimensions[group.quantity].exponents[at], powers, letters)
            balances.append(page.words("groups.balance", base=base, exponent=numbers.math(balance)))
        values = (
            Relation(letter, exact(power)) for letter, power in zip(letters, group.exponents, strict=True)
        )
        page.say(
            "groups.exponents",
            balances=page.words.join(balances),
            values=page.words.join(list(map(numbers.math, values))),
        )
    definition = Relation(symbol, group.formula)
    page.show(numbers.members(definition), "law", definition)
    if group.usual:
        itself = "scaled" if group.known == "drag" else "is"  # its definition has half of ρV², and an area
        kind = itself if group.power == 1 else "inverse" if group.power == -1 else "power"
        remark = page.phrase(
            f"groups.{kind}",
            group=page.words(f"groups.name.{group.known}"),
            formula=numbers.math(group.usual),
            power=numbers.math(exact(group.power)),
        )
        page.remarks.append(remark)
    if group.symbol not in context.asked:
        page.flush_remarks()
