"""What is read, where, and that the way a file was saved changes nothing."""

import random
import re

import pytest

from derive import check
from derive._check.reading.chains import read
from derive._check.reading.lexicon import lexicon_of
from derive._check.reading.nodes import unit_of
from derive._files import decode
from tests.check.marked import assert_as_marked, examples, unmarked
from tests.check.test_derivations import CASES

DOCUMENTS = examples(r"""
-- inches before a conjunction or a sign
$L = 30$ in $= 2.5$ ft ⟦right⟧
d = 2 ft + 3 in = 27 in or so ⟦right⟧
-- LaTeX: comments, macros, siunitx and drawings
\documentclass{article}
\usepackage[margin=2cm]{geometry}
\newcommand{\half}[1]{\frac{#1}{2}}
\def\gravity{9.81}
\begin{document}
% 1 + 1 = 3
We have 50\% of it, and $\half{\gravity} = 4.905$. % 2 × 2 = 5 ⟦right⟧
\begin{tikzpicture}[x=2*3] \node {$2 \times 3 = 7$}; \end{tikzpicture}
\begin{equation}
  F = \SI{3}{\kilo\newton} \times \num{1.5e2} \label{eq:F}
    = \SI{45}{\kilo\newton} ⟦wrong power_of_ten⟧
\end{equation}
\end{document}
$2 + 2 = 5$
-- LaTeX: columns, rows and a sum broken over two
\section{Work}
\begin{align}
  a &= 2 \times 3 & b &= 4 + 4 = 9 \\ ⟦wrong⟧
  c &= 10 + 20 \\
    &\quad + 30 \\
    &= 60 && \text{by addition} ⟦right⟧
\end{align}
-- LaTeX: eqnarray and displays with brackets
\begin{eqnarray*}
x & = & 3 \times 4 \\
  & = & 13 ⟦wrong⟧
\end{eqnarray*}
\[ \left( 1 + \tfrac{1}{2} \right)^{2} = 2.25 \] ⟦right⟧
-- Markdown: code, struck-out lines, comments, links and tables
```python
x = 2 * 3 == 7
```
~~$2 \times 3 = 7$~~ <!-- 2 + 2 = 5 --> [site](https://example.org/?a=1+1=3)

| Step | Result |
|---|---|
| **area** | 3 × 4 = 12 | ⟦right⟧
| volume | `12 × 2 = 26` | ⟦wrong⟧
-- Markdown: emphasis, lists and indices in HTML
1. **v<sub>1</sub> = 3 m/s**
2. *E* = 0.5 × 2 × v<sub>1</sub><sup>2</sup> = 9 J ⟦right⟧
- 3 × 4 = 13 ⟦wrong⟧
- 3 + 5 = 2 ⟦right⟧
-- labels and marks are not factors
$$x = 2 \times 4 = 8 \quad (3)$$ ⟦right⟧
$$y = 2 \times 5 = 10 \text{ m} \ (0,5)$$ ⟦right⟧
z = 2 × 6 = 12 (4) ⟦right⟧
$$w = 2 \times 7 = 14 \tag{5}$$ ⟦right⟧
-- a mark between a line and its continuation
$$F = 20 \times 3$$
(1 pt)
$$= 600 \text{ N}$$ ⟦wrong⟧
-- several statements on a line
$a = 3$ ; $b = 4$, donc $c = \sqrt{a^2 + b^2} = 5 \Rightarrow 2c = 10$ ⟦right⟧
-- prose inside mathematics
$$\text{D'où la vitesse : } v = \frac{12}{4} = 3 \text{ m/s (vers le haut)}$$ ⟦right⟧
-- names
$\rho' = 800$, $\rho = 1000$, $\Delta h = 2$, $J_{1-2} = 3$, $R_e = 4$
$x = (\rho - \rho') \Delta h \, J_{12} \, \mathrm{Re} = 4800$ ⟦right⟧
-- braces left by a converter
${P}_{1} = 2 {\text{N/m}}^{2}$, ${S}_{\text{a}} = 3 {\text{m}}^{2}$
$F = {P}_{1} {S}_{\text{a}} = 6 \text{ N}$ ⟦right⟧
-- algebraic measures, and a product typed in brackets
$\overline{OA'} = 60$ cm, $\overline{OA} = -20$ cm, so $\gamma = \overline{OA'}/\overline{OA} = -3$ ⟦right⟧
m = 6, e = 2, B = 3, r = m/(eB) = 1 ⟦right⟧
-- what follows an unread side is still read
$x = 1 \oplus y = 3$, so $2x = 6$ ⟦right⟧
-- a product and a function
$g = 10$, $z_1 = 5$, $z_2 = 2$, $u(r) = 1 - r^2$
$e = g(z_1 - z_2) = 30$ ⟦right⟧
$u(2) = -3$ ⟦right⟧
-- a slash before several factors
$V = 4$, $g = 10$, $m = 3$
$h = V^2/2g = 0.8$ ⟦right⟧
$E = 1/2 m V^2 = 24$ ⟦right⟧
-- a line that is not understood stops nothing
$$M = \begin{pmatrix} 1 + 1 & 2 \\ 3 & 4 \end{pmatrix}$$ ⟦unread⟧
$$N = \left( \begin{array}{c} 1.5 \\ 2 \end{array} \right)$$ ⟦unread⟧
$$y = \frac{3}{$$
$$x = (2 + 3 = 6$$ ⟦unread⟧
$$2 \times 21 = 43$$ ⟦wrong⟧
-- what is not arithmetic is one symbol, and the rest of its line is judged
$\oint_C \vec{B} \cdot d\vec{l} = \mu_0 I$ ⟦premise⟧
$\lim_{x \to 0} f(x) = 4$, $\nabla^2 p = 3$, $\langle E \rangle = 5$, $\sum_i n_i = 7$, $\|\vec{u}\| = 2$
$a = 2 \lim_{x \to 0} f(x) + \nabla^2 p = 11$ ⟦right⟧
$b = \langle E \rangle + \sum_i n_i + \|\vec{u}\| = 14$ ⟦right⟧
$\left(\frac{\partial U}{\partial T}\right)_V = 6$, $\frac{\partial^2 z}{\partial x \partial y} = 1$
$c = 2 \left(\frac{\partial U}{\partial T}\right)_V - \frac{\partial^2 z}{\partial x \partial y} = 11$ ⟦right⟧
$\overrightarrow{M_O} = \overrightarrow{OA} \wedge \overrightarrow{F_{1 \to 2}} + \vec{0}$ ⟦premise⟧
$q = \int_S \rho \, v \, dS$ ⟦premise⟧
-- short sums are written out
$\sum_{k=1}^{4} k^2 = 30$ ⟦right⟧
$\sum_{k=1}^{4} 2 k + 1 = 24$ ⟦wrong⟧
$\prod_{k=1}^{3} (k + 1) = \frac{(6 - 1)!}{5}$ ⟦right⟧
-- an integrand ends with its differential
$\int_0^1 2 x \, dx + \int_0^2 3 y^2 \, dy = 9$ ⟦right⟧
-- labels, raised or under a delta, tell symbols apart
$S^{\text{gas}} = 9$, $S^{\text{liq}} = 4$, $\Delta_f H^\ominus = 3$, $\Delta_r H^\ominus = 8$
$x = S^{\text{gas}} - S^{\text{liq}} + \Delta_r H^\ominus - \Delta_f H^\ominus = 10$ ⟦right⟧
-- a function of several variables is its name
$u(x, t) = 3 x t$
$2 u = 6 x t$ ⟦right⟧
$u(t = 0) = 0$ ⟦premise⟧
-- a command that is defined elsewhere names a quantity, and hides no result
$\energy{S}{0} = \frac{1}{2} J \omega^2$ ⟦premise⟧
$v = 3 \times 4 = \shown{12.5}$ ⟦undecided⟧
$w = 3 \times 4 = 12 \kph$ ⟦right⟧
$z = 3 \times 4 = 43 \kph$ ⟦undecided⟧
-- species and glosses among units
$n = 36\ \text{g H}_2\text{O} \times \frac{1\ \text{mol H}_2\text{O}}{18\ \text{g H}_2\text{O}} = 2\ \text{mol}$ ⟦right⟧
$m = 2\ \text{kg (water)} \times 3 = 7\ \text{kg}$ ⟦wrong⟧
-- a formula inside a command of the prose is read once
\section{Work}
\fbox{$y = \sqrt{CD}$} and \textbf{so $2 \times 3 = 7$} ⟦wrong⟧
-- units in words and in capitals
v = 2 m / 4 s = 0,5 mètres par seconde ⟦right⟧
S = 2 m × 3 m = 60000 square centimetres ⟦right⟧
q = 2 L/s = 120 litres a minute = 0,002 mètre cube par seconde ⟦right⟧
a = 6 m / (2 s)^2 = 15 metres per second squared ⟦wrong⟧
w = 36 km/h = 10 M/S ⟦right⟧
p = 2 bar = 200 KPA ⟦right⟧
-- x as a times sign between symbols
rho = 1000, g = 10, H = 2
p = rho x g x H = 20000 ⟦right⟧
S = pi x 0.1^2 = 0.314 ⟦wrong⟧
v = √(2gH) = 6.32 ⟦right⟧
-- x as a symbol between symbols
k = 3, x = 2, y = 5
F = k x y = 30 ⟦right⟧
-- the number of a question is no factor
Q1 z = 2 × 3 = 6 ⟦right⟧
EX1 Q2b: 2 × 6 = 12 ⟦right⟧
1.3 0,5 × 4 = 2 ⟦right⟧
Q3 = 2 × 4 = 8 ⟦right⟧
-- brackets that say what a quantity is of
$m(\text{ethanol}) = 92$, $M (\text{ethanol}) = 46$, $m(\mathrm{CO_3^{2-}}) = 5$
$[\mathrm{I_2}]_f = 3$, $T(^\circ\text{C}) = 1$
$n = \frac{m(\text{ethanol})}{M(\text{ethanol})} + m(\mathrm{CO_3^{2-}})
  + [\mathrm{I_2}]_f + T(^\circ\text{C}) = 11$ ⟦right⟧
-- quantities side by side are added only if they are alike
$t = 1\ \text{h}\ 30\ \text{min} = 90\ \text{min}$ ⟦right⟧
$n = \pu{(1 + 2) L} \pu{4 mol.L^{- 1}} = \pu{12 mol}$ ⟦right⟧
-- odd spellings
$F = 2[kg] * 3[m/s^2] = 6[N]$ ⟦right⟧
h = 2 mH2O = 19.6 kPa ⟦right⟧
$h' = 300 \text{ cm H}_2\text{O} = 29.4 \text{ kPa}$ ⟦right⟧
On $\text{a } r = 2\ \mathrm{g} = 0{,}002\ \mathrm{kg}\ (\mathrm{eau})$ ⟦right⟧
$m = \pu{(1,500 \pm 0,006) kg} = \pu{1500 g}$ ⟦right⟧
$$N = 3 \text{ mol} \times 6 \cdot 10^{23} \text{ molecules per mol} = 1.8 \cdot 10^{24}$$ ⟦right⟧
${P}_{\text{abs}} = 760 \text{ mm Hg} = 1 \text{ atm}$ ⟦right⟧
$x = \frac{0 {,} 5}{2} = 0{,}25$ ⟦right⟧
$T = 20 \rm{^{\circ}C} = 293{,}15 \rm{K}$ ⟦right⟧
$p + q = C^{te}$, $I^{enc} = 2$, $j = 3 I^{enc} = 6$ ⟦right⟧
$\left. u^2 \right|_{u=3} + \left. u \right|_{u=1} = 10$ ⟦right⟧
$\vec{a} = \begin{pmatrix} 0 \\ -g \end{pmatrix}$, $k = 1,2,3$ ⟦premise⟧
-- a bracket too many does not cut a fraction in two
$y = \frac{(1 + 1))}{4} + 2 = 9$ ⟦unread⟧
-- a dollar with no mate
It is worth $ a lot.

$2 \times 4 = 9$ ⟦wrong⟧
""")

WORK = "Données : µ = 2 mPa·s, L' = 1 200 m.\nÉcart : ΔP = 5 - 8 = -3 Pa\nx = L' × µ = 2,4\ny = 3 × 4 = 14\n"
SAVED = {
    "CRLF": WORK.replace("\n", "\r\n").encode(),
    "CR": WORK.replace("\n", "\r").encode(),
    "BOM": WORK.encode("utf-8-sig"),
    "UTF-16": WORK.encode("utf-16"),
    "no-break spaces": WORK.replace(" ", "\u00a0").encode(),
    "narrow spaces": WORK.replace(" ", "\u202f").encode(),
    "minus": WORK.replace("-", "−").encode(),
    "dash": WORK.replace("-", "–").encode(),
    "curly prime": WORK.replace("'", "’").encode(),
    "prime": WORK.replace("'", "′").encode(),
    "Greek mu, increment sign": WORK.replace("µ", "μ").replace("Δ", "∆").encode(),
    "decomposed accents": WORK.replace("é", "e\u0301").encode(),
    "trailing spaces": WORK.replace("\n", "  \n").encode(),
}
PIECES = r"""{ } ( ) [ ] ^ _ = - / \frac \sqrt \int_0^1 dx \\ & $ $$ 0 1e300 ^{999} ! | ' , \text{ \SI{ °C % \ln \over
\infty < \Rightarrow u(r) \frac{d}{dx} \dot \end{align} \newcommand{\a}{\a\a}\a ² ½ \pm ]_0^1 \log_0 kg""".split()


@pytest.mark.parametrize("name", DOCUMENTS)
def test_document(name):
    assert_as_marked(DOCUMENTS[name])


def test_unread_says_where():
    (claim,) = check(r"$y = 3 \oplus x$").claims
    assert claim.verdict == "unread"
    assert r"\oplus" in claim.message


@pytest.mark.parametrize("way", SAVED)
def test_the_way_it_was_saved_changes_nothing(way):
    claims = check(decode(SAVED[way], "work.txt")).claims
    assert [(claim.line, claim.verdict) for claim in claims] == [
        *[(1, "premise")] * 2,
        *[(2, "premise"), (2, "right")],
        *[(3, "premise"), (3, "right")],
        *[(4, "premise"), (4, "wrong")],
    ]


def test_damaged_text_is_still_reported_line_by_line():
    draw = random.Random(4)
    texts = [unmarked(text) for text in (CASES | DOCUMENTS).values()]
    for _ in range(60):
        pieces = re.findall(r"\\[a-zA-Z]+|\d+|.", draw.choice(texts), re.S)
        for _ in range(draw.randint(1, 5)):
            at = draw.randrange(len(pieces))
            pieces[at : at + draw.randint(0, 1)] = [draw.choice(PIECES)] * draw.choice((0, 1, 1, 50))
        text = "".join(pieces)
        report = check(text)
        assert all(1 <= claim.line <= text.count("\n") + 1 and claim.message for claim in report.claims), text
        assert report.render("text")


@pytest.mark.parametrize("nest", ["(", "{", r"\frac{1}{", r"\sqrt", "x^", r"\sin", "-"])
def test_endless_nesting_is_unread(nest):
    report = check(f"$y = {nest * 3000} 2$\n\n$2 + 2 = 5$")
    assert report.claims[-1].verdict == "wrong"
    assert all(claim.verdict == "unread" for claim in report.claims[:-1])


def test_a_claim_that_takes_too_much_work_is_left_undecided():
    product = " ".join(rf"\sin({n} x)" for n in range(1, 60))
    (claim,) = check(rf"$\frac{{d^4}}{{dx^4}}({product}) = x$").claims
    assert (claim.verdict, claim.kind) == ("undecided", "limit")


@pytest.mark.parametrize(
    "datum", ["The mass $m$ is 3 kg.", "La masse $m$ vaut $3$ kg.", "| Mass | $m$ | 3 kg |", "| $m$ | $3$ |"]
)
def test_a_value_given_without_a_sign_is_a_datum(datum):
    claims = check(f"{datum}\n\n$g = 10$\n\n$P = m g = 40$").claims
    assert (claims[0].line, claims[0].verdict, claims[-1].verdict) == (1, "premise", "wrong")


@pytest.mark.parametrize(
    "prose",
    [
        "The load on $m$ is 3 kg.",
        "$m$ is 3 kg more than it was.",
        "| $m$ | 3 | $g$ |",
        "| $m$ | 3 kg | 4 kg |",
    ],
)
def test_what_only_looks_like_one_is_not(prose):
    assert check(prose).claims == ()


def test_quantities_in_the_prose_are_kept_beside_the_claims():
    ((first, second),) = read("A coil carries 340 mA. $E = 2$, so $F = 3$ over 5 m.", False, "en")
    assert [mention.before for mention in first.mentions] == ["a coil carries"]
    assert [unit_of(m.readings[0]).text for m in (*first.mentions, *second.afterwards)] == ["mA", "m"]
    assert first.mentions[0].sentence < first.statement.sentence == second.statement.sentence


def test_a_teachers_language_brings_its_reading_words(tmp_path):
    (tmp_path / "languages").mkdir()
    (tmp_path / "languages/de.yaml").write_text("reading: {numbered_exercise: aufgabe}")
    work = "Aufgabe 1\n$a = 2$\n\nAufgabe 2\n$b = 3 a = 7$"
    assert len(list(read(work, False, None))) == 1
    assert len(list(read(work, False, None, lexicon=lexicon_of(tmp_path)))) == 2


@pytest.mark.parametrize("typed", ["ρs", "rhos"])
def test_a_known_name_is_recognised_without_its_underscore(typed):
    ((chain,),) = read(f"m = {typed} * V", False, "en", frozenset({"rho_s", "V"}))
    assert chain.sides[1].readings[0].symbols == {"ρ_s", "V"}


def test_a_name_with_an_apostrophe_stays_in_the_prose():
    ((chain,),) = read("By Ohm’s law, $U = R I$", False, "en")
    assert chain.statement.before == "by ohm's law"


def test_results_typed_on_one_line_are_apart():
    claims = check("R=0,5m V=2m/s Q_1 = 3 m3/s\nM = 3 N m = 300 N cm").claims
    assert [claim.text for claim in claims][:3] == ["R = 0,5m", "V = 2m/s", "Q_1 = 3 m3/s"]
    assert claims[-1].verdict == "right"
