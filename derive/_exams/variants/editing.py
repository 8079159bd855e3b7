"""Changes to a problem, made on the nodes of its file so that the result stands alone."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from derive._errors import Refusal, did_you_mean
from derive._exams.variants.variations import data_by_key, is_linked_set, says_no
from derive._math.typed import plain
from derive._problem.data import apply_settings, datum_text
from derive._problem.model import Given, Model, as_typed
from derive._yaml import Node, items_of, keyword


def keys_of(node: Node | None) -> dict[str, Node]:
    """A mapping's fixed keys, in their one spelling."""
    return {keyword(key): value for key, value in node.mapping("this").items()} if node else {}


def names_of(node: Node | None, what: str) -> dict[str, Node]:
    return {plain(key).strip(): value for key, value in node.mapping(what).items()} if node else {}


def edited(node: Node, **changes: Node | Mapping[str, Node] | Sequence[Node] | None) -> Node:
    """The same mapping with these keys set, or removed where None."""
    fields = keys_of(node)
    for key, value in changes.items():
        if value is None:
            fields.pop(key, None)
        elif isinstance(value, Node):
            fields[key] = value
        else:
            fields[key] = Node(dict(value) if isinstance(value, Mapping) else tuple(value), node.place)
    return replace(node, value=fields)


def with_points(root: Node, points: Sequence[Decimal]) -> Node:
    questions = zip(keys_of(root)["questions"].items(), points, strict=True)
    return edited(root, questions=[edited(q, points=Node(f"{own:f}", q.place)) for q, own in questions])


def with_questions(root: Node, kept: Sequence[int]) -> Node:
    """Only these, in this order. The figures and the ranges of each question follow it."""
    fields, numbers = keys_of(root), {str(old): str(new) for new, old in enumerate(kept, 1)}
    questions, figures, vary = fields["questions"].items(), [], {}
    for figure in items_of(fields, "figures"):
        number = keys_of(figure).get("question") if figure.is_mapping else None
        if number is None:
            figures.append(figure)
        elif number.text("question") in numbers:
            figures.append(edited(figure, question=replace(number, value=numbers[number.text("question")])))
    for key, node in (fields["vary"].mapping("vary") if "vary" in fields else {}).items():
        old, dot, name = key.partition(".")
        if not dot or old in numbers:
            vary[f"{numbers[old]}.{name}" if dot else key] = node
    return edited(
        root, questions=[questions[n - 1] for n in kept], figures=figures or None, vary=vary or None
    )


def with_values(model: Model, values: Mapping[str, Node], still_varying: Collection[str] = ()) -> Node:
    """These data take other values, and vary no more. A number alone keeps the datum's unit."""
    fields = keys_of(model.source)
    given, vary = names_of(fields.get("given"), "given"), names_of(fields.get("vary"), "vary")
    for written, node in values.items():
        data, text = as_typed(model.given), node.text(f"the value of {written}")
        before = dict(data)
        try:
            apply_settings(data, {written: text}, model.file_language, "", model.imaginary)
        except Refusal as refusal:
            raise node.refusal(refusal.message) from None
        name, datum = next((name, g) for name, g in data.items() if g is not before[name])
        for group, rows in vary.items():
            if is_linked_set(rows) and any(name in names_of(r, group) for r in rows.mapping(group).values()):
                raise node.refusal(f"{name} is drawn with {group}, so it cannot be set alone.")
        given[name] = _fixed(given.get(name), replace(datum, place=node.place), model.imaginary)
        if name not in still_varying:
            vary.pop(name, None)
    return edited(model.source, given=given, vary=vary or None)


def with_ranges(model: Model, ranges: Node) -> Node:
    """Other `vary` entries. `no` keeps the file's own value, of one datum or of all."""
    data = data_by_key(model)
    vary = names_of(keys_of(model.source).get("vary"), "vary")
    varying = [*vary, *(key for key, datum in data.items() if datum.vary)]
    changes = dict.fromkeys(varying, ranges) if says_no(ranges) else names_of(ranges, "vary")
    for name, node in changes.items():
        if name in data or not says_no(node):
            vary[name] = node
        elif name in vary:
            vary[name] = replace(vary[name], value=dict(list(vary[name].mapping(name).items())[:1]))
        else:
            raise node.refusal(f"{name} is not among the data.{did_you_mean(name, [*data, *vary])}")
    return edited(model.source, vary=vary or None)


def as_drawn(model: Model) -> Node:
    """The source of a variant: its own numbers and sets, and nothing that varies."""

    def fixed(owner: Node, data: Mapping[str, Given]) -> dict[str, Node] | None:
        given = names_of(keys_of(owner).get("given"), "given")
        return {
            name: _fixed(node, as_typed(data)[name], model.imaginary) for name, node in given.items()
        } or None

    fields = keys_of(model.source)
    questions = [
        edited(node, given=fixed(node, question.given))
        for node, question in zip(fields["questions"].items(), model.questions, strict=True)
    ]
    sets = {
        name: replace(node, value={model.labels[name]: node.mapping(name)[model.labels[name]]})
        for name, node in (fields["vary"].mapping("vary") if model.labels else {}).items()
        if name in model.labels
    }
    given = fixed(model.source, model.given)
    return edited(model.source, given=given, questions=questions, vary=sets or None, exchanges=None)


def _fixed(node: Node | None, datum: Given, imaginary: str) -> Node:
    value = Node(datum_text(datum, imaginary), datum.place)
    return edited(node, value=value, vary=None) if node and node.is_mapping else value
