"""What has no closed form: a table of successive approximations, or Newton's method said as such."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from derive._math import tree
from derive._math.algebra.terms import tidy
from derive._math.evaluate import Undefined
from derive._math.tree import Expr, Relation, Sym
from derive._math.units import Unit
from derive._sheet import answers
from derive._sheet.document import Table
from derive._sheet.functions import Folding, announce_numbers
from derive._sheet.lines import member
from derive._sheet.question_context import QuestionContext
from derive._sheet.roots import reject, rivals
from derive._solver.numbers.approximations import Scheme, Trial
from derive._solver.steps import Iteration, Newton, Proof, Result, Rewrite, inputs, outputs
from derive._tex.numerals import number_latex, rounded, unit_latex

Column = tuple[str, list[float]]  # a heading, and the value at each trial

_LONGEST_HEADING = 8  # symbols in a formula that heads a column
_MOST_LISTED = 6


def heading(context: QuestionContext, name: str, shown_as: str = "") -> str:
    numbers = context.numbers
    return _with_unit(context, numbers.math(Sym(shown_as or name)), numbers.shown(name)[1])


def _with_unit(context: QuestionContext, title: str, unit: Unit) -> str:
    latex = unit_latex(unit, context.numbers.mark)
    return f"{title} (${latex}$)" if latex else title


def _trials(context: QuestionContext, step: Iteration) -> tuple[Trial, ...]:
    """From a value that is round in the unit shown."""
    numbers, outcome = context.numbers, context.numbers.outcome
    units = [numbers.shown(name)[1] for name in step.torn]
    if all(unit.scale == 1 and not unit.offset for unit in units):
        return outcome.tables[step.torn[0]]
    own = Scheme(step, outcome.picks, outcome.values).table(outcome.values, numbers.digits + 1, units)
    return own or outcome.tables[step.torn[0]]


def iteration(context: QuestionContext, step: Iteration) -> None:
    page, numbers = context.page, context.numbers
    page.flush_remarks()
    trials = _trials(context, step)
    named = [s.name for s in step.computed if not isinstance(s, Result) or s.name in numbers.model.dimensions]
    columns = [_column(context, name, [t.values[name] for t in trials]) for name in (*step.torn, *named)]
    columns += (_by_trial if step.by_trial else _by_repetition)(context, step, named, trials)
    header, values = zip(*columns, strict=True)
    rows = [
        (str(count), *(f"${number_latex(rounded(own, numbers.digits + 1), numbers.mark)}$" for own in row))
        for count, row in enumerate(zip(*values, strict=True), 1)
    ]
    page.entries.append(Table((page.words("numerical.trial"), *header), tuple(rows)))
    # The last row has the others. Only those that later lines take up are worth saying again.
    later = (own for own in numbers.outcome.derivation.step_of.values() if own is not step)
    reused = frozenset().union(*map(inputs, later))
    final = (*step.torn, *(name for name in named if name in reused))
    finer = any(own != rounded(float(own), numbers.digits + 1) for own, _ in map(numbers.shown, final))
    key = "numerical.converged_further" if finer else "numerical.converged"
    page.say(key, values=page.words.join(list(map(numbers.stated, final))))
    _close(context, (*step.torn, *named))


def _column(context: QuestionContext, name: str, values: Sequence[float]) -> Column:
    return heading(context, name), list(map(context.numbers.shown(name)[1].from_si, values))


def _by_repetition(
    context: QuestionContext, step: Iteration, named: Sequence[str], trials: Sequence[Trial]
) -> list[Column]:
    """Announces the method, and returns the columns of the new values."""
    page, numbers = context.page, context.numbers
    key = "coupled" + "_several" * (len(step.torn) > 1) if named else "implicit"
    # The letters that the working has brought in are no columns, and get their numbers here.
    letters = [own.relation for own in step.computed if isinstance(own, Result) and own.name not in named]
    _with_numbers(context, step, letters if named else step.relations)
    page.say(
        f"numerical.{key}",
        torn=context.citer.names(list(map(Sym, step.torn)), numbers),
        others=context.citer.names(list(map(Sym, named)), numbers),
        start=page.words.join([numbers.stated(name, trials[0].values) for name in step.torn]),
    )
    news = (_column(context, n, [t.improved[rank] for t in trials]) for rank, n in enumerate(step.torn))
    return [(page.words("numerical.improved", name=title), values) for title, values in news]


def _by_trial(
    context: QuestionContext, step: Iteration, named: Sequence[str], trials: Sequence[Trial]
) -> list[Column]:
    """Announces the method, and returns the columns of the sides that no other column holds."""
    page, numbers = context.page, context.numbers
    (torn,), (equation,), own = step.torn, step.relations, frozenset(outputs(step))
    reduced = [line.relation for line in step.laws if isinstance(line, Rewrite)]
    results = [result.relation for result in step.computed if isinstance(result, Result)]
    lines = reduced or [*results, equation]
    _with_numbers(context, step, [line for line in lines if _has_parameters(line, own)])
    lone = [side.name for side in equation.sides if isinstance(side, Sym)]
    unit = numbers.unit(lone[0]) if lone else numbers.units.of(numbers.dimension(equation.left))
    columns, titles, goal = [], [], ""
    for side, place in zip(equation.sides, ("left", "right"), strict=True):
        if own.isdisjoint(side.symbols):
            goal = _known_side(context, side)
            continue
        long = side.size > _LONGEST_HEADING
        titles.append(page.words(f"numerical.{place}") if long else numbers.math(side))
        if not isinstance(side, Sym):
            values = [numbers.computed(_at_trial(context, side, trial)) for trial in trials]
            columns.append(
                (
                    _with_unit(
                        context, page.words(f"numerical.{place}_heading") if long else titles[-1], unit
                    ),
                    values,
                )
            )
    page.say("numerical.until", torn=numbers.math(Sym(torn)), first=titles[0], last=goal or titles[1])
    return columns


def _known_side(context: QuestionContext, side: Expr) -> str:
    numbers = context.numbers
    if not side.symbols:
        return numbers.math(side)
    return f"${numbers.printer(side)} = {numbers.of(side).latex}$"


def _at_trial(context: QuestionContext, side: Expr, trial: Trial) -> Expr:
    """In the working units, in which the data are computed too."""
    worked = {name: context.numbers.worked(name, trial.values) for name in trial.values}
    return tree.substitute(side, {name: tree.number(Fraction(value)) for name, value in worked.items()})


def _with_numbers(context: QuestionContext, step: Iteration, lines: Sequence[Relation]) -> None:
    """Ready for a calculator."""
    numbers, own = context.numbers, frozenset(outputs(step))
    if not lines or own & numbers.angles:
        return
    folding = Folding(numbers.computed, own, numbers.digits + 1, opens=False)
    try:
        folded = [line.map(folding.sum).map(_with_powers) for line in lines]
    except (Undefined, ArithmeticError):
        return
    announce_numbers(context, {name: numbers.unit(name) for name in step.torn})
    for line in folded:
        context.page.show(numbers.members(line), "application")


def _with_powers(side: Expr) -> Expr:
    """`V^1.75` for `V²/V^0.25`."""
    return tree.add(min(part, tidy(part), key=_count_symbols) for part in tree.summands(side))


def _count_symbols(expr: Expr) -> int:
    return sum(isinstance(node, Sym) for node in tree.walk(expr))


def _has_parameters(line: Relation, unknowns: frozenset[str]) -> bool:
    return any(side.symbols & unknowns and side.symbols - unknowns for side in line.sides)


def newton(context: QuestionContext, step: Newton) -> None:
    page, numbers = context.page, context.numbers
    page.flush_remarks()
    key = "linear" if step.linear else "equation" if len(step.relations) == 1 else "newton"
    page.say(
        f"numerical.{key}",
        unknowns=context.citer.names(list(map(Sym, step.unknowns)), numbers),
        count=len(step.relations),
    )
    if len(step.unknowns) <= _MOST_LISTED:
        for name in step.unknowns:
            line = page.show([member(Sym(name), numbers.printer), numbers.value(name)], "application")
            answer = context.asked.get(name)
            if answer and answer.sign == "=":
                final = answers.final_latex(answer, numbers)
                if answers.needs_working_value(numbers, answer) or numbers.outgrows_its_box(name):
                    line.tail = final
                else:
                    line.members, line.boxed, line.kind = [final], True, "result"
                context.given.add(name)
    else:
        header = (page.words("numerical.unknown"), page.words("numerical.value"))
        rows = tuple((numbers.math(Sym(name)), f"${numbers.value(name).latex}$") for name in step.unknowns)
        page.entries.append(Table(header, rows))
    _close(context, step.unknowns)


def _close(context: QuestionContext, names: Sequence[str]) -> None:
    """The solutions set aside, then the answers."""
    others = {
        context.numbers.stated(names[0], branch.values): branch
        for branch in list(rivals(context, names[0]).values())[:3]
        if names[0] in branch.values and not isinstance(branch.end, Proof)
    }
    reject(context, names[0], others, all_known=False)
    due = [
        a
        for name, a in context.asked.items()
        if name in names and name not in context.given and not a.restated
    ]
    answers.state_together(context, due)
