"""Each line is a document in someone's notation: it is read whole, and its slip is found."""

import re

import pytest

from derive import check

# ‹6|9› is the right value, then a slip.
LATEX = r"""
\begin{frame}[<+->]\item<2-> \[ P = 2 \times 30 \uncover<3->{= \alert<4>{‹60|90›}} \]\end{frame}
\[ \surround{P = 2 \times 30 = \textcolor[rgb]{1,0,0}{‹60|90›}} \]
\[ P = 2 \times 30 = \shown{‹60|90›\,\mathrm{W}} \]
\[ P = 2 \times 30 = \finalanswer{‹60|90›} \]
\[ m = 2 \times 30\E{-3} = \valeur{‹0.060|0.090›}{kg} \]
\begin{working} A &= \frac{bh}{2} = \frac{8 \times 15}{2} \\ &= ‹60|90› \end{working}
\begin{tabular}{>{$}r<{$}cl} $P$ & $=$ & $2 \times 30$ \\ & $=$ & $‹60|90›$ \end{tabular}
$P = 2 \times 30 = \fbox{$‹60|90›$}$
$\energy = 20$, $\heat_0 = 40$, $U = \energy + \heat_0 = ‹60|90›$
\[ \int_0^2 30 x \dif x = ‹60|90› \]
\[ \pd{}{x}(20 x^3) = ‹60|90› x^2 \]
\[ (20 x^3)' = ‹60|90› x^2 \]
\[ A = 2{~in.} {\times} 30{~in.} = ‹60|90›{~in.}^2 \]
\[ L = \SI{120}{\W} / \SI{2}{\W\per ft} = \SI{‹60|90›}{ft} \]
\begin{align} x &= 2 \times 30 \quad \text{with } y = 30 \\ &= ‹60|90› \end{align}
\def\n{2} $30 \times \n = 60$ \def\n{3} $30 \times \n = ‹90|60›$
\[ c = \SI{2}{\joule\per\kilogram\kelvin} \times \SI{30}{\kelvin} = \SI{‹60|90›}{\joule\per\kilogram} \]
\begin{tabular}{cc} $2 \times 30 = ‹60|90›$ & $-40$ \end{tabular}
With \given{m}{2.00}{\kilogram} and \given{a}{30.0}{m/s^2}, $F = m a = \amount{‹60.0|90.0›}{N}$
\[ L = 2\pi{} \cdot 1'000 = ‹6'283|9'283› \]
\[ q = 1\text{.}\text{20} \times 50 = ‹60|90›\text{.}0 \]
\[ v_\text{in, 1} = 20 - -40 = ‹60|90› \text{ N} \uparrow \]
\[ P = 2 \times 30 = ‹60|90› \text{ kN (C)} \ \ \ Q = 3 \]
\[ R = 120 \| 120 = 120 // 120 = ‹60|90› \]
\[ n = \max(3; 40) + \lceil 19.2 \rceil = ‹60|90› \]
\[ \theta = 2 \times 12^\circ 30' = ‹25|28›^\circ \]
\[ L = 2\text{ km} \times \frac{1000\text{ m}}{\text{km}} = ‹2000|200›\text{ m} \]
\[ e = 3 \times 10^{-6} /^\circ\text{C} \times 20 ^\circ\text{C} = ‹6|9› \times 10^{-5} \]
\[ n = 0.20\text{ M} \times 300\text{ mL} = ‹60|90›\text{ mmol} \]
\[ n = 120\text{ g of urea} \times \frac{1\text{ mol urea}}{60\text{ g urea}} = ‹2.0|3.0›\text{ mol} \]
\[ V = 2 \times 0.03 = ‹0.06|0.09›\text{ m}^3 \ (60\text{ L}) \]
\[ \vec u = 2 (30, 5) = \begin{pmatrix} ‹60|90› \\ 2 \times 5 \end{pmatrix} \]
\[ f = \begin{cases} 2 \times 30 = ‹60|90› & x > 0 \\ -x & x < 0 \end{cases} \]
\[ \left< v \right> = <u> = P(A \mid B) = \frac{di}{dt}(0^+) = \angle ABC = 2 \times 30 = ‹60|90› \]
\[ \%\text{ error} = \frac{Lost\ mass}{Mass\ of\ salt} = F.S. = 2 \times 30 = ‹60|90› \]
$\rm m = 2.0\ kg$, $\mathrm{g = 10.0\ m/s^2}$, $\theta = 30°$, $F = mgsin\theta = ‹10|17›$ N
\[ \begin{aligned} a &= 2 \times 3 & b &= 40 + 20 \\ &= 6 & &= ‹60|90› \end{aligned} \]
\begin{align} F &= 2 \times 40 \\ &\quad - 20 = ‹60|90› \end{align}
\[ \left| \begin{array}{l} a = 2 \times 30 = ‹60|90› \\ b = 3 \end{array} \right. \]
\[ {}_1W_2 = |\psi\rangle = \frac{\text{heat (J)}}{\text{time, in all}} = 0.000\,06 \times 10^6 = ‹60|90› \]
$\final{Q = 3}$ and $P = 2 \times 30 = \final{‹60|90›}$
$\text{d\'ebit} = 2 \times 30 = ‹60|90›$, $x = \underline{\hspace{2cm}}$, $Cu^{2+} + 2e^- = Cu$
"""
MARKDOWN = r"""
> $$⏎> P = 2 \times 30⏎> = ‹60|90›⏎> $$
<u>Power</u>: P = 2 \* 30 = __‹60|90› W__[^1]
<p>a = 2.0<br>b = 30.0</p><p>c = a × b = ‹60|90›</p>
<Formula math={"P = 2 \\times 30 = ‹60|90›"} />
{% math %}P = \frac{120}{2} = ‹60|90›{% endmath %}
v~1~ = 15 × 2^2^ = ‹60|90› m s^-1^
x̄ = ∛8 × 30 = ‹60|90› m
L = 54" + 6" = ‹5|8›'
He said "x = 2 × 30 = ‹60|90›" and left.
$a = 2.5,m$, $b = 1.5,m$, $c = 0.5,m$, $d = a + b + c = ‹4.5|7.5›,m$
- Mass ($m$): 2.0 kg⏎- Acceleration, $a$: 30.0 m/s²⏎⏎$F = m a = ‹60|90›$ N
| Mass | $m$ | 2000 | g |⏎⏎It has an acceleration $a$ of 30.0 m/s².⏎⏎$F = m a = ‹60|90›$ N
ρs = 80.0, ρf = 20.0, je lis λ ~ 1.00⏎x = (ρs − ρf) λ = ‹60|90›
rho = 120.0 ; mu = 2.00⏎x = rho/mu ~ ‹60.0|90.0›
a = 20.0 ; b = 10.0⏎x = 2*(a + b) ~ ‹60.0|90.0›
a = 20.0 ; b = 10.0⏎x = 0.6*b² ~ ‹60.0|90.0›
$F = 2.00 \times 30.0$, which gives ‹60.0|90.0› N.
x = 20*log10(1000) = ‹60|90›
m = 2.00, g = 10.0, R = 1.50, so E = 2mgR = ‹60.0|90.0›, and no more.
p = 2 × 30 = ‹60|90› kPa⏎-3.54 kPa
$V = 6V$, $R = 2k\Omega$, $I = \frac{6V}{2k\Omega} = \frac{6}{2k} = ‹3|30›mA$
$m = 2.00,\text{kg}$, $v = 3.00,\text{m/s}$, $K = \frac{1}{2},m,v^2,\sin!(\pi/2) = ‹9.00|6.00›,\text{J}$
$\vec v = 2 (30,5,0) = (‹60|90›,10,0)$, $AA' = 3$, $A'B' = 4$, $\%_{lost} = |v|_{max}$
v = square root of (2 x 1800) = racine carrée de (3600) = ‹60|90›
$P = 2 \times 30,000 N-m/sec = ‹60|90› kW$, $h = 1.9 \frac{kJ}{kg^\circ C}(T - 180^\circ C)$
t = 14 h 28 min 50 s - 14 h 25 min 50 s = ‹3|5› min
"""
NO_CLAIM = {
    "work.tex": r"""
\parskip=3pt \includepdf[pages={3}]{a.pdf} \tikz{\draw[fill=green] (0,0);} \tikzset{a/.style={size=2}}
\begin{mybox}[colback=red,⏎title={A = b}] Text \end{mybox} \anything{width=3cm}
\begin{pycode}x = 2\end{pycode} Il dit << bonjour >>.
\begin{figure}\input{missing}\end{figure}
\begin{schematic}{A title} (0,0) to[R=$R_1$, i>^=$I$] (2,0) \end{schematic}
The mass $m$ of 3 L of water.
""",
    "work.md": r"""
<iframe src="a.html" width=600></iframe> <img src="a.png"⏎ alt="x = 2"> <div style={{a: b => c}}>Text</div>
[A page](page.html?a=1) ![a [b] c](../f.png 'Two (x = 2)'){#fig-a fig-alt="where "x" = 2"}
+++⏎weight = 3⏎+++⏎{{< highlight py >}}⏎a = 2⏎{{< /highlight >}}
```⏎import math⏎a = 2⏎```
""",
}


def lines(text):
    return [line.replace("⏎", "\n") for line in text.strip().split("\n")]


@pytest.mark.parametrize(
    ("name", "text"),
    [("work.tex", line) for line in lines(LATEX)] + [("work.md", line) for line in lines(MARKDOWN)],
)
def test_a_notation(name, text):
    sound, slipped = (
        {claim.verdict for claim in check(re.sub(r"‹(.*?)\|(.*?)›", value, text), name=name).claims}
        for value in (r"\1", r"\2")
    )
    assert "right" in sound
    assert sound.isdisjoint({"wrong", "unread"})
    assert "wrong" in slipped


@pytest.mark.parametrize(
    ("name", "text"), [(name, line) for name in NO_CLAIM for line in lines(NO_CLAIM[name])]
)
def test_markup_is_no_claim(name, text):
    assert check(text, name=name).claims == ()


def test_paragraphs_of_html_on_one_line_keep_its_number():
    claims = check("\n<p>a = 2</p><p>b = 3<br>c = 4</p>\nd = 5").claims
    assert [(claim.line, claim.text) for claim in claims] == [
        (2, "a = 2"),
        (2, "b = 3"),
        (2, "c = 4"),
        (3, "d = 5"),
    ]


def test_among_typeset_formulas_only_what_calculates_is_unread():
    formulas = "$a = 1$\n" * 10
    assert check(formulas + "@@tag[k^=v]").counts["unread"] == 0
    assert check(formulas + "k^=2*3").counts["unread"] == 1


@pytest.mark.parametrize(
    ("title", "starts_afresh"),
    [
        ("## 3. Worked example: a pump", True),
        ('::: {.callout-note title="Example 2"}', True),
        ('<Exercise title="A pump">', True),
        (r"\vspace{1cm}\noindent{\large\bf Problem 2.}", True),
        ("## Exercice d'application", True),
        ("## Exercise 1: solution", False),
        ("As in example 2,", False),
    ],
)
def test_a_title_starts_an_exercise(title, starts_afresh):
    claims = check(f"## Exercise 1\n$m = 2.0$\n\n{title}\n\n$P = 10 m = 20$").claims
    assert (claims[-1].verdict == "right") != starts_afresh


@pytest.mark.parametrize(
    "text",
    [
        "x = 20\n  + 40\n  = 60",
        "t = 2 h and 5 min = 125 min",
        "x = ln 10/2 = 1.609",
        "$[v] = (L + L)/T = L/T$",
        "P = (2, 90°) = (0, 2)",
    ],
)
def test_a_part_is_not_judged_as_the_whole(text):
    assert {claim.verdict for claim in check(text).claims} <= {"premise", "undecided"}
