"""Find each function of a problem in turn: from its formula, or from its differential equation."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import reduce

from derive._errors import Refusal, listed, located
from derive._math import tree
from derive._math.algebra.isolate import single_root
from derive._math.graph import reachable
from derive._math.text import to_text
from derive._math.tree import Binder, Derivative, Expr, Relation
from derive._solver.calculus.differential import conditions_on, solve_differential
from derive._solver.calculus.expanding import omitted_term
from derive._solver.calculus.functions import (
    Function,
    as_symbol,
    functions_in,
    order_in,
    variables_of,
    written_out,
)
from derive._solver.calculus.integrals import QUADRATURE
from derive._solver.calculus.uses import Uses
from derive._solver.calculus.varying import blocks_beside
from derive._solver.context import Context
from derive._solver.hypotheses import is_algebraic
from derive._solver.ladder import solve_blocks
from derive._solver.steps import Arbitrary, Premise, Result, Rewrite, Source, Stage, Step, Use
from derive._solver.working import Working, stage_of

Definition = tuple[Premise, Function, Expr]


class Calculus:
    """After `run`, `premises` are algebraic, `stages` hold what was derived on the way, and `known` its results."""

    def __init__(self, context: Context, premises: Sequence[Premise], variables: set[str]) -> None:
        self.context, self.premises = context, list(premises)
        relations = [premise.relation for premise in premises if not is_algebraic(premise.relation)]
        self.pending = {name: Function(name, x) for name, x in variables_of(relations, context.given).items()}
        derivatives = [
            node for relation in relations for node in relation.walk() if isinstance(node, Derivative)
        ]
        self.variables = frozenset(variables).union(
            (f.variable for f in self.pending.values()), (d.variable for d in derivatives)
        )
        self.known = set(context.given | self.variables)
        self.uses = Uses(context, self.known)
        self.stages: list[Stage] = []
        self.parameters: dict[
            str, Premise
        ] = {}  # the unknowns that a differential equation takes for constants

        self.unsolved: set[Source | None] = set()  # the differential equations that have no closed form
        self.uncoupled: set[Source | None] = set()
        self.written_in: set[str] = set()  # the functions that the other laws no longer hold
        self.uneliminated: dict[Source | None, Premise] = {}  # as they stood before a function was eliminated

    def run(self) -> None:
        self.context.literal |= self.variables - self.context.given
        for name in self.variables.intersection(self.context.asked) - self.context.given:
            self._refuse_variable(name)
        self.context.aliases |= {function.symbol: function.applied for function in self.pending.values()}
        for premise in self.premises:
            _refuse_constant_derivative(premise, self.context.given)
        while self.pending:
            if not (
                self._define() or self._integrate() or self._substitute_definition() or self._numerically()
            ):
                first = next(premise for premise in self.premises if self._open_functions(premise.relation))
                raise Refusal(
                    f"cannot find {listed(f.symbol for f in self.pending.values())}: each function needs a formula "
                    "or a differential equation of its own.",
                    first.place,
                )
        self.premises = [ready for premise in self.premises for ready in self.uses.algebraic(premise)]

    def _refuse_variable(self, x: str) -> None:
        premise = next(
            p
            for p in self.premises
            if not is_algebraic(p.relation)
            and x
            in p.relation.symbols | {node.variable for node in p.relation.walk() if isinstance(node, Binder)}
        )
        f = next((own.name for own in self.pending.values() if own.variable == x), "f")
        raise Refusal(
            f"{x} is a variable, so it has no value to find. Give the one that you seek its own name, "
            f"as in {f}({x}_1) = 0 or subs(diff({f}({x}), {x}), {x}, {x}_1) = 0.",
            premise.place,
        )

    def _open_functions(self, part: Expr | Relation) -> list[str]:
        return [name for name in functions_in(part) if name in self.pending]

    def _definitions(self) -> Iterator[Definition]:
        for premise in self.premises:
            for name in self._open_functions(premise.relation) if premise.source else ():
                if (formula := self._formula(premise.relation, self.pending[name])) is not None:
                    yield premise, self.pending[name], formula

    def _formula(self, stated: Relation, function: Function) -> Expr | None:
        relation = as_symbol(stated, function)
        if function.name in functions_in(relation) or function.symbol not in relation.symbols:
            return None
        if any(order_in(premise.relation, function.name) > 0 for premise in self.premises):
            # Beside a differential equation in z, `z(t) = V^2/(2*g)` gives V, not z.
            alone = function.applied in (stated.left, stated.right)
            open_ended = function.variable not in relation.symbols and not stated.symbols <= self.known
            if open_ended or not (alone or functions_in(relation)):
                return None
        found = single_root(relation, function.symbol, self.context.signs, frozenset())
        return found.roots[0] if found else None

    def _define(self) -> bool:
        for premise, function, formula in self._definitions():
            if not self._open_functions(formula):
                self.premises.remove(premise)
                working = Working(self.context, [self._ready(premise, function)], [function.symbol])
                (row,) = working.rows
                working.open(row)
                row.relation = as_symbol(row.relation, function)
                working.solve(row, function.symbol)
                result = working.steps[-1]
                assert isinstance(result, Result)
                stated = premise.relation.map(
                    lambda side: written_out(side, self.uses.solved, self.context.signs)
                )
                omitted = omitted_term(stated, self.context)
                self._record([replace(function, formula=result.formula, omitted=omitted)], working, [premise])
                return True
        return False

    def _ready(self, premise: Premise, *functions: Function) -> Premise:
        *needed, ready = self.uses.algebraic(premise, keep={function.name for function in functions})
        self.premises += needed
        return ready

    def _substitute_definition(self) -> bool:
        """`i(t) = C*diff(v(t), t)` is written into the other laws, which leaves them one function."""
        laws = [self._open_functions(law.relation) for law in self._laws()]

        def rank(definition: Definition) -> tuple[bool, bool, bool, int]:
            premise, function, formula = definition
            # A function that only its own law holds is found last, by an integration.
            last = any(sum(name in own for own in laws) == 1 for name in self._open_functions(formula))
            return (
                last and function.name in self._differentiated(),
                premise.relation.left != function.applied,
                function.name in self._differentiated(),
                formula.size,
            )

        for premise, function, formula in sorted(self._definitions(), key=rank):
            users = [p for p in self.premises if p.source and function.name in functions_in(p.relation)]
            eliminates = function.name in self._differentiated()
            if eliminates:  # an instant that is sought waits until both functions are known
                users = [user for user in users if self._is_placed(user.relation, function)]
            undoes = not self.written_in.isdisjoint(functions_in(formula))
            if len(users) > 1 and not (eliminates and self.unsolved) and not undoes:
                self.written_in.add(function.name)
                if eliminates or self.uneliminated:
                    self.uneliminated = {user.source: user for user in users} | self.uneliminated
                self._write_in(premise, replace(function, formula=formula), users, eliminates)
                return True
        return False

    def _is_placed(self, relation: Relation, function: Function) -> bool:
        from derive._solver.calculus.numerical import points_of

        points = points_of(relation, function.variable, {function.name})
        return all(point.symbols.isdisjoint(self.context.asked) for point in points)

    def _write_in(
        self, premise: Premise, function: Function, users: Sequence[Premise], eliminates: bool
    ) -> None:
        assert premise.source is not None and function.formula is not None
        use: Use = premise.source
        first: tuple[Step, ...] = ()
        if eliminates and function.applied not in premise.relation.sides:
            use = Relation(function.applied, function.formula)
            solved = premise.rewritten(Rewrite("express", use, (premise.relation,), subjects=(use.left,)))
            self.premises[self.premises.index(premise)], first = solved, solved.steps
        for user in (user for user in users if user is not premise):
            with located(user.place):
                line = user.relation.map(
                    lambda side: written_out(side, {function.name: function}, self.context.signs)
                )
            written = user.rewritten(Rewrite("substitute", line, (user.relation,), (use,)))
            self.premises[self.premises.index(user)] = replace(written, steps=(*first, *written.steps))

    def _integrate(self) -> bool:
        """The equation of highest order among those that hold one function, if possible one that has a condition."""
        candidates = []
        for premise in self.premises:
            relation, names = premise.relation, self._open_functions(premise.relation)
            varies = len(names) == 1 and self.pending[names[0]].variable in relation.symbols
            if (
                premise.source not in {None, *self.unsolved}
                and varies
                and (order := order_in(relation, names[0])) > 0
            ):
                function = self.pending[names[0]]
                alone = [p for p in self.premises if self._open_functions(p.relation) == names]
                adrift = not conditions_on(function, alone, self.known)
                candidates.append(((-order, adrift, len(relation.symbols - self.known)), premise, function))
        if not candidates:
            return False
        _, premise, function = min(candidates, key=lambda candidate: candidate[0])
        self.premises.remove(premise)
        late = self._find_what_varies([function], premise)
        own = self._conditions([function])
        ready = self._ready(premise, function)
        self.context.late = ready.relation.symbols.union(late) - self.known - {function.symbol}
        found = solve_differential(
            self.context, ready, function, conditions_on(function, list(own), self.known)
        )
        if found is None or self._is_of_no_use(found[1][0], found[1][1]):
            self.unsolved.add(premise.source)
            self.premises.append(premise)
            self._undo_eliminations()
            return True
        working, (solved, used) = found
        self.parameters |= dict.fromkeys(self.context.late, premise)
        self.premises = [other for other in self.premises if other not in map(own.get, used)]
        self.context.take(working.unknowns)
        self._record([solved], working, [premise, *used])
        return True

    def _is_of_no_use(self, function: Function, used: Collection[Premise]) -> bool:
        """An implicit solution gives times. For its values, slopes or integrals, a numerical one may serve better."""
        implicit, own = function.implicit, {function.symbol, function.variable}
        if (
            function.formula is not None
            or implicit is None
            or self.context.literal & (implicit.symbols - own)
        ):
            return False
        unfinished = implicit.has(tree.Integral)
        unfinished &= not self.context.rungs.get(QUADRATURE)  # which is only a second opinion
        nodes = (node for premise in self.premises if premise not in used for node in premise.relation.walk())
        taken = (node for node in nodes if isinstance(node, tree.Apply) and node.name == function.name)
        return any(node == function.applied or (unfinished and node.symbols <= self.known) for node in taken)

    def _laws(self) -> list[Premise]:
        """The differential equations that are still to be solved."""
        return [
            premise
            for premise in self.premises
            for names in [self._open_functions(premise.relation)]
            if premise.source and any(order_in(premise.relation, name) > 0 for name in names)
            if self.pending[names[0]].variable in premise.relation.symbols
        ]

    def _differentiated(self) -> set[str]:
        return {name for law in self._laws() for name in self.pending if order_in(law.relation, name) > 0}

    def _undo_eliminations(self) -> None:
        """A system is integrated numerically as its author wrote it."""
        self.premises = [self.uneliminated.get(premise.source, premise) for premise in self.premises]
        self.uneliminated = {}

    def _numerically(self) -> bool:
        """Some functions that their equations tie together; first those that have conditions of their own."""
        from derive._solver.calculus.numerical import integrate_numerically

        if self.uneliminated:
            self.unsolved.update(law.source for law in self._laws())
            self._undo_eliminations()
            return True
        held = {law: self._open_functions(law.relation) for law in self._laws()}
        systems = []
        for start in held.values():
            names = reachable(start, lambda name: (n for own in held.values() if name in own for n in own))
            functions = [function for name, function in self.pending.items() if name in names]
            laws = [law for law, own in held.items() if own[0] in names]
            # Beside the equation of x, `a(t) = diff(x(t), t, 2)` only defines a.
            idle = [f for f in functions if f.name not in self._differentiated()]
            laws = [law for law in laws if not any(f.name in held[law] for f in idle)]
            functions = [function for function in functions if function not in idle]
            if laws and len(laws) == len(functions):
                systems.append((functions, sorted(laws, key=lambda law: law.place.line)))
        if not systems:
            return False
        functions, laws = max(systems, key=lambda own: len(self._conditions(own[0])) > len(own[1]))
        self.premises = [premise for premise in self.premises if premise not in laws]
        if (
            len(laws) == 2
            and not self.unsolved
            and laws[0].source not in self.uncoupled
            and all(order_in(law.relation, f.name) > 0 for law in laws for f in functions)
        ):
            self._uncouple(functions, laws)
            return True
        whole = Relation(tree.add(side for law in laws for side in law.relation.sides), tree.ZERO)
        late = self._find_what_varies(functions, replace(laws[0], relation=whole))
        own = self._conditions(functions)
        working = Working(self.context, [self._ready(law, *functions) for law in laws], [])
        solved, used = integrate_numerically(working, functions, list(own), self.known)
        self.parameters |= dict.fromkeys(whole.symbols.union(late) - self.known, laws[0])
        self.premises = [other for other in self.premises if other not in map(own.get, used)]
        self._record(solved, working, [*laws, *used])
        self.unsolved.clear()
        return True

    def _uncouple(self, functions: Sequence[Function], laws: Sequence[Premise]) -> None:
        """Where both equations hold both derivatives, as with a mutual inductance, each is first left with one."""
        from derive._solver.calculus.numerical import isolate_rates

        working = Working(self.context, laws, [])
        isolate_rates(working, functions)
        self.uncoupled.update(law.source for law in laws)
        self.premises += [
            Premise(law.source, row.relation, tuple(working.steps), tuple(working.needs))
            for law, row in zip(laws, working.rows, strict=True)
        ]

    def _conditions(self, functions: Sequence[Function]) -> dict[Premise, Premise]:
        """What holds no other open function, as it can be used and as it stands."""
        names = {function.name for function in functions}
        held = ((premise, set(self._open_functions(premise.relation))) for premise in self.premises)
        return {self._with_solved(p, names): p for p, own in held if own and own <= names and p.source}

    def _with_solved(self, condition: Premise, names: set[str]) -> Premise:
        """At an interface, `u(h) = v(h)` takes the layer that is already solved."""
        if names.issuperset(functions_in(condition.relation)):
            return condition
        return replace(condition, relation=self.uses.computable(condition.relation))

    def _find_what_varies(self, functions: Sequence[Function], law: Premise) -> set[str]:
        """Solve what can be with the function taken as known: the speed of the jet, from the level.

        Returns the constants in it that are still unknown.
        """
        context, x = self.context, functions[0].variable
        symbols = {function.symbol for function in functions}
        plain = {
            index: replace(p, relation=reduce(as_symbol, functions, p.relation))
            for index, p in enumerate(self.premises)
        }
        plain = {
            index: premise
            for index, premise in plain.items()
            if premise.source and is_algebraic(premise.relation)
        }
        premises, indices = list(plain.values()), list(plain)
        context.varying |= {*symbols, x}
        blocks, late = blocks_beside(law, premises, self.known | symbols, x, context)
        context.literal |= symbols
        context.signs |= {f.symbol: context.signs[f.name] for f in functions if f.name in context.signs}
        stages = solve_blocks(context, premises, blocks)
        self.stages += [
            replace(s, needs=tuple(n for n in s.needs if n not in symbols | late)) for s in stages
        ]
        self.known.update(name for stage in stages for name in stage.names)
        used = {indices[index] for block in blocks for index in block.equations}
        self.premises = [premise for index, premise in enumerate(self.premises) if index not in used]
        return late

    def _record(self, functions: Sequence[Function], working: Working, premises: Sequence[Premise]) -> None:
        sources = tuple(premise.source for premise in premises if premise.source)
        self._add_stage(stage_of(working.steps, working.needs, sources, QUADRATURE))
        for function in functions:
            self._close(function, sources)

    def _close(self, function: Function, sources: tuple[Source, ...]) -> None:
        if function.implicit:
            last: Step = Arbitrary(function.symbol, implicit=True)
            if function.formula is not None:
                last = Result(function.symbol, function.formula, "explicit", (function.implicit,))
            self._add_stage(stage_of([last], [function.implicit_symbol], sources))
        if function.variable in self.context.given and not self.context.is_literal(
            function.formula or function.applied
        ):
            self.context.literal.discard(function.symbol)
        else:
            self.context.literal.add(function.symbol)
        self.uses.solved[function.name], self.uses.sources[function.name] = function, sources[0]
        del self.pending[function.name]

    def _add_stage(self, stage: Stage) -> None:
        # It is written before the unknowns that it holds are found: they may be found from it.
        self.stages.append(replace(stage, needs=tuple(name for name in stage.needs if name in self.known)))
        self.known.update(stage.names)
        self.context.take(stage.names)
        for step in stage.computed:
            if isinstance(step, Result):
                self.context.formulas[step.name] = step.formula
                if self.context.is_literal(step.formula):
                    self.context.literal.add(step.name)


def _refuse_constant_derivative(premise: Premise, given: frozenset[str]) -> None:
    for node in premise.relation.walk():
        if isinstance(node, Derivative) and not functions_in(node) and node.variable not in node.body.symbols:
            name, x = min(node.body.symbols - given, default=to_text(node.body)), node.variable
            raise Refusal(
                f"{to_text(node.body)} does not depend on {x}. Write {name}({x}) everywhere.", premise.place
            )
