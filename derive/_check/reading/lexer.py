"""A stretch of TeX or of typed text to tokens."""

from __future__ import annotations

import re
import unicodedata

from derive import _limits
from derive._check.reading import commands
from derive._check.reading.macros import Macro, Macros, after_option, argument, expand
from derive._check.reading.tokens import OPAQUE, Face, Kind, Space, Token, at
from derive._check.reading.unit_commands import unit_run, unit_text
from derive._math.units import is_common_word
from derive._tex.symbols import SYMBOLS

_THIN = r"(?:\\[,; ]\s?|\{'\}|['’~ \u00a0\u202f\u2009])"
_NUMBER = (
    rf"(?:[0-9]{{1,3}}(?:{_THIN}[0-9]{{3}}(?![0-9]))+|[0-9]+|(?<![\w)\]}}.])(?=\.[0-9]))"
    rf"(?:(?:[.,]| ?(?:\\mathord)?\{{,\}} ?|(?:\\!)?,\\!|\{{\.\}})"
    rf"[0-9]+(?:(?<=[0-9]{{3}})(?:{_THIN}[0-9]{{3}}|\\,[0-9]{{1,2}})(?![0-9^.,]))*)*"
    r"(?:[eE][-+−]?[0-9]{1,3}(?![0-9]))?"
)
_LEXEME = re.compile(
    rf"(?P<space>\s+)|(?P<number>(?=[0-9.]){_NUMBER}(?<=[0-9]))|(?P<repeating>(?<=[0-9])[.,](?=\\(?:bar|overline|dot)\s?\{{?[0-9]))"
    r"|(?P<dots>(?<=[0-9])(?:\.\.\.|…|\\l?dots|\.(?= ?(?:[\^)×°]|\\times|\\cdot|\\right\)))))"
    r"|(?P<kern>\\(?:m?kern|[hm]skip) ?-?[\d.]+ ?[a-z]{2})|(?P<angle>\\left ?<|\\right ?>)"
    r"|(?P<wide>(?:(?:\\[ ;]|~) *){2,9}+(?=\\?[A-Za-z]+(?:_\{[^{}]{0,20}\}|_\w)? *=))"
    r"|(?P<initials>(?:[A-Z]\.){2,4}(?= ?=))|(?P<etc>\.\.\.|…)|(?P<letters>[A-Za-zÀ-ÖØ-öø-ÿœŒ]+)"
    r"|(?P<command>\\(?:[A-Za-z]+\*?|\\\*?|.))|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ]+(?:[·˙][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?|[⁻⁺])|(?P<lowered>[₀-₉ₐ-ₜᵢ-ᵥ]+)"
    r"|(?P<sign>\+/-|<==?>|==?>|--?>|(?<![=(] )(?<![=(])---?|\*\*|[<>:~=]=|<<|>>|&[lg]t;|.)",
    re.S,
)
_TIGHT_SCRIPT = re.compile(r"(?<=[_^])[0-9]+")
_MATRICES = re.compile(r"[pbvBV]?matrix|smallmatrix|psmallmatrix")
_BOXING = re.compile(r"\\(s|save|resize|scale|adjust|make|par|tcb)box|\\setbox|\\tikz")
_MEAN = re.compile(r"<([^<>=$\n-][^<>=$\n]{0,40})>(?!\s*\d)")
_PRIMES = dict.fromkeys("'′’", "′") | dict.fromkeys(['"', "″", "”", "''"], "″")
_OPEN_QUOTATION = re.compile(r"""(?:^|[\s(=])(?:["“`][^"”]*|['‘][^'’]*)\Z""", re.M)
_BRACED_NUMBER = re.compile(r"\{(-?[\d.,]+)\}")
_BLANK = re.compile(r"(?:\s|\\[ ,;]|\\q?quad|\\(?:hspace\*?|h?phantom)\{.*\})*")  # left for the answer
_GLUED_FUNCTION = re.compile(
    r"(?!a[rc]|a(?:sin|cos|tan)|co)[A-Za-z]{1,4}?(?=(?:sin|cos|tan|ln|exp)[^A-Za-z])"
)
_OPERATORS = frozenset(
    name for name, atom in SYMBOLS.items() if atom.kind in ("binary", "relation", "ordinary")
)
_PHRASE = re.compile(r"(?=.*[^\W\d]{4}.* |.* .*[^\W\d]{4})(?=.*[(.,]|.* (?:in|out)$)[^\W\d][^\\{}$=+*/^]*")
_FRACTIONS = "½⅓⅔¼¾"
_ACRONYM = re.compile("(?!BTU|PSI|KVA|RPM|GPM|CTE|CST)[A-Z]{3,6}|[a-z]{4,}[A-Z]")  # COP, LMTD, deltaT
_ONE_SYMBOL = re.compile(r"\s*(\\?[A-Za-z]+|[^\W\d])(_(\{[^{}]*\}|\\?\w+))?\s*")
_EMPHASES = ("mathbf", "boldsymbol", "bm", "pmb", "underline")  # of a whole result; on one letter, a vector
_UNCERTAINTY = re.compile(r"(?<=\d)(?:\([\d.]+\)|(?:\+-|\\pm|±)[\d.,]+)")
_ABBREVIATED = re.compile(r"\b(?:in|ft|lb|oz|sec|min|hr|[a-z]\.[a-z])\.$")
_BEFORE_A_UNIT = re.compile(r"(?:[-+\d.,\s()]|(?<=\d)[eE](?=[-+]?\d)|\\(?:times|cdot|pm)|\^\{[-+\d ]+\}|\^)*")
_ARITHMETIC = re.compile(r"\d[\s)}]*(?:[-+*/×·]|\\times|\\cdot)[\s({]*\d|\d[.,]\d")


def _is_layout(macro: Macro) -> bool:
    """In the prose, such a command is passed over and its arguments are read where they stand."""
    body = macro.body
    return not re.fullmatch(r"[_^]\{#1\}|#1°|\\ensuremath.*", body, re.S) and bool(
        macro.defaults or "=" in body
    )


def _is_letter(token: Token) -> bool:
    return token.kind is Kind.LETTERS and len(token.text) == 1 and token.text not in "aàAy"


def _has_equations(rows: str) -> bool:
    return "=" in re.sub(r"\([^()]*\)|_\{[^{}]*\}", "", rows)


class Lexer:
    """Collects in `tokens` what it is fed, stretch after stretch."""

    def __init__(self, macros: Macros) -> None:
        self.tokens: list[Token] = []
        self._macros = macros
        self._space = Space.NONE
        self._depth = 0
        self._expanded = self._expanded_before = 0  # characters: in all, and before the outermost call
        self._pin: tuple[int, int] | None = None  # the call of the macro being read, whose place it takes

    def add(self, kind: Kind, text: str, start: int, end: int, face: Face = Face.ITALIC) -> None:
        self.tokens.append(Token(kind, text, *(self._pin or (start, end)), self._space, face))
        self._space = Space.NONE

    def feed(self, text: str, start: int, end: int, face: Face) -> None:
        if self._depth > _limits.NESTING:
            self.add(Kind.UNKNOWN, "…", start, end)
            return
        self._depth += 1
        while start < end and (found := _LEXEME.match(text, start, end)):
            if found.lastgroup == "command":
                start = self._command(text, found, end, face)
            elif found[0] == "<" and (mean := _MEAN.match(text, start, end)) and not self._after_operand():
                self._instead(f"⟨{mean[1]}⟩", start, start := mean.end(), face)
            elif found[0] in _PRIMES and (prime := self._prime_unit(text, start, end)):
                self.add(Kind.UNIT, _PRIMES[prime], start, start := start + len(prime), Face.UPRIGHT)
            else:
                # In `x^2 100` and `V_1,2`, the script is not the start of a longer number.
                # Nor is `mgsin` one name.
                shorter = _TIGHT_SCRIPT if found.lastgroup == "number" else _GLUED_FUNCTION
                part = face is Face.ITALIC and shorter.match(text, start, end)
                stop = part.end() if part else found.end()
                self._plain(found.lastgroup or "", text[start:stop], start, stop, face)
                start = stop
        self._depth -= 1

    def _last(self, back: int = 1) -> Token:
        return at(self.tokens, len(self.tokens) - back)

    def _after_operand(self) -> bool:
        last = self._last()
        return not (last.is_operator or last.kind in (Kind.OPEN, Kind.ROW, Kind.STOP) or last.text == "$")

    def _in_script(self) -> bool:
        return self._last(1 + (self._last().text == "{")).is_sign("_", "^")

    def _prime_unit(self, text: str, start: int, end: int) -> str:
        """The mark of `6'` or `54"`, unless it closes a quotation or the number is part of a name."""
        before = self._last(2)
        named = before.is_sign("_", "^") or (before.kind is Kind.LETTERS and not self._last().space)
        if self._last().kind is not Kind.NUMBER or self._space or named:
            return ""
        if _OPEN_QUOTATION.search(text, max(start - 300, text.rfind("\n", 0, start) + 1), start):
            return ""
        return "''" if text.startswith("''", start, end) else text[start]

    def _plain(self, group: str, text: str, start: int, end: int, face: Face) -> None:
        if group == "space":
            self._blank(text, start, end, face)
        elif group == "number":
            self.add(
                Kind.NUMBER, re.sub(r"\\mathord|\\.|[\s~{}'’]", "", text).replace("−", "-"), start, end, face
            )
        elif group == "etc" and self._last().is_operator:
            self.add(Kind.SIGN, "…", start, end, face)
        elif group in ("repeating", "etc"):
            self.add(Kind.UNKNOWN, text, start, end, face)
        elif group == "dots":
            self._space = Space.SOURCE
        elif group == "wide":
            self.add(Kind.GAP, " ", start, end, face)
            self._space = Space.SHOWN
        elif group == "initials":
            self.add(Kind.NAME, text.replace(".", ""), start, end, face)
        elif group == "kern":
            self._space = Space.SHOWN
        elif group == "angle":
            self._instead("⟨" if text[-1] == "<" else "⟩", start, end, face)
        elif group == "letters":
            self.add(Kind.LETTERS, text, start, end, face)
        elif group in ("raised", "lowered"):
            script = unicodedata.normalize("NFKC", re.sub("[·˙]", ".", text))
            self._instead(f"{'^' if group == 'raised' else '_'}{{{script}}}", start, end, face)
        elif text == "—" and self._in_script():
            self.add(Kind.SIGN, "-", start, end, face)
        elif text in commands.SIGNS:
            self.add(*commands.SIGNS[text], start, end, face)
        else:
            self._rare(text, start, end, face)

    def _blank(self, text: str, start: int, end: int, face: Face) -> None:
        if face is Face.TYPED and "\n" in text:
            self.add(Kind.ROW, "\n" * min(2, text.count("\n")), start, end, face)
        elif face is Face.TYPED and (len(text) > 2 or "\t" in text):
            self.add(Kind.GAP, " ", start, end, face)
        self._space = max(self._space, Space.SOURCE if face is Face.ITALIC else Space.SHOWN)

    def _rare(self, sign: str, start: int, end: int, face: Face) -> None:
        usual = {"∆": "Δ", "△": "Δ", "″": "''", "ϖ": "ϖ", "ℓ": "ℓ", "đ": "δ"}.get(
            sign
        ) or unicodedata.normalize("NFKC", sign)
        follows_a_sum = face is Face.TYPED and (self._last().kind is Kind.NUMBER or _is_letter(self._last()))
        if sign == "~" and follows_a_sum and self._space:
            self.add(*commands.SIGNS["≈"], start, end, face)
        elif sign == "~":
            self._space = Space.SHOWN
        elif sign == "$" and face is Face.UPRIGHT and not self._space and self._last().text in tuple("kMmμ"):
            pass  # `\text{k$\Omega$}`
        elif sign in commands.ACCENT_MARKS and len((letter := self._last()).text) == 1:
            accent = letter._replace(kind=Kind.COMMAND, text=commands.ACCENT_MARKS[sign])
            self.tokens[-1:] = accent, letter._replace(end=end, space=Space.NONE, face=Face.ITALIC)
        elif commands.PARTING.fullmatch(sign) and not self._in_script():
            self.add(Kind.STOP, "", start, end, face)
        elif sign == "∛":
            self._instead(r"\sqrt[3]", start, end, face)
        elif sign == "$":
            self.add(Kind.UNKNOWN if face is Face.TYPED else Kind.GAP, sign, start, end, face)
        elif sign in _FRACTIONS:
            self._instead(rf"\frac{{{usual[0]}}}{{{usual[-1]}}}", start, end, face)
        elif "①" <= sign <= "⓿":
            self.add(Kind.WORD, sign, start, end, face)
        elif usual != sign:
            self._instead(usual, start, end, face)
        else:
            self.add(Kind.LETTERS if sign.isalpha() or sign == "∂" else Kind.UNKNOWN, sign, start, end, face)

    def _instead(self, text: str, start: int, end: int, face: Face) -> None:
        """Read `text` in the place of what stands from `start` to `end`."""
        outer = self._pin
        self._pin = outer or (start, end)
        self.feed(text, 0, len(text), face)
        self._pin = outer

    def _may_expand(self) -> bool:
        """A command may call itself, several times over."""
        if not self._pin:
            self._expanded_before = self._expanded
        most = min(_limits.MACRO_CHARACTERS, self._expanded_before + _limits.EQUATION_CHARACTERS)
        return self._expanded < most and self._depth < _limits.NESTING // 2

    def _command(self, text: str, found: re.Match[str], limit: int, face: Face) -> int:
        name, (start, end) = found[0][1:].rstrip("*") or "*", found.span()
        macro = self._macros.get(name)
        if macro and face is Face.TYPED and _is_layout(macro):
            macro = None
        if macro and macro.defaults == (None,) and _BOXING.search(macro.body):
            end = self._dressed(name, text, end, limit, face)
        elif macro and self._may_expand():
            body, end = expand(macro, text, end)
            self._expanded += min(len(body), _limits.EQUATION_CHARACTERS) + 1
            if len(body) > _limits.EQUATION_CHARACTERS:
                self.add(Kind.UNKNOWN, found[0], start, end, face)
            else:
                self._instead(body, start, end, face)
        elif found[0] in commands.SIGNS:
            self.add(*commands.SIGNS[found[0]], start, end, face)
            if name == "\\" and re.match(r"\[-?[\d.]+\w\w\]", text[end : end + 12]):
                end = after_option(text, end)
        elif unit_end := unit_run(text, start, limit):
            unit, end = unit_text(text[start:unit_end], self._macros), unit_end
            if number := _BRACED_NUMBER.match(text, end, limit):  # `\gram{12}`
                self._instead(number[1], start, end := number.end(), Face.ITALIC)
            self.add(Kind.UNIT, unit, start, end, Face.UPRIGHT)
        elif name in commands.LETTERS:
            self.add(Kind.LETTERS, commands.LETTERS[name], start, end, face)
        elif name.lower() in commands.FUNCTIONS:
            self.add(Kind.FUNCTION, commands.FUNCTIONS[name.lower()], start, end)
        elif name in commands.OPERATORS and face is Face.ITALIC:
            self.add(Kind.COMMAND, commands.OPERATORS[name], start, end)
        elif name in ("min", "max"):
            self.add(Kind.LETTERS, name, start, end, Face.UPRIGHT)
        elif name == "\n" and face is Face.TYPED:
            self.add(Kind.ROW, name, start, end, face)
        elif name in commands.UNITS:
            self.add(Kind.LETTERS, name, start, end, Face.UPRIGHT)
        elif name == "e" and face is Face.ITALIC:
            self.add(Kind.LETTERS, name, start, end)
        elif name not in commands.ACCENTS and commands.PARTING.fullmatch(found[0]) and not self._in_script():
            self.add(Kind.STOP, "", start, end, face)
        elif name in commands.SPACES:
            self._space = Space.SHOWN
        elif name == "rm" and text[end : end + 1] == "{":
            end = self._with_arguments("mathrm", text, start, end, limit, face)
        elif name == "rm":
            close = text.find("}", end, limit)
            close = limit if close < 0 else close
            self.feed(text, end, close, face if "=" in text[end:close] else Face.UPRIGHT)
            end = close
        elif name in commands.IGNORED:
            end += name in ("left", "right") and text[end : end + 1] == "."
        else:
            end = self._with_arguments(name, text, start, end, limit, face)
        return end

    def _with_arguments(self, name: str, text: str, start: int, end: int, limit: int, face: Face) -> int:
        first, last, after = argument(text, after_option(text, end) if name in commands.DROPPED else end)
        inner = text[first:last]
        if after > limit and text[first - 1] == "{":  # it holds a formula, which is fed apart
            return first
        if name not in commands.ACCENTS and re.search("(?i)vec", name) and text[first - 1] == "{":
            name = "vec"  # an author's own, defined elsewhere
        measured = bool(self.tokens) and self.tokens[-1].kind in (Kind.NUMBER, Kind.CLOSE)
        acronym = name == "mathrm" and face is Face.ITALIC and _ACRONYM.fullmatch(inner) and not measured
        if acronym or (name == "mathit" and re.fullmatch("[A-Za-z]{2,}", inner)):
            self.add(Kind.NAME, inner, start, after)
        elif name in commands.ACCENTS and re.fullmatch(r"(?:[A-Z]'*){2,3}|[A-Za-z]'+", inner):  # a segment
            self.add(Kind.COMMAND, commands.ACCENTS[name], start, end)
            self.add(Kind.NAME, inner, first, after)
        elif name in commands.ACCENTS and inner == "=":  # it corresponds to
            self.add(Kind.RELATION, "~", start, after)
        elif name in commands.TEXT and self._is_whole_argument(text, after) and _PHRASE.fullmatch(inner):
            self.add(Kind.NAME, " ".join(inner.split()), start, after, Face.UPRIGHT)
        elif name in commands.TEXT and self._last().is_sign("_") and not inner.isalnum():
            self._instead(f"{{{text[start:after]}}}", start, after, face)
        elif name == "mathrm" and re.fullmatch("d[txyzr]", inner) and not self._in_script():
            self._instead(rf"\mathrm{{d}}{inner[1]}", start, after, face)
        elif name in commands.TEXT:
            last -= bool(_ABBREVIATED.search(inner))
            whole = name.startswith("math") and "=" in inner  # a formula that is all upright
            self.feed(text, first, last, face if face is Face.TYPED or whole else Face.UPRIGHT)
        elif name == "mathbf" and measured and inner.strip("~ ")[1:] and is_common_word(inner.strip("~ ")):
            self.feed(text, first, last, Face.UPRIGHT)
        elif name in commands.ACCENTS and _ONE_SYMBOL.fullmatch(inner):
            self.add(Kind.COMMAND, commands.ACCENTS[name], start, end)
            self.feed(text, first, last, Face.ITALIC)
        elif name in commands.ACCENTS and name not in _EMPHASES and re.search(r"[^\W\d]", inner):
            self.add(Kind.COMMAND, commands.ACCENTS[name], start, end)
            self.feed(text, first - 1, after, Face.ITALIC)
        elif name in commands.DRESSING or name in _EMPHASES or commands.ACCENTS.get(name) == "vec":
            return self._dressed(name, text, end, limit, face)
        elif name in commands.QUANTITIES:
            return self._quantity(name, text, start, after_option(text, end))
        elif name in ("begin", "end"):
            return self._environment(name, inner, text, start, after)
        elif name in commands.REFERENCES:
            self.add(Kind.WORD, inner, start, after, face)
        elif name == "unread":
            self.add(Kind.UNREAD, inner, start, after)
        elif name == "hspace":
            self.add(Kind.GAP, " ", start, after, face)
        elif name not in commands.DROPPED and face is Face.ITALIC and self._holds_a_statement(inner):
            self.feed(text, first, last, face)
        elif name not in commands.DROPPED:
            own = face is Face.ITALIC and name.isalpha() and name not in _OPERATORS
            self.add(Kind.COMMAND if own else Kind.UNKNOWN, f"\\{name}", start, end, face)
            return end
        return after

    def _is_whole_argument(self, text: str, end: int) -> bool:
        """Above or below a fraction's bar."""
        return self._last().text == "{" and self._last(2).text in ("frac", "}") and text[end : end + 1] == "}"

    def _holds_a_statement(self, argument: str) -> bool:
        """A command that nothing defines only frames it, if no operand comes before."""
        starts = self._last().kind in (Kind.ROW, Kind.GAP, Kind.STOP, Kind.ARROW) or self._last().is_sign(
            *":,;."
        )
        return starts and len(argument) > 3 and bool(re.search(r"=|\\(?:approx|simeq)", argument))

    def _dressed(self, name: str, text: str, end: int, limit: int, face: Face) -> int:
        end = after_option(text, end) if name.endswith(("color", "box")) else end
        for _ in range(commands.DRESSING.get(name, 0)):
            end = argument(text, end)[2]
        first, last, after = argument(text, end)
        if after > limit:
            return first
        if self._last().kind is Kind.RELATION and _BLANK.fullmatch(text, first, last):
            self.add(Kind.SIGN, "?", first, last)
        grouped = name.endswith(("brace", "bracket"))
        if grouped:
            self.add(Kind.OPEN, "{", first, first)
        self.feed(text, first, last, Face.ITALIC if name == "ensuremath" else face)
        if grouped:
            self.add(Kind.CLOSE, "}", last, last)
            if text[after : after + 1] in ("_", "^"):
                after = argument(text, after + 1)[2]
        return after

    def _quantity(self, name: str, text: str, start: int, end: int) -> int:
        first, last, after = argument(text, end)
        number, unit = "", text[first:last]
        if name in ("SI", "qty"):
            if "{" not in text[end:first]:  # the physics package's \qty( ... )
                return end
            first, last, after = argument(text, after)
            number, unit = unit, text[first:last]
        elif name == "pu" and (
            split := _BEFORE_A_UNIT.match(unit := re.sub(r"\\pu\{([^{}]*)\}", r"\1", unit))
        ):
            number, unit = split[0], re.sub(r"(?<=[{^-]) +", "", unit[split.end() :])
        number = _UNCERTAINTY.sub("", re.sub(r"^\s*(?=[eE])", "1", number).replace(" ", ""))
        self._instead(number, start, after, Face.ITALIC)
        if unit.strip():
            self.add(Kind.UNIT, unit_text(unit, self._macros), start, after, Face.UPRIGHT)
        return after

    def _column(self, text: str, start: int, end: int) -> None:
        """As a row: `(1 + 1 ; 2)`."""
        self.add(Kind.OPEN, "(", start, start)
        first = len(self.tokens)
        self.feed(text, start, end, Face.ITALIC)
        rows = self.tokens[first : len(self.tokens) - (self._last().kind is Kind.ROW)]
        self.tokens[first:] = [
            t._replace(kind=Kind.SIGN, text=";") if t.kind is Kind.ROW else t for t in rows
        ]
        self.add(Kind.CLOSE, ")", end, end)

    def _environment(self, edge: str, name: str, text: str, start: int, end: int) -> int:
        fenced = name == "array" and bool(self.tokens) and self.tokens[-1].text in ("(", "[", "|")
        close = text.find(rf"\end{{{name}}}", end, end + 5000)
        if (
            fenced
            and self._last().is_sign("|")
            and re.match(r"\s*\\right ?\.", text[close + len(name) + 6 :][:20])
        ):
            self.tokens.pop()  # a bar that only sets the rows off
        is_matrix = (fenced or _MATRICES.fullmatch(name.rstrip("*"))) and "=" not in text[
            end : max(end, close)
        ]
        if edge == "begin" and is_matrix:
            end = close + len(name) + 6 if close >= 0 else end
            entries = text[start:end]
            if close >= 0 and not fenced and "&" not in entries and _ARITHMETIC.search(entries):
                self._column(text, start + len(rf"\begin{{{name}}}"), close)
            elif close < 0 or _ARITHMETIC.search(entries):  # as one symbol, it would hide a calculation
                self.add(Kind.UNKNOWN, name, start, end)
            else:
                self.add(Kind.NAME, OPAQUE + re.sub(r"\\(?:begin|end)\{\w+\}|\s", "", entries), start, end)
            return end
        if edge == "begin" and name.rstrip("*") in ("array", "alignat", "alignedat", "tabular", "minipage"):
            end = argument(text, after_option(text, end))[2]
        elif edge == "begin" and re.match(r"\[[tbc]\]", text[end : end + 3]):
            end += 3
        braced = self._last().text == "⦃" and self._last(2).is_operator
        by_cases = braced or (name.rstrip("*").endswith("cases") and self._last().is_operator)
        if edge == "begin" and by_cases:  # it is one symbol, and each branch is read for itself
            del self.tokens[len(self.tokens) - braced :]
            self.add(Kind.SIGN, "?", start, end)
        self.add(
            Kind.STOP if by_cases or name.endswith("cases") else Kind.ROW, name * (not braced), start, end
        )
        return end
