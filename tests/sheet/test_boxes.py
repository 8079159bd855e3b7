"""What is boxed, and how it is reached. The expected values come from textbook formulas."""

import math

import pytest

from tests.support import document, lines, solved, text, values


def test_shared_data_are_cancelled_and_no_negative_is_divided_by_another():
    alloy = document(
        "a = 8 kg/L; b = 3 kg/L; c = 5 kg/L; V = 2 L; g = 9.81 m/s^2", "c*V*g = b*x*V*g + a*(1 - x)*V*g", "x"
    )
    turned = alloy | {"given": alloy["given"] | {"a": "1 kg/L", "b": "9 kg/L"}}
    assert "Dividing by" in text(solved(alloy))
    assert r"\boxed{x = \frac{a - c}{a - b}}" in text(solved(alloy))
    assert r"\boxed{x = \frac{c - a}{b - a}}" in text(solved(turned))


def test_a_cubic_with_an_evident_root_is_factored():
    gate = solved(
        document(
            "q = 2 m^2/s; h_1 = 2 m; g = 10 m/s^2",
            "q = h_1*U_1; q = h_2*U_2; h_1 + U_1^2/(2*g) = h_2 + U_2^2/(2*g)",
            "h_2",
            "0 < h_2 < h_1",
        )
    )
    assert values(gate) == pytest.approx([2 * 2 / (math.sqrt(1 + 8 * 10 * 2**3 / 2**2) - 1)])
    assert "evident root" in text(gate)


def test_an_intermediate_that_merges_with_the_data_is_written_out():
    drop = document(
        "r = 1 mm; rho = 900 kg/m^3; mu = 1 Pa*s; g = 10 m/s^2",
        "F = 4*pi*r^3*rho*g/3 - B; B = 2*pi*r^3*rho*g/3; F = 6*pi*mu*r*v",
        "v",
    )
    assert values(solved(drop)) == pytest.approx([1e-6 * 900 * 10 / 9])
    assert not any("F" in line.partition(r"\boxed")[2] for line in lines(solved(drop)))


def test_an_exact_ratio_is_boxed_once_and_cites_the_formula_that_gave_it():
    source = document("b = m; c = m", "S = b*c/3; h = S/b; k = h/c", "S; h")
    source["questions"].append({"find": ["k"]})
    sheet = text(solved(source))
    assert r"\boxed{k = \frac{1}{3} \approx 0.333}" in sheet
    assert "giving" not in sheet


@pytest.mark.parametrize(("low", "high"), [(0, 1), (2, 3)])
def test_the_root_of_one_plus_a_squared_tangent_is_positive_in_any_quadrant(low, high):
    arc = solved(document(f"a = {low}; b = {high}", "s = integrate(sqrt(1 + tan(x)^2), (x, a, b))", "s"))
    assert values(arc) == pytest.approx([math.asinh(math.tan(high)) - math.asinh(math.tan(low))])
    assert (r"\ln" in text(arc)) == (high < math.pi / 2)


def first_trials(solution):
    return [line.split(" | ")[1] for line in lines(solution) if line.startswith(("1 | ", "2 | "))]


def test_an_iteration_does_not_start_at_its_answer():
    found = solved(document(f"c = {2 - math.exp(-2):.6f}", "x = c + exp(-x)", "x"))
    assert values(found) == pytest.approx([2], rel=1e-5)
    assert first_trials(found)[0] == "$1.000$"


def test_the_first_trial_is_round_in_the_working_unit():
    found = solved(document("c = 4 ft; d = 5 ft", "x = c + d*exp(-x/d)", "x in ft"))
    assert first_trials(found)[0] == "$6.000$"


@pytest.mark.parametrize(
    ("equation", "box"),
    [("8*x^2 + a^2 = 6*a*x", r"\frac{a}{4}"), ("25*x^2 + a^2 = 10*a*x", r"\frac{a}{5}")],
)
def test_a_quadratic_with_evident_factors_needs_no_discriminant(equation, box):
    sheet = text(solved(document("a = 3 m", equation, "x", "x < a/3")))
    assert rf"\boxed{{x = {box}}}" in sheet and "discriminant" not in sheet


def test_like_terms_are_merged_in_the_box():
    assert r"\boxed{s = \frac{2 k h^2}{3}}" in text(
        solved(document("k = 2 1/m; h = 3 m", "f(y) = k*y*(h - y/3); s = f(h)", "s"))
    )


def test_a_mass_that_only_cancels_against_its_weight_is_not_computed():
    bob = document(
        "P = 20 N; a = 3 m/s^2; g = 10 m/s^2",
        "P = m*g; T*sin(phi) = m*a; T*cos(phi) = P",
        "phi in deg",
        "0 < phi < 90 deg",
    )
    assert r"\arctan\left(\frac{a}{g}\right)" in text(solved(bob)) and "kg" not in text(solved(bob))


def test_a_value_that_recurs_is_cited_in_the_box():
    gate = document("a = 3 m; D = 2 m", "z = a + D/2; S = a*D; y = z + a*D^3/(16*z*S)", "y")
    assert values(solved(gate)) == pytest.approx([4 + 2**2 / (16 * 4)])
    assert r"z + \frac{D^2}{16 z}}" in text(solved(gate))


def test_a_group_used_throughout_keeps_its_name_until_the_box():
    tank = document(
        "D = m; p = Pa; q = Pa; k = N/m", "S = pi*D^2/4; F = p*S; G = q*S; k*x + G = F + p*S", "x"
    )
    assert text(solved(tank)).count(r"S = \frac{\pi D^2}{4}") == 1


def test_a_law_is_said_to_apply_only_within_its_range():
    def sheet(speed):
        given = f"V = {speed} m/s; D = 0.1 m; nu = 1e-6 m^2/s; eps = 0.1 mm"
        return text(solved(document(given, ["Re = V*D/nu", {"law": "colebrook"}], "lambda")))

    assert "> 4000" in sheet(2) and "does apply" in sheet(2)
    assert "does apply" not in sheet(0.01)
