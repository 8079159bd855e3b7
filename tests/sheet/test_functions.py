"""The sheets of differential equations and integrals."""

import pytest

import derive
from tests.support import solved, text

OSCILLATOR = """
    given: {m: 2 kg, c: %s kg/s, k: 18 N/m, x_0: 5 cm}
    equations:
      - m*diff(x(t), t, 2) = -k*x(t) - c*diff(x(t), t)
      - x(0) = x_0
      - subs(diff(x(t), t), t, 0) = 0
    questions: [{find: {x(t): cm}}]
"""


def sheet(given, equations, find):
    laws = "".join(f"\n  - {equation}" for equation in equations)
    questions = ", ".join(f"{{find: {{{target}}}}}" for target in find)
    return text(solved(f"given: {{{given}}}\nequations:{laws}\nquestions: [{questions}]"))


@pytest.mark.parametrize(
    ("damping", "regime", "numbers"),
    [
        (20, "overdamped", r"x(t) = 5.625\, \mathrm{e}^{-t} - 0.625\, \mathrm{e}^{-9 t}"),
        (12, "critically damped", r"x(t) = 5 (1 + 3 t)\, \mathrm{e}^{-3 t}"),
        (7.2, "underdamped", r"x(t) = (5 \cos(2.4 t) + 3.75 \sin(2.4 t))\, \mathrm{e}^{-1.8 t}"),
    ],
)
def test_an_oscillator_has_its_roots_its_regime_and_its_numbers(damping, regime, numbers):
    page = text(solved(OSCILLATOR % damping))
    assert page.index("root") < page.index(regime) < page.index(r"$x$ in $\mathrm{cm}$") < page.index(numbers)


@pytest.mark.parametrize("start", [1, 2])
def test_a_factor_of_one_is_recalled_since_it_leaves_no_trace(start):
    page = sheet(f"u_0: {start} V, k: 3 1/s", ["diff(u(t), t) = -k*u(t)", "u(0) = u_0"], ["u(t): V"])
    assert (f"and $u_0 = {start}" in page.partition("numerical values")[2]) == (start == 1)


def test_a_temperature_is_given_on_the_scale_asked():
    page = sheet(
        "q: 4e4 W/m^3, k: 2 W/(m*K), L: 0.1 m, T_s: 30 °C",
        ["k*diff(T(x), x, 2) + q = 0", "subs(diff(T(x), x), x, 0) = 0", "T(L) = T_s"],
        ["T(x): °C"],
    )
    assert r"T(x) = 130 - 10\,000 x^2" in page


def test_a_parameter_comes_from_the_integrated_equation_and_no_number_before_it():
    page = sheet(
        "N_0: 800, T: 3 s", ["diff(N(t), t) = -k*N(t)", "N(0) = N_0", "N(T) = N_0/2"], ["N(t): '1'", "k: 1/s"]
    )
    assert r"\mathrm{e}^{-k T}" not in page
    assert "800\\," not in page
    assert r"k = \frac{\ln 2}{T}" in page


def test_quadratic_drag_gives_a_hyperbolic_tangent():
    page = sheet(
        "m: 2 kg, g: 10 m/s^2, b: 0.8 kg/m", ["m*diff(v(t), t) = m*g - b*v(t)^2", "v(0) = 0"], ["v(t): m/s"]
    )
    assert r"v(t) = 5 \tanh(2 t)" in page


def test_a_fin_gives_a_hyperbolic_cosine():
    page = sheet(
        "a: 1/m^2, L: m, y_0: K",
        ["diff(y(x), x, 2) = a*y(x)", "y(0) = y_0", "subs(diff(y(x), x), x, L) = 0"],
        ["y(x): K"],
    )
    assert r"\frac{y_0 \cosh(m (L - x))}{\cosh(m L)}" in page


def test_a_time_constant_is_written_out_where_it_cancels():
    page = sheet(
        "R: ohm, C: F, E: V",
        ["R*C*diff(u(t), t) + u(t) = E", "u(0) = 0", "i(t) = C*diff(u(t), t)"],
        ["u(t): V", "i(t): A"],
    )
    assert r"\boxed{i(t) = \frac{E}{R}\, \mathrm{e}^{-t/\tau}}" in page


def test_a_quarter_turn_has_its_exact_cosine():
    page = sheet("a: m", ["S = integrate(a*sin(pi*x/(2*a)), (x, 0, a))"], ["S: m^2"])
    assert r"\boxed{S = \frac{2 a^2}{\pi}}" in page


@pytest.mark.parametrize(
    ("line", "verdict"), [("20 + 60 e^{-0.25 t}", "right"), ("20 + 60 e^{-0.4 t}", "wrong")]
)
def test_a_function_with_numbers_is_checked_in_the_units_of_the_statement(tmp_path, line, verdict):
    problem, work = tmp_path / "tea.yaml", tmp_path / "work.md"
    problem.write_text(
        "given: {T_a: 20 °C, T_0: 80 °C, tau: 4 min}\n"
        'equations: ["diff(T(t), t) = (T_a - T(t))/tau", "T(0) = T_0"]\n'
        "questions: [{find: {T(t): °C}}]\n",
        "utf-8",
    )
    work.write_text(f"$$T(t) = {line}$$\n")
    assert [claim.verdict for claim in derive.check(work, derive.load(problem)).claims] == [verdict]
