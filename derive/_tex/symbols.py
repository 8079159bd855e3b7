"""The commands that stand for one sign, and the alphabets."""

from __future__ import annotations

import unicodedata

from derive._math.names import GREEK
from derive._tex.layout import Atom, AtomKind


def word_pairs(pairs: str) -> dict[str, str]:
    """`a 1 b 2` as a table."""
    words = pairs.split()
    return dict(zip(words[::2], words[1::2], strict=True))


_SIGNS: dict[AtomKind, dict[str, str]] = {
    "letter": {name: letter for letter, name in GREEK.items() if letter.islower()}
    | word_pairs("epsilon ϵ varepsilon ε phi ϕ varphi φ vartheta ϑ varpi ϖ varrho ϱ varsigma ς varkappa ϰ"),
    "upright": {name: letter for letter, name in GREEK.items() if letter.isupper()}
    | word_pairs("Upsilon Υ ell ℓ hbar ℏ Re ℜ Im ℑ aleph ℵ"),
    "ordinary": word_pairs(
        """partial ∂ nabla ∇ infty ∞ emptyset ∅ varnothing ∅ forall ∀ exists ∃ nexists ∄ neg ¬ angle ∠ triangle △
        square □ prime ′ cdots ⋯ ldots … dots … vdots ⋮ ddots ⋱ vert | Vert ‖ backslash \\ checkmark ✓
        | ‖ % % & & # # _ _ $ $"""
    ),
    "binary": word_pairs(
        """times × cdot ⋅ div ÷ pm ± mp ∓ otimes ⊗ oplus ⊕ odot ⊙ wedge ∧ vee ∨ land ∧ lor ∨ cap ∩ cup ∪
        setminus ∖ circ ∘ dagger † star ⋆ ast ∗ bullet ∙"""
    ),
    "relation": word_pairs(
        """le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ ne ≠ neq ≠ approx ≈ simeq ≃ sim ∼ cong ≅ equiv ≡ propto ∝
        ll ≪ gg ≫ lesssim ≲ gtrsim ≳ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ perp ⊥ parallel ∥
        mid ∣ triangleq ≜ therefore ∴ because ∵ to → gets ← rightarrow → leftarrow ← Rightarrow ⇒ Leftarrow ⇐
        leftrightarrow ↔ Leftrightarrow ⇔ longrightarrow ⟶ longleftarrow ⟵ Longrightarrow ⟹ Longleftarrow ⟸
        Longleftrightarrow ⟺ longleftrightarrow ⟷ mapsto ↦ implies ⟹ impliedby ⟸ iff ⟺ uparrow ↑ downarrow ↓
        nearrow ↗ searrow ↘ rightleftharpoons ⇌"""
    ),
    "opening": word_pairs("{ { lbrace { langle ⟨ lvert | lVert ‖ lfloor ⌊ lceil ⌈"),
    "closing": word_pairs("} } rbrace } rangle ⟩ rvert | rVert ‖ rfloor ⌋ rceil ⌉"),
    "punctuation": {"colon": ":"},
    "large": word_pairs("int ∫ iint ∬ iiint ∭ oint ∮ sum ∑ prod ∏"),
    "function": {
        name: name
        for name in "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg dim deg arg".split()
    },
    "limit": {name: name for name in "lim min max sup inf det gcd".split()}
    | {"limsup": "lim sup", "liminf": "lim inf"},
}
SYMBOLS = {name: Atom(sign, kind) for kind, signs in _SIGNS.items() for name, sign in signs.items()}
_TYPED: dict[AtomKind, str] = {
    "binary": "+-*", "relation": "=<>:", "opening": "([", "closing": ")]!?", "punctuation": ",;",
}  # fmt: skip
CHARACTERS = {
    sign: Atom({"-": "−", "*": "∗"}.get(sign, sign), kind) for kind, signs in _TYPED.items() for sign in signs
}
DELIMITERS = {".": "", "<": "⟨", ">": "⟩"} | {sign: sign for sign in "()[]|/"}
DELIMITERS |= {f"\\{name}": atom.text for name, atom in SYMBOLS.items() if atom.text in tuple("{}⟨⟩|‖⌊⌋⌈⌉")}
SPACES = {",": 0.167, ":": 0.222, ";": 0.278, "!": -0.167, " ": 0.333, "quad": 1.0, "qquad": 2.0}
HEIGHTS = {
    size + side: height
    for size, height in (("big", 1.2), ("Big", 1.8), ("bigg", 2.4), ("Bigg", 3.0))
    for side in ("", "l", "r")
}
ACCENTS = word_pairs(
    "vec \u20d7 dot \u0307 ddot \u0308 dddot \u20db bar \u0304 hat \u0302 tilde \u0303 check \u030c breve \u0306 "
    "acute \u0301 grave \u0300 mathring \u030a"
)
WIDE_ACCENTS = word_pairs(
    "widehat \u0302 widetilde \u0303 overrightarrow \u20d7 overleftarrow \u20d6 overline \u0305 underline \u0332 "
    "overbrace ⏞ underbrace ⏟"
)
TEXT_FACES = dict.fromkeys(("text", "textrm", "textnormal", "mbox"), "") | word_pairs(
    "textit italic textbf bold textsf sans texttt mono"
)
# The rest of each name is that of the alphabet in Unicode.
ALPHABETS = {"mathrm": "upright", "mathit": "italic", "boldsymbol": "BOLD ITALIC"} | word_pairs(
    "mathbf BOLD mathsf SANS-SERIF mathtt MONOSPACE mathcal SCRIPT mathbb DOUBLE-STRUCK mathfrak FRAKTUR"
)


def styled(character: str, alphabet: str) -> str:
    """The same letter or digit in one of Unicode's mathematical alphabets, if it is there."""
    name = (
        unicodedata.name(character, "").removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    )
    older = alphabet.replace("FRAKTUR", "BLACK-LETTER")
    for candidate in (
        f"MATHEMATICAL {alphabet} {name}",
        f"{older} {name}",
        f"MATHEMATICAL {alphabet[:4]} {name}",
    ):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return character
