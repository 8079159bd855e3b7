"""Try an equation at points that satisfy others."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from derive._check.judging import tolerances
from derive._check.judging.knowledge import Fact
from derive._check.judging.rounding import Estimate, coarseness
from derive._check.judging.solving import Effort, Point, SampledSystem, roots
from derive._math import tree
from derive._math.evaluate import Undefined
from derive._math.frozen import frozen
from derive._math.tree import Relation

_DRAWS = 16
_POINTS = 3


@frozen
class Sample:
    """Points at which some equations hold, and the rounding that goes with them."""

    points: Sequence[Point]
    tolerance: float
    effort: Effort
    constrained: bool

    @property
    def is_rounded(self) -> bool:
        return self.tolerance > tolerances.IDENTICAL

    def error(self, equation: Relation) -> float:
        """The largest imbalance, as a share of the largest term. Where all terms vanish, nothing is shown."""
        try:
            gaps = [self.effort.imbalance(equation, point) for point in self.points]
        except (Undefined, KeyError):
            return 1.0
        if all(size < 1e-14 for _, size in gaps) and equation.has(tree.Binder):
            return 0.0
        if not any(size for _, size in gaps):
            return (
                0.0
                if not self.constrained
                or not (equation.left.symbols and equation.right.symbols)
                or equation.size == 2
                else 1.0
            )
        return max(abs(gap) / size for gap, size in gaps if size)

    def holds(self, equation: Relation) -> bool:
        with suppress(Undefined, KeyError):
            gap, size = self.effort.imbalance(equation, self.points[0])
            if size > 1e-14 and abs(gap) > self.tolerance * size:  # nearly always, where changes are tried
                return False
        return self.error(equation) <= self.tolerance

    def is_telling(self, equation: Relation, pinned: Iterable[str] = ()) -> bool:
        """Where one of its symbols is forced to zero or one, an equation could be wrong and still hold."""
        free = equation.symbols.difference(pinned) if len(equation.symbols) > 1 else ()
        return all(
            any(abs(point[name]) > 1e-40 and abs(point[name] - 1) > 1e-7 for point in self.points)
            for name in free
        )

    def all_hold(self, equations: Iterable[Relation]) -> bool:
        return all(map(self.holds, equations))

    def distinct(self, names: frozenset[str]) -> Sequence[Point]:
        """One point only, if the equations settle all these symbols."""
        first = self.points[0]
        same = all(
            abs(p[name] - first[name]) <= 1e-7 * abs(first[name]) for p in self.points for name in names
        )
        return [first] if same else self.points


def sample(
    given: Sequence[Relation], goal: Relation, known: Mapping[str, Estimate], effort: Effort
) -> Sample | None:
    """Positive points if there are any, since most quantities are, and all within the goal's domain."""
    names = goal.symbols.union(*(equation.symbols for equation in given))
    pinned = {name: known[name] for name in names if name in known}
    system = SampledSystem(given, {name: estimate.value for name, estimate in pinned.items()}, effort)
    positive: list[Point] = []
    others: list[Point] = []
    for draw in range(_DRAWS):
        point = system.point(draw, goal.symbols)
        try:
            if point is not None and effort.imbalance(goal, point):
                (positive if all(point[name] >= 0 for name in names - pinned.keys()) else others).append(
                    point
                )
        except Undefined:
            continue
        if (
            len(positive) == _POINTS
            or len(others) > (1 if system.is_coupled else 6)
            or (system.is_coupled and draw and not positive and not others)
        ):
            break
    points = positive if len(positive) > 1 else (positive + others)[:_POINTS]
    if len(points) < 2:
        return None
    rounded = sum(coarseness(side) for equation in (*given, goal) for side in (equation.left, equation.right))
    rounded += sum((high - low) / abs(value) for value, low, high in pinned.values() if value)
    if (
        rounded and not system.is_coupled and all(map(_is_rational, (*given, goal)))
    ):  # beside 10^5 Pa, a free symbol near 1 is lost in the rounding
        points += _defined(system, goal, (-2, -5), effort)
    for exponent in _exponents(goal, *given) if not system.is_coupled else ():
        shown = next(_where_it_shows(exponent, system, goal, points[0], effort), None)
        free = exponent.symbols <= goal.symbols and not exponent.symbols <= pinned.keys()
        if given and free and not shown and exponent in _exponents(goal):  # it has died out, or not begun
            return None
        points += [shown] if shown and shown is not points[0] else []
    return Sample(
        points, tolerances.IDENTICAL + min(tolerances.COEFFICIENTS, rounded), effort, bool(given or pinned)
    )


def _defined(system: SampledSystem, goal: Relation, draws: Sequence[int], effort: Effort) -> Iterator[Point]:
    for draw in draws:
        point = system.point(draw, goal.symbols)
        try:
            if point and effort.imbalance(goal, point):
                yield point
        except Undefined:
            continue


def _exponents(*equations: Relation) -> list[tree.Expr]:
    calls = (node for equation in equations for node in equation.walk() if isinstance(node, tree.Call))
    return list(dict.fromkeys(call.arguments[0] for call in calls if call.name == "exp"))


def _where_it_shows(
    exponent: tree.Expr, system: SampledSystem, goal: Relation, usual: Point, effort: Effort
) -> Iterator[Point]:
    """With t near 1, `exp(-t/τ)` is 0 for any short τ and 1 for any long one: t must be near τ."""
    with suppress(Undefined, KeyError):
        size = abs(effort.value(exponent, usual))
        if 0.05 < size < 5 or not size:
            yield usual
        for name in sorted(exponent.symbols) if size else ():
            point = system.point(0, goal.symbols, {name: 1 / size})
            if point and 0.05 < abs(effort.value(exponent, point)) < 5 and effort.imbalance(goal, point):
                yield point


def _is_rational(equation: Relation) -> bool:
    """Without roots and functions, whose branches and periods far-off points would leave."""
    powers = (node.exponent for node in equation.walk() if isinstance(node, tree.Pow))
    whole = all(isinstance(power, tree.Num) and power.value.denominator == 1 for power in powers)
    return whole and not equation.has(tree.Call, tree.Binder)


def is_a_solution(
    name: str, value: Estimate, facts: Sequence[Fact], known: Mapping[str, Estimate], effort: Effort
) -> bool:
    """Whether the equations, which settle the symbol, also hold with it somewhere in this interval."""
    for fact in facts[:3]:
        rest = [other.equation for other in facts if other is not fact]
        gaps = []
        for end in (value.value, *value.widened(1e-3)[1:]):
            pinned = {key: estimate.value for key, estimate in known.items()} | {name: end}
            point = SampledSystem(rest, pinned, effort).point(0, fact.equation.symbols)
            try:
                gaps.append(effort.imbalance(fact.equation, point)[0] if point else None)
            except Undefined:
                gaps.append(None)
        signs = [gap for gap in gaps if gap is not None]
        if signs and min(signs) <= 0 <= max(signs) and (len(facts) == 1 or any(signs)):
            return True
    return False


def have_other_roots(first: Relation, second: Relation, effort: Effort) -> bool:
    """Whether two equations in one symbol each have a root that the other lacks, whatever they share."""
    if len(first.symbols | second.symbols) != 1:
        return False
    (name,) = first.symbols | second.symbols
    if first.has(tree.Call) or second.has(tree.Call):
        return False
    tolerance = (
        tolerances.IDENTICAL
        + sum(coarseness(side) for e in (first, second) for side in (e.left, e.right)) * 3
    )

    def strays(own: Relation, other: Relation) -> bool:
        return any(
            not Sample([{name: x}], tolerance, effort, False).holds(other) for x in roots(own, name, effort)
        )

    return strays(first, second) and strays(second, first)


def terms_of(equations: Iterable[Relation]) -> list[tree.Expr]:
    """Every term of every sum, which a later line may have dropped."""
    sums = (node for equation in equations for node in (tree.Add(equation.sides), *equation.walk()))
    terms = (tree.unsigned(term) for node in sums if isinstance(node, tree.Add) for term in node.terms)
    return list(dict.fromkeys(terms))[:24]
