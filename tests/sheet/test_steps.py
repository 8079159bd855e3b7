"""What the sheet says, method by method."""

from math import log10, pi, sqrt

import pytest

from derive._math.text import to_text
from derive._sheet.composing import compose
from tests.exercises import ALGEBRA, CALCULUS
from tests.support import document, lines, refusal, solved, text, values


def in_order(sheet, *fragments):
    at = 0
    for fragment in fragments:
        assert fragment in sheet[at:], f"{fragment} is not after position {at} in\n{sheet}"
        at = sheet.index(fragment, at) + len(fragment)


JET = """
    language: fr
    given: {H: 1 m, d: 4 mm, L: 1 m, nu: 12.5 cSt, g: 9.81 m/s^2, rho: 800 kg/m^3}
    places: {1: la surface, 2: la sortie}
    equations:
      - {law: bernoulli, between: [1, 2], z_1: H, z_2: 0, V_2: V, h_L: h, id: charge}
      - h = lambda*L/d*V^2/(2*g)
      - Re = V*d/nu
      - cases:
          - {when: Re < 2000, says: le régime est laminaire, equations: [lambda = 64/Re]}
          - {when: Re >= 2000, says: le régime est turbulent, equations: [{law: blasius}]}
    hypotheses:
      P_1 = P_2: tout est à l'air libre
      V_1 = 0: la cuve est grande
    questions:
"""


def jet(*questions, **options):
    return solved(JET + "".join(f"      - {question}\n" for question in questions), **options)


def test_the_law_comes_whole_then_its_hypotheses_then_a_quadratic():
    solution = jet("find: [V]")
    b = 64 * 12.5e-6 / 0.004**2
    assert values(solution) == pytest.approx([(-b + sqrt(b * b + 8 * 9.81)) / 2])
    in_order(
        text(solution),
        "à vérifier ensuite : le régime est laminaire",
        "entre la surface (1) et la sortie (2)",
        r"\frac{P_1}{\rho g}",
        "Tout est à l’air libre ($P_1 = P_2$) ; la cuve est grande ($V_1 = 0$)",
        r"H = \frac{V^2}{2 g} + h",
        r"\Delta = b^2 - 4 a c",
        r"-50{,}39\ \mathrm{m/s}",
        "à rejeter",
        r"\boxed{V = 0{,}389\ \mathrm{m/s}}",
        "l’hypothèse est vérifiée",
    )


def test_a_regime_that_fails_its_check_is_given_up():
    solution = jet("find: [V]", settings={"d": "40"})
    (speed,) = values(solution)
    friction = 0.316 / (speed * 0.04 / 12.5e-6) ** 0.25
    assert (1 + friction / 0.04) * speed**2 / 19.62 == pytest.approx(1)
    in_order(
        text(solution),
        "laminaire",
        "l’hypothèse est fausse",
        "turbulent",
        "approximations successives",
        "Essai",
        "est vérifiée",
    )


def test_data_between_two_regimes_are_refused():
    assert "no case is consistent" in refusal(JET + "      - find: [V]\n", settings={"d": "12"}).message


def test_a_neglected_term_is_weighed_afterwards():
    solution = jet("{find: [V], hypotheses: [{neglect: V^2/(2*g), because: le jet est lent}]}")
    assert values(solution) == pytest.approx([9.81 * 0.004**2 / (32 * 12.5e-6)])
    in_order(text(solution), "négliger", r"\boxed{V = 0{,}392", r"0{,}78\ \%", "justifiée")
    rough = jet("{find: [V], hypotheses: [{neglect: V^2/(2*g)}]}", settings={"d": "8"})
    assert "Le terme négligé" in compose(rough).warnings[0]


def test_an_equation_as_the_answer_is_not_derived_twice():
    sheet = text(jet("write: charge", "find: [V]"))
    assert r"\boxed{H = \frac{V^2}{2 g} + \lambda \frac{L}{d} \frac{V^2}{2 g}}" in sheet
    assert sheet.count(r"\frac{P_1}{\rho g}") == 1


def test_a_question_of_its_own_changes_nothing_for_the_others():
    solution = jet(
        "{find: [V], instead: [{eq: h = 0, because: sans pertes}]}",
        "find: [V]",
        "{find: [H], given: {V: 0.3 m/s}}",
    )
    assert values(solution) == pytest.approx([sqrt(19.62), 0.389368, (0.09 + 15) / 19.62], rel=1e-5)


PIPES = {
    "given": {"Q": "10 L/s", "d": "3 cm", "nu": "1e-6 m^2/s"},
    "equations": ["Q = n*V*pi*d^2/4", "Re = V*d/nu"],
}


def test_bounds_have_their_direction_and_round_to_the_safe_side():
    solution = solved(
        PIPES | {"questions": [{"such_that": "Re <= 2300", "find": {"V": "cm/s", "n": "whole"}}]}
    )
    assert values(solution) == pytest.approx([23 / 3, 185])
    assert 184 < 4 * 0.01 / (2300 * pi * 0.03 * 1e-6) < 185
    in_order(
        text(solution),
        "grows with $V$",
        r"\boxed{V \leq 7.66\ \mathrm{cm/s}}",
        "falls as $n$ grows",
        r"n \geq",
        "184.5",
        r"\boxed{n = 185}",
    )


def test_a_conclusion_in_words_and_several_units():
    cases = [{"when": "Re < 2000", "says": "it is laminar"}, {"says": "it is turbulent"}]
    solution = solved(
        PIPES | {"questions": [{"given": {"n": 2}, "find": {"V": ["m/s", "km/h"]}, "conclude": cases}]}
    )
    in_order(
        text(solution),
        r"\boxed{V = 7.07\ \mathrm{m/s} = 25.5\ \mathrm{km/h}}",
        "> 2000$: **it is turbulent**",
    )


def test_a_chain_is_summed_and_its_inner_pressures_cancel():
    source = document(
        "rho_1 = 880 kg/m^3; rho_2 = 13570 kg/m^3; g = 9.81 m/s^2; z_A = 20 cm; z_1 = -5 cm; z_B = 8 cm",
        "P_A + rho_1*g*z_A = P_1 + rho_1*g*z_1; P_1 + rho_2*g*z_1 = P_B + rho_2*g*z_B",
        "P_A - P_B in Pa",
    )
    in_order(
        text(solved(source)),
        "Adding (1) and (2) eliminates $P_1$",
        r"\boxed{P_A - P_B = \rho_1 g (z_1 - z_A) + \rho_2 g (z_B - z_1)}",
        "(0.08 - (-0.05))",
    )


def test_branching_pipes_by_subtraction_and_ratio():
    in_order(
        text(solved(ALGEBRA["branching pipes"][0])),
        "Subtracting",
        "b V_B^2 = c V_C^2",
        r"V_B = V_C \sqrt{\frac{c}{b}}",
        r"\boxed{V_C = \sqrt{\frac{H}{a \left(1 + \sqrt{\frac{c}{b}}\right)^2 + c}}}",
    )


def test_successive_approximations_start_from_the_guess():
    source = document(
        "Re = 16980", "1/sqrt(f) = 2*log10(Re*sqrt(f)/2.51)", "f", symbols={"f": {"guess": 0.04}}
    )
    second = (2 * log10(16980 * 0.2 / 2.51)) ** -2
    assert f"1 | $0.04000$ | ${second:.5f}$" in lines(solved(source))


def test_what_is_only_numerical_is_said_to_be():
    assert "Newton’s method" in text(solved(ALGEBRA["three reservoirs"][0]))
    # K(1/2) = 1.68575, in the tables of elliptic integrals.
    assert "= 1.6858$" in text(solved(CALCULUS["quadrature"][0]))


POISEUILLE = """
    given: {Delta_P: Pa, L: m, R: m, mu: Pa*s, rho: kg/m^3}
    equations:
      - diff(r*diff(u(r), r), r) = -Delta_P/(mu*L)*r
      - finite(u(0))
      - {eq: u(R) = 0, name: The fluid sticks to the wall}
      - Q = integrate(2*pi*r*u(r), (r, 0, R))
      - Q = pi*R^2*V
      - Re = 2*rho*V*R/mu
      - Delta_P = lambda*L/(2*R)*rho*V^2/2
    questions:
      - find: [u(r), Q, V]
      - {find: [lambda], in_terms_of: [Re]}
"""


def test_poiseuille_is_derived_with_no_number():
    solution = solved(POISEUILLE)
    assert values(solution) == [None] * 4
    assert to_text(solution.answers[1].formula) == "pi*Delta_P*R^4/(8*mu*L)"
    in_order(
        text(solution),
        r"+ C_1 \ln r + C_2",
        "stays finite at $r = 0$",
        "C_1 = 0",
        "The fluid sticks to the wall",
        r"\left[\frac{R^2 r^2}{2} - \frac{r^4}{4}\right]_{0}^{R}",
        r"\boxed{\lambda = \frac{64}{\mathrm{Re}}}",
    )
    assert "in terms of mu" in refusal(POISEUILLE.replace("[Re]", "[mu]")).message


def test_a_question_shows_only_what_it_needs_and_cites_the_rest():
    source = {
        "given": {"Q": "0.4 L/s", "d": "12 mm", "nu": "25 cSt", "rho": "900 kg/m^3"},
        "equations": ["m = rho*Q", "Q = V*pi*d^2/4", "Re = V*d/nu"],
        "questions": [{"find": ["V"]}, {"find": ["Re"]}],
    }
    first, second = (
        [getattr(block, "latex", "") for block in part.blocks] for part in compose(solved(source)).parts
    )
    assert not any(r"\rho" in line for line in first + second)
    assert not any("Q" in line for line in second)
    assert any(r"\frac{3.537 \times 0.012}{2.5 \times 10^{-5}}" in line for line in second)


def test_a_difference_of_close_numbers_gets_the_digits_that_it_needs():
    sheet = text(solved(document("a = 3; b = 3.0001", "x = 1/a; y = 1/b; z = x - y", "z")))
    assert "0.3333333 - 0.3333222" in sheet
    assert r"1.11 \times 10^{-5}" in sheet


def test_digits_are_settable_and_noise_is_zero():
    source = document("a = 0.3 m; b = 0.1 m", "e = a - 3*b; x = a/7", "e; x")
    in_order(
        text(solved(source, digits=5)), r"\boxed{e = 0\ \mathrm{m}}", r"\boxed{x = 0.042857\ \mathrm{m}}"
    )


def test_a_literal_answer_ends_in_the_data():
    atwood = document("m_1 = kg; m_2 = kg; g = m/s^2", "T - m_1*g = m_1*a; m_2*g - T = m_2*a", "a")
    assert to_text(solved(atwood).answers[0].formula) == "(m_2 - m_1)/(m_1 + m_2)*g"
    rolling = document(
        "m = kg; g = m/s^2; h = m; R = m", "m*g*h = m*v^2/2 + I*w^2/2; I = m*R^2/2; v = R*w", "v", "w > 0"
    )
    assert lines(solved(rolling))[-1].endswith(r"\boxed{v = \sqrt{\frac{4 g h}{3}}}")


def test_angles_given_in_degrees_are_worked_in_degrees():
    prism = document(
        "i = 45 deg; A = 60 deg; n = 1.5", "sin(i) = n*sin(r); r + s = A; y = sin(s)", "y", "r < 90 deg"
    )
    in_order(
        text(solved(prism)), r"60^{\circ} - 28.13^{\circ} = 31.87^{\circ}", r"\sin\left(31.87^{\circ}\right)"
    )


def test_an_angle_that_is_a_factor_keeps_its_radians():
    arc = document("i = 45 deg; A = 60 deg; R = 2 m", "r + i = A; s = R*r", "s")
    assert r"2 \times 0.2618" in text(solved(arc))


def test_a_link_already_written_out_is_not_used_again():
    source = document("w = 2 N/m^3; h = 1 m; H = 3 m", "p_1 = p_a + w*h; p_2 = w*H; p_1 = p_2", "p_a")
    assert "0 = 0" not in lines(solved(source))


@pytest.mark.parametrize(
    ("given", "equations", "find", "shown"),
    [
        ("F = 2 kN; L = 3 m; Z = 1 m^3", "M = F*(L + Z/L^2); s = M/Z", "s", r"6222\ \mathrm{N{\cdot}m}"),
        ("f = 20 cm", "C = 1/f", "C in δ", r"5.00\ \mathrm{\delta}"),
        ("r = 100", "L = 10*log10(r)", "L in dB", r"20.0\ \mathrm{dB}"),
        ("phi = 32 deg", "K = tan(45° - phi/2)", "K", r"45^{\circ} - \frac{32^{\circ}}{2}"),
        ("U = 2 V; k = 3 F; n = 2", "U = Q*ln(n)/k; Q = C*U", "C", r"\boxed{C = \frac{k}{\ln n}}"),
    ],
)
def test_each_quantity_is_shown_as_its_field_writes_it(given, equations, find, shown):
    assert shown in text(solved(document(given, equations, find)))


def test_a_logarithm_has_bars_where_its_argument_may_be_negative():
    growth = document(
        "r = 1; K = 100; n = 10; s = 2", "diff(N(t), t) = r*N(t)*(1 - N(t)/K); N(0) = n", "N(s)"
    )
    assert r"\left[\ln\left|" in text(solved(growth))


@pytest.mark.parametrize(("change", "unchanged"), [({"x": "-3 m"}, False), ({"c": "2 m"}, True)])
def test_a_result_that_only_coincides_is_worked_again(change, unchanged):
    questions = [{"find": ["S", "p"]}, {"given": change, "find": ["S"]}]
    solution = solved(document("x = 3 m; c = 1 m", "S = x^2; p = 4*c", "S", questions=questions))
    assert ("does not affect" in text(solution)) == unchanged
