"""YAML as teachers type it, read into nodes that know their line. Every scalar stays text."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import yaml

from derive import _limits
from derive._errors import NOWHERE, Place, Refusal, did_you_mean, listed
from derive._files import clean, read_text


@dataclass(frozen=True)
class Node:
    """Text, a list or a mapping. The accessors refuse, with the line, what is of another shape."""

    value: str | tuple[Node, ...] | dict[str, Node]
    place: Place = NOWHERE

    def refusal(self, message: str) -> Refusal:
        return Refusal(message, self.place)

    @property
    def is_text(self) -> bool:
        return isinstance(self.value, str)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def text(self, what: str) -> str:
        if not isinstance(self.value, str):
            raise self.refusal(f"{what} must be text. If it holds a colon or a bracket, put it in 'quotes'.")
        return self.value.strip()

    def items(self) -> tuple[Node, ...]:
        """A list's items; anything else counts as a list of one."""
        return self.value if isinstance(self.value, tuple) else (self,) if self.value else ()

    def mapping(self, what: str) -> dict[str, Node]:
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.refusal(f"{what} must be lines of `name: value`, with a space after the colon.")
        return self.value

    def fields(self, what: str, keys: Iterable[str], needed: Iterable[str] = ()) -> dict[str, Node]:
        """A mapping with fixed keys, in any letter case."""
        known, found = list(keys), {}
        for written, node in self.mapping(what).items():
            key = keyword(written)
            if key not in known:
                hint = did_you_mean(key, known) or f" Its keys are {listed(known, most=40)}."
                raise node.refusal(f"unknown key {written} in {what}.{hint}")
            if key in found:
                raise node.refusal(f"{key} stands twice in {what}. Keep one.")
            found[key] = node
        for key in needed:
            if key not in found:
                raise self.refusal(f"{what} needs `{key}`.")
        return found

    def integer(self, what: str, low: int, high: int) -> int:
        text = self.text(what)
        if not re.fullmatch(r"[-+]?[0-9]{1,30}", text) or not low <= int(text) <= high:
            raise self.refusal(f"{what} must be a whole number from {low} to {high}, not `{text}`.")
        return int(text)

    def flag(self, what: str) -> bool:
        word = self.text(what).lower()
        if word not in ("true", "yes", "oui", "false", "no", "non"):
            raise self.refusal(f"{what} must be true or false, not `{word}`.")
        return word in ("true", "yes", "oui")


def keyword(written: str) -> str:
    return re.sub(r"[ -]", "_", written.strip().lower())


def text_of(fields: Mapping[str, Node], key: str, default: str = "") -> str:
    return fields[key].text(key) if key in fields else default


def flag_of(fields: Mapping[str, Node], key: str) -> bool:
    return key in fields and fields[key].flag(key)


def items_of(fields: Mapping[str, Node], key: str) -> tuple[Node, ...]:
    return fields[key].items() if key in fields else ()


def from_python(value: object, place: Place = NOWHERE) -> Node:
    if isinstance(value, Node):
        return value
    if isinstance(value, Mapping):
        return Node({str(key): from_python(item, place) for key, item in value.items()}, place)
    if isinstance(value, list | tuple):
        return Node(tuple(from_python(item, place) for item in value), place)
    return Node("" if value is None else clean(str(value)), place)


def read_yaml(path: str | os.PathLike[str]) -> Node:
    return parse_yaml(read_text(path), str(path))


_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROSE_KEYS = ("ask", "title", "about", "name", "because", "remark", "says", "statement", "caption")
_PROSE = re.compile(rf"( *(?:- +)?)((?:{'|'.join(_PROSE_KEYS)}) *: +)(\{{\{{.*|[^\s'\"|>\[{{&#].*)", re.I)
_SPACES = "\u00a0\u202f\u2009\u2007"
_LAYOUT_SPACE = re.compile(rf"^[ {_SPACES}]*(?:-[ {_SPACES}]+)?(?:[^\s:]+[ {_SPACES}]*:[ {_SPACES}]+)?", re.M)
_CURLY = re.compile(r"(?m)(:[ ]+|^ *- +)[“„]([^“”\n]*)[”“][ ]*$")
_PERCENT = re.compile(r"(?m)(\w *: +)%(?= *(?:[,}#]|$))")  # YAML lets no value start with %
_BLOCK_TEXT = re.compile(r"( *(?:- +)?)[^#]*: +[|>][-+0-9]* *(#.*)?$")
_BACKSLASH = re.compile(r'\\(?:(["\\])|(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|n(?![a-z]))|([A-Za-z]+))')


def parse_yaml(text: str, file: str) -> Node:
    text = _LAYOUT_SPACE.sub(lambda match: re.sub(f"[{_SPACES}]", " ", match[0]), text)
    text = re.sub(f"(?<=[:,[{{])[{_SPACES}]", " ", text)
    text = _CURLY.sub(lambda match: f"{match[1]}'{_doubled(match[2])}'", text)
    text = _PERCENT.sub(r"\1'%'", text)
    text = "\n".join(_quote_prose(text.split("\n")))
    try:
        _refuse_deep(text, file)
        root = yaml.compose(text, _LOADER)
    except yaml.YAMLError as error:
        raise _explain(error, text, file) from None
    if root is None:
        raise Refusal("the file is empty.", Place(file, 1))
    return _Builder(text, file).node(root, 0)


def _doubled(text: str) -> str:
    return text.replace("'", "''")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _quote_prose(lines: list[str]) -> Iterator[str]:
    """Quote the prose that YAML would take for a mapping, as French has ` : ` in it. Lines keep their place."""
    start = 0
    while start < len(lines):
        line, end = lines[start], start + 1
        block, prose = _BLOCK_TEXT.match(line), _PROSE.match(line)
        if match := block or prose:
            while end < len(lines) and (
                _indent(lines[end]) > len(match[1]) if lines[end].strip() else bool(block)
            ):
                end += 1
        if prose and not block:
            parts = [re.sub(r"(^|\s+)#.*", "", part).rstrip() for part in [prose[3], *lines[start + 1 : end]]]
            body = "\n".join(parts)
            in_flow = body.endswith(",") or body.count("}") > body.count("{")
            swallows_key = any(re.match(r" *[a-z_]+:( |$)", part) for part in parts[1:])
            if re.search(r":(\s|$)|^[{*!%@`]", body) and not in_flow and not swallows_key:
                yield from f"{prose[1]}{prose[2]}'{_doubled(body)}'".split("\n")
                start = end
                continue
        yield from lines[start:end]
        start = end


def _refuse_deep(text: str, file: str) -> None:
    """libyaml's composer recurses in C, so depth is measured on events first."""
    depth = 0
    for event in yaml.parse(text, _LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _limits.NESTING:
            place = Place(file, event.start_mark.line + 1 if event.start_mark else 0)
            raise Refusal(f"lists and mappings are nested over {_limits.NESTING} deep.", place)


def _explain(error: yaml.YAMLError, text: str, file: str) -> Refusal:
    lines = text.split("\n")
    problem, context = getattr(error, "problem", None) or str(error), getattr(error, "context", None) or ""
    opened = re.search("flow|quoted|simple key", context) and "escape" not in problem
    mark = getattr(error, "context_mark" if opened else "problem_mark", None)
    number = min(mark.line + 1, len(lines)) if mark else 1
    if "\t" in re.split(r"[^\s-]", lines[number - 1])[0] or "tab" in problem:
        message = "this line is indented with a tab. YAML takes spaces only: replace it with spaces."
    elif lines[number - 1].startswith("```"):
        message = "this is a Markdown fence, not part of the file. Remove the lines of ```."
    elif "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
        message = "double quotes eat backslashes. Put this text in 'single quotes'."
    elif "mapping values" in problem:
        message = "a colon is out of place. Check this line's indentation, or put its text in 'quotes'."
    elif "flow" in context:
        message = "a [ or { on this line is not closed, or holds text that needs 'quotes'."
    elif "quoted" in context:
        message = "a quote on this line is never closed."
    elif "simple key" in context:
        message = "this line needs the form `name: value`, with a space after the colon."
    elif "single document" in context:
        message = "a second document starts here. Keep one a file."
    else:
        message = f"not valid YAML ({problem}). Check the indentation and the quotes."
    return Refusal(message, Place(file, number))


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.lines, self.file, self.count = text.split("\n"), file, 0
        self.keys: list[str] = []  # the path to the node being read

    def node(self, raw: yaml.Node, depth: int) -> Node:
        place = Place(self.file, raw.start_mark.line + 1)
        self.count += 1
        if self.count > _limits.YAML_NODES or depth > _limits.NESTING:
            raise Refusal("the file is too large or too deep once its aliases (*name) are expanded.", place)
        if isinstance(raw, yaml.MappingNode):
            return Node(self._mapping(raw, depth), place)
        if isinstance(raw, yaml.SequenceNode):
            items = self._rejoined(raw.value, place) if raw.flow_style else raw.value
            return Node(tuple(self.node(item, depth + 1) for item in items), place)
        if getattr(raw, "style", None) == '"':
            for match in _BACKSLASH.finditer(self._between(raw.start_mark, raw.end_mark)):
                if match[3]:
                    raise Refusal(
                        f"double quotes eat the backslash of {match[0]}. Use 'single quotes'.", place
                    )
        return Node(raw.value, place)

    def _between(self, start: yaml.Mark, end: yaml.Mark) -> str:
        lines = self.lines[start.line : end.line + 1]
        lines[-1] = lines[-1][: end.column]
        return "\n".join(lines)[start.column :]

    def _joined(self, first: yaml.Node, second: yaml.Node) -> yaml.Node:
        text = first.value + self._between(first.end_mark, second.start_mark) + second.value
        return yaml.ScalarNode(first.tag, text, first.start_mark, second.end_mark)

    def _cut_in_number(self, first: yaml.Node, second: yaml.Node) -> bool:
        return (
            _plain(first)
            and _plain(second)
            and first.value[-1:].isdigit()
            and second.value[:1].isdigit()
            and self._between(first.end_mark, second.start_mark) == ","
        )

    def _rejoined(self, items: list[yaml.Node], place: Place) -> list[yaml.Node]:
        """Undo the cuts that YAML makes in `[log(x, 10)]` and `[1,5 m, 2,5 m]`."""
        cuts = [self._cut_in_number(*pair) for pair in pairwise(items)]
        if cuts and all(cuts) and all(item.value.isdigit() for item in items):
            if len(items) % 2 or "vary" not in self.keys:
                return items
            written = ",".join(item.value for item in items)
            raise Refusal(
                f"in [{written}] a comma may be decimal or separate the items. "
                "Put a space after each comma that separates, and write decimals with a point.",
                place,
            )
        joined = items[:1]
        for item, cut in zip(items[1:], cuts, strict=True):
            if cut or (_open_bracket(joined[-1]) and _plain(item)):
                joined[-1] = self._joined(joined[-1], item)
            else:
                joined.append(item)
        return joined

    def _mapping(self, raw: yaml.MappingNode, depth: int) -> dict[str, Node]:
        pairs: list[tuple[yaml.Node, yaml.Node]] = []
        for key, value in raw.value:
            if raw.flow_style and pairs and _plain(key):
                last_key, last = pairs[-1]
                bare = value.value == "" and ":" not in self._between(key.end_mark, value.end_mark)
                prose = _plain(last) and keyword(str(last_key.value)) in _PROSE_KEYS
                if bare and (self._cut_in_number(last, key) or _open_bracket(last) or prose):
                    pairs[-1] = last_key, self._joined(last, key)
                    continue
                if _open_bracket(last_key) and last.value == "":
                    pairs[-1] = self._joined(last_key, key), value
                    continue
            pairs.append((key, value))
        mapping: dict[str, Node] = {}
        for key, value in pairs:
            written = self.node(key, depth + 1)
            name = written.text("a key")
            if name in mapping:
                raise written.refusal(f"{name} already stands on line {mapping[name].place.line}. Keep one.")
            self.keys.append(keyword(name))
            mapping[name] = replace(self.node(value, depth + 1), place=written.place)
            self.keys.pop()
        return mapping


def _plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


def _open_bracket(node: yaml.Node) -> bool:
    return _plain(node) and bool(node.value.count("(") > node.value.count(")"))
