"""HTML, the components of MDX and the shortcodes of site generators, to Markdown with `$` mathematics."""

from __future__ import annotations

import html
import re
from urllib.parse import unquote

from derive._check.sources.transcript import Rewriting, gap, rewritten

_VALUE = r"""(?:"[^"]{0,2000}+"|'[^']{0,2000}+'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\}){0,5000}+\}|[^\s"'<>{}$]++)"""
_TAG = (
    rf"<(?P<end>/)?(?P<name>[A-Za-z][\w.:-]*+)(?P<attributes>(?:\s++[A-Za-z:@][\w:.@-]*+(?: ?= ?{_VALUE})?){{0,30}}+)"
    r"\s*+(?P<alone>/)?>"
)
_FORMULA = rf"(?i)\s(?:math|tex|latex|formula|equation|expr\w*|data-equation-content)=({_VALUE})"
_EXERCISE = (
    r"""(?i)(?:^<|(?:class\w*|type|title)=["']|^\{\{. ?(?:\w+ "?)?)(?:exerci[cs]e|ex[ae]mple|problem \d)"""
)
_LEFT_TO_THE_READER = frozenset("sub sup script style svg head".split())
_NEVER_CLOSED = frozenset("br hr p li td th tr".split())
_IN_A_LINE = frozenset("a b i u em strong span mark font small big ins kbd var code".split())
_SHORTCODE = r"(?:\{\{[<%]|\{%-?) ?", r"(?:[>%]\}\}|%\})"


def _between(names: str) -> str:
    """A shortcode of Hugo or Liquid, up to its end. The groups are its options and what it holds."""
    opens, closes = _SHORTCODE
    return (
        rf"{opens}(?:{names})\b([^{{}}\n]*?){closes}((?:(?!{opens}).){{1,9000}}?)"
        rf"{opens}(?:/ ?|end)(?:{names}) ?{closes}"
    )


def _tagged_math(found: re.Match[str]) -> str:
    if re.search(r"\$|\\[\[(]", found[2]):
        return found[2]
    dollars = "$$" if re.search("display|Block", found[1]) or "\n" in found[2] else "$"
    return dollars + _unquoted(found[2]) + dollars


def _unquoted(formula: str) -> str:
    """Out of the string in which a component takes it."""
    string = re.fullmatch(r"""\s*(\{)?\s*(String\.raw)?(["'`])(.*)\3\s*\}?\s*""", formula, re.S)
    if not string:
        return formula
    return string[4].replace("\\\\", "\\") if string[1] and not string[2] else string[4]


def _shortcode(found: re.Match[str]) -> str:
    return "::: exercise " if re.search(_EXERCISE, found[0]) else " "


def _entity(found: re.Match[str]) -> str:
    sign = html.unescape(found[0])
    return sign if sign.isprintable() else " "


_BEFORE_TAGS: tuple[Rewriting, ...] = (
    (_between("katex|math|latex|equation"), _tagged_math),
    (_between("highlight|code"), " "),
    (r"\{\{[<%] ?/? ?\w(?:(?![>%]\}\}).){0,999}[>%]\}\}|\{%-? ?\w[^{}\n]{0,300}%\}", _shortcode),
    (r"\{\{ [a-z_]+\.\w[^{}\n]{0,200} \}\}", " "),
    (r"^(?:import\b[^;'\"]{1,600}\bfrom ['\"]|export (?:const|default) )[^\n]*", " "),
    (r"<script type=.math/tex([^<>]{0,40})>((?:(?!<script).){1,5000}?)</script>", _tagged_math),
    (r"[<\[](\w*[Mm]ath|tex|[Ll]atex)[>\]]([^<]{1,5000}?)[<\[]/\1[>\]]", _tagged_math),
    (
        r"(?:!\[[^\]\n]{0,300}\]\(|<img [^<>\n]{0,300}?src=\")https?://"
        r"(?:latex\.codecogs\.com/\w+\.\w+\?|render\.githubusercontent\.com/render/math\?math=)"
        r"([^\"\n]{1,2000}?)(?:\"[^<>\n]{0,2000}>|\)(?=[\s.,]|$))",
        lambda found: f"${unquote(found[1]).replace('&space;', ' ')}$",
    ),
    (r"<math[ >](?:(?!<math).){1,20000}?</math>", lambda _: gap("layout")),
    (r"<(del|s|strike)>(?:(?!<\1>).){1,2000}?</\1>|<code class=\"lang(?:(?!<code).){1,9000}?</code>", " "),
    ("&[lg]t;", _entity),
    (r"^[ \t]*<h([1-6])\b[^<>\n]{0,200}>", lambda found: "#" * int(found[1]) + " "),
)  # fmt: skip


def without_tags(text: str) -> str:
    if not re.search(
        r"<[/A-Za-z]|&#?\w+;|\{%|\{\{[<% ]|\[/|\]\(http|port ", text
    ):  # compiling the rest is slow
        return text
    text = rewritten(text, *_BEFORE_TAGS)
    closed = _NEVER_CLOSED | set(re.findall(r"</([A-Za-z][\w.:-]*)", text))
    return rewritten(
        text,
        (_TAG, lambda tag: _instead_of(tag) if _is_tag(tag, closed) else tag[0]),
        (r"&(?:[A-Za-z][A-Za-z0-9]{1,9}|#[0-9]{2,6}|#x[0-9A-Fa-f]{2,5});", _entity),
    )


def _is_tag(tag: re.Match[str], closed: frozenset[str]) -> bool:
    """`<v>` may be a mean, and `a<b and c>d` two inequalities."""
    if tag["name"] in _LEFT_TO_THE_READER:
        return False
    plainly = tag["end"] or tag["alone"] or re.search(r"""\w ?= ?["'{]|\w{3}=""", tag["attributes"])
    return bool(plainly or (tag["name"] in closed and (tag["name"][1:] or not tag["attributes"])))


def _instead_of(tag: re.Match[str]) -> str:
    name, attributes = tag["name"], tag["attributes"]
    if formula := re.search(_FORMULA, attributes):
        return f"${_unquoted(formula[1])}$"
    if name == "img":
        return "![]()"
    if not tag["end"] and re.search(_EXERCISE, tag[0]):
        return "::: exercise "
    return "" if name in _IN_A_LINE else "   "  # a wide space ends a statement
