"""LaTeX math to a tree. It refuses what TeX would, and every command that it does not know."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache

from derive import _limits
from derive._errors import Refusal, did_you_mean
from derive._tex import symbols
from derive._tex.layout import (
    Accent,
    Atom,
    AtomKind,
    Fenced,
    Frac,
    Grid,
    Kern,
    Marked,
    MathList,
    MathNode,
    Root,
    Scripts,
    Treatment,
    kind_of,
)

_TOKEN = re.compile(r"\s*(\\[A-Za-z]+|\\.?|\S|$)", re.S)
_NUMBER = re.compile(r"[0-9]+(?:(?:\.|\{,\})[0-9]+)?")
_WORD = re.compile(r"[A-Za-z]+")
_NAME = re.compile(r"\s*\{([^{}]*)\}")
_LEADING = re.compile(r"\[\s*-?[0-9.]+\s*(?:pt|mm|cm|em|ex)\s*\]")
_ENDS = ("", "}", "&", r"\\", r"\right", r"\end")
# The brackets of each environment, and the columns that it repeats.
ENVIRONMENTS = {
    "aligned": ("", "rl", ""), "gathered": ("", "c", ""), "cases": ("{", "l", ""), "array": ("", "", ""),
    "matrix": ("", "c", ""), "pmatrix": ("(", "c", ")"), "bmatrix": ("[", "c", "]"), "vmatrix": ("|", "c", "|"),
    "Vmatrix": ("‖", "c", "‖"),
}  # fmt: skip
_BARE_ARGUMENTS = ("letter", "upright", "ordinary", "binary")  # the kinds of sign that need no braces
_BEFORE_A_SIGN = ("opening", "binary", "relation", "punctuation", "function", "limit", "large")
_STYLES: dict[str, Treatment] = {
    r"\displaystyle": "display",
    r"\textstyle": "inline",
    r"\scriptstyle": "script",
}
_MOST_COLUMNS = {"gathered": 1, "cases": 2, "aligned": 20}
_OTHERS = """frac dfrac tfrac cfrac binom sqrt boxed cancel phantom overset underset stackrel substack
    operatorname xrightarrow xleftarrow left right middle begin end not bmod pmod""".split()
COMMANDS = frozenset(_OTHERS).union(
    symbols.SYMBOLS, symbols.SPACES, symbols.HEIGHTS, symbols.ACCENTS, symbols.WIDE_ACCENTS, symbols.TEXT_FACES,
    symbols.ALPHABETS,
)  # fmt: skip


@lru_cache(maxsize=8192)
def read_math(latex: str) -> MathNode:
    reader = _Reader(latex)
    formula = reader.row()
    reader.close("")
    return formula


class _Reader:
    def __init__(self, latex: str) -> None:
        self.latex, self.at, self.depth, self.fences, self.alphabet = latex, 0, 0, 0, ""

    def refusal(self, fault: str, hint: str = "") -> Refusal:
        shown = (
            self.latex if len(self.latex) < 120 else f"…{self.latex[max(0, self.at - 60) : self.at + 40]}…"
        )
        return Refusal(f"{fault} in ${shown}$.{hint}")

    def peek(self) -> str:
        return token[1] if (token := _TOKEN.match(self.latex, self.at)) else ""

    def take(self) -> str:
        return self.match(_TOKEN) or ""

    def match(self, pattern: re.Pattern[str]) -> str | None:
        found = pattern.match(self.latex, self.at)
        self.at = found.end() if found else self.at
        return found[pattern.groups] if found else None

    def close(self, expected: str) -> None:
        found = self.take()
        if found == expected:
            return
        if found == "&":
            raise self.refusal("& is out of place", " Write \\& for the sign itself.")
        if found == r"\\":
            raise self.refusal(
                "\\\\ is out of place", " Put the lines in \\begin{aligned} and \\end{aligned}."
            )
        if not expected:
            raise self.refusal(f"{'a brace' if found == '}' else found} closes nothing")
        opening = {"}": "a brace", "]": "a bracket", r"\right": r"\left", r"\end": r"\begin"}[expected]
        raise self.refusal(f"{opening} is never closed")

    def row(self, until: str = "", over: bool = True) -> MathNode:
        items: list[MathNode] = []
        alphabet = self.alphabet
        while (token := self.peek()) not in (*_ENDS, until):
            if token in (*_STYLES, r"\over"):
                items = self._switch(items, until, over)
            elif token in (r"\rm", r"\bf", r"\it"):
                self.alphabet = symbols.ALPHABETS["math" + self.take()[1:]]
            else:
                items.append(self._scripted(MathList() if token in "^_'" else self._atom(run=True)))
        self.alphabet = alphabet
        return items[0] if len(items) == 1 else MathList(_signed(items))

    def _switch(self, items: list[MathNode], until: str, over: bool) -> list[MathNode]:
        """A command that acts on the rest of its group."""
        token = self.take()
        if token == r"\over" and not over:
            raise self.refusal("\\over is ambiguous", " Use \\frac.")
        self._descend()
        rest = self.row(until, over=False)
        self.depth -= 1
        if token == r"\over":
            return [Frac(MathList(_signed(items)), rest)]
        return [*items, Marked(rest, _STYLES[token])]

    def _scripted(self, base: MathNode) -> MathNode:
        stacked = kind_of(base) == "limit" or (isinstance(base, Atom) and base.text in ("∑", "∏"))
        stacked |= isinstance(base, Accent) and base.mark in "⏞⏟"
        if self.peek() in (r"\limits", r"\nolimits") and kind_of(base) in ("large", "limit", "function"):
            stacked = self.take() == r"\limits"
        scripts: dict[str, MathNode] = {}
        while (token := self.peek()) in ("^", "_", "'"):
            side = "_" if token == "_" else "^"
            if side in scripts:
                raise self.refusal(f"a second {side} follows the first", " Group them with braces.")
            self.take()
            scripts[side] = self._primes() if token == "'" else self._argument(script=True)
        if scripts.get("^") == symbols.SYMBOLS["circ"] and "_" not in scripts:
            return Atom("°", "ordinary") if base == MathList() else MathList((base, Atom("°", "ordinary")))
        return Scripts(base, scripts.get("_"), scripts.get("^"), stacked) if scripts else base

    def _primes(self) -> MathNode:
        primes = Atom("′" * (1 + len(self.match(re.compile("'*")) or "")), "ordinary")
        return MathList((primes, self._argument(script=True))) if self.match(re.compile(r"\^")) else primes

    def _argument(self, script: bool = False) -> MathNode:
        """A group, or one sign. After ^ and _, TeX also takes a few commands with their own argument."""
        token = self.peek()
        if token in (*_ENDS, "^", "_", "'", "~"):
            raise self.refusal("an argument is missing")
        name = token[1:] if token[0] == "\\" else ""
        sign = name in symbols.SYMBOLS and symbols.SYMBOLS[name].kind in _BARE_ARGUMENTS
        font = script and (name in symbols.TEXT_FACES or (name.startswith("math") and name != "mathring"))
        if name in COMMANDS and not ((sign and "dots" not in name) or font):
            raise self.refusal(f"{token} needs braces around it")
        return self._atom(run=False)

    def _descend(self) -> None:
        self.depth += 1
        if self.depth > 2 * _limits.NESTING:
            raise self.refusal("groups are nested too deep")

    def _atom(self, run: bool) -> MathNode:
        token = self.peek()
        if run and token.isascii() and (token.isdigit() or (token.isalpha() and self.alphabet.islower())):
            self.match(re.compile(r"\s*"))
            return self._characters((self.match(_NUMBER) or self.match(_WORD) or "").replace("{,}", ","))
        self.take()
        self._descend()
        if token == "{":
            node = self._group()
        elif token[0] == "\\":
            node = self._command(token[1:])
        else:
            node = self._typed(token)
        self.depth -= 1
        return node

    def _group(self) -> MathNode:
        fences, self.fences = self.fences, 0
        body = self.row()
        self.close("}")
        self.fences = fences
        tight = isinstance(body, Atom) and body.kind in ("binary", "relation", "punctuation")
        return replace(body, kind="ordinary") if isinstance(body, Atom) and tight else body

    def _typed(self, sign: str) -> MathNode:
        if sign in "$#%":
            raise self.refusal(f"{sign} is out of place", f" Write \\{sign} for the sign itself.")
        if sign == "~":
            return Kern(symbols.SPACES[" "])
        return (
            self._characters(sign) if sign.isalnum() else symbols.CHARACTERS.get(sign, Atom(sign, "ordinary"))
        )

    def _characters(self, text: str, kind: AtomKind = "letter") -> Atom:
        if self.alphabet.isupper():
            return Atom("".join(symbols.styled(character, self.alphabet) for character in text), "upright")
        if text[0].isdigit():
            return Atom(text, "number")
        return Atom(text, "upright" if self.alphabet == "upright" else "italic" if self.alphabet else kind)

    def _command(self, name: str) -> MathNode:
        if name in symbols.SYMBOLS:
            atom = symbols.SYMBOLS[name]
            return self._characters(atom.text, atom.kind) if atom.kind in ("letter", "upright") else atom
        if name in symbols.SPACES:
            return Kern(symbols.SPACES[name])
        if name in symbols.TEXT_FACES:
            return Atom(self._text(), "text", symbols.TEXT_FACES[name])
        if name in symbols.ALPHABETS:
            outer, self.alphabet = self.alphabet, symbols.ALPHABETS[name]
            body, self.alphabet = self._argument(), outer
            return body
        if name in symbols.ACCENTS:
            return Accent(self._argument(), symbols.ACCENTS[name])
        if name in symbols.WIDE_ACCENTS:
            return Accent(self._argument(), symbols.WIDE_ACCENTS[name], True, name.startswith("under"))
        if name in symbols.HEIGHTS:
            sign = self._delimiter()
            return Atom(
                sign, "closing" if name[-1] == "r" or sign in ")]}" else "opening", "", symbols.HEIGHTS[name]
            )
        return self._structure(name)

    def _structure(self, name: str) -> MathNode:
        match name:
            case "frac":
                return Frac(self._argument(), self._argument())
            case "dfrac" | "cfrac" | "tfrac":
                return Marked(self._structure("frac"), "inline" if name == "tfrac" else "display")
            case "binom":
                return Fenced("(", Frac(self._argument(), self._argument(), bar=False), ")")
            case "sqrt":
                index = self._optional()
                return Root(self._argument(), index)
            case "boxed" | "cancel" | "phantom":
                return Marked(self._argument(), name)
            case "overset" | "stackrel" | "underset":
                script, base = self._argument(), self._argument()
                base = _as_relation(base)
                return (
                    Scripts(base, script, None, True)
                    if name == "underset"
                    else Scripts(base, None, script, True)
                )
            case "xrightarrow" | "xleftarrow":
                below = self._optional()
                return Scripts(
                    Atom("⟶" if name[1] == "r" else "⟵", "relation"), below, self._argument(), True
                )
            case "operatorname":
                return Atom(self._text(), "function")
            case "left":
                return self._fenced()
            case "middle" if self.fences:
                return Atom(self._delimiter(), "ordinary")
            case "begin":
                return self._environment()
            case "substack" if self.take() == "{":
                grid = self._grid("c", 1, "}")
                return replace(grid, lines=False)
            case "not" if kind_of(sign := self._atom(False) if self.peek() else MathList()) == "relation":
                assert isinstance(sign, Atom | Scripts)
                return Atom(unicodedata.normalize("NFC", getattr(sign, "text", "=") + "\u0338"), "relation")
            case "bmod":
                return Atom("mod", "binary")
            case "pmod":
                return MathList(
                    (Kern(0.5), Fenced("(", MathList((Atom("mod", "function"), self._argument())), ")"))
                )
        if name in COMMANDS or name in ("limits", "nolimits", "hline"):
            raise self.refusal(f"\\{name} is out of place")
        hint = did_you_mean(f"\\{name}", (f"\\{known}" for known in COMMANDS)) if len(name) > 3 else ""
        raise self.refusal(f"\\{name} is not a math command that a sheet accepts,", hint)

    def _optional(self) -> MathNode | None:
        if self.peek() != "[":
            return None
        self.take()
        body = self.row("]")
        self.close("]")
        return body

    def _text(self) -> str:
        token = self.take()
        if token.isalnum():
            return token
        if token != "{":
            raise self.refusal("an argument is missing")
        text, depth = "", 1
        while depth:
            token = self.match(re.compile(r"\\[A-Za-z]+ *|\\.|.", re.S)) or ""
            depth += (token == "{") - (token == "}")
            if not token:
                raise self.refusal("a brace is never closed")
            if token[1:].strip() in ("quad", "qquad", ",", ";", ":") or token in ("\\ ", "~"):
                text += "\u2003" if "quad" in token else "\u2009" if token[1:] == "," else " "
            elif token in "^_&$#%" or (token[0] == "\\" and token[1:] not in tuple("%&#_${}")):
                raise self.refusal(
                    f"{token.strip()} cannot stand in text", " Put it outside the \\text{...}."
                )
            elif token not in "{}":
                text += token[-1].replace("'", "’")
        return text

    def _delimiter(self) -> str:
        token = self.take()
        if token not in symbols.DELIMITERS:
            raise self.refusal(f"a bracket is missing before {token or 'the end'}")
        return symbols.DELIMITERS[token]

    def _fenced(self) -> MathNode:
        left = self._delimiter()
        self.fences += 1
        body = self.row()
        self.fences -= 1
        self.close(r"\right")
        return Fenced(left, body, self._delimiter())

    def _environment(self) -> MathNode:
        name = self.match(_NAME) or ""
        if name not in ENVIRONMENTS:
            raise self.refusal(
                f"the environment `{name}` is not accepted", f" Use {', '.join(ENVIRONMENTS)}."
            )
        left, columns, right = ENVIRONMENTS[name]
        if name == "array":
            columns = re.sub(r"[ |]", "", self.match(_NAME) or "")
            if not re.fullmatch("[lcr]+", columns):
                raise self.refusal("the columns of an array must be l, c or r")
        most = len(columns) if name == "array" else _MOST_COLUMNS.get(name, 10)
        grid = replace(self._grid(columns, most, r"\end"), lines=name in ("aligned", "gathered"))
        if self.match(_NAME) != name:
            raise self.refusal(f"{name} is never closed")
        return Fenced(left, grid, right) if left else grid

    def _grid(self, columns: str, most: int, end: str) -> Grid:
        fences, self.fences = self.fences, 0
        rows: list[list[MathNode]] = [[]]
        while True:
            while not rows[-1] and self.peek() == r"\hline":
                self.take()
            rows[-1].append(self.row())
            if len(rows[-1]) > most:
                raise self.refusal("a line has too many &")
            if self.peek() not in ("&", r"\\"):
                break
            if self.take() != "&":
                rows.append([])
                if self.match(_LEADING) is None and self.latex[self.at : self.at + 1] in ("[", "*"):
                    raise self.refusal("\\\\ needs a space after it")
        self.close(end)
        self.fences = fences
        rows = rows[:-1] if rows[1:] and rows[-1] == [MathList()] else rows
        count = max(map(len, rows))
        cells = tuple((*row, *[MathList()] * (count - len(row))) for row in rows)
        return Grid(cells, (columns * count)[:count])


def _as_relation(base: MathNode) -> MathNode:
    """Braces made `{=}` an ordinary sign; under another sign it keeps its spacing."""
    signs = {atom.text: atom for atom in (*symbols.CHARACTERS.values(), *symbols.SYMBOLS.values())}
    return signs.get(base.text, base) if isinstance(base, Atom) and base.kind == "ordinary" else base


def _signed(items: list[MathNode]) -> tuple[MathNode, ...]:
    """A + or − with nothing on its left is a sign, and takes no space."""
    before = "opening"
    for index, item in enumerate(items):
        if isinstance(item, Atom) and item.kind == "binary" and before in _BEFORE_A_SIGN:
            items[index] = replace(item, kind="ordinary")
        before = "ordinary" if isinstance(item, Kern) and not index else before
        before = before if isinstance(item, Kern) else kind_of(items[index])
    return tuple(items)
