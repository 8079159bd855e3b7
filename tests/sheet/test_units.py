"""The units of the working, the factors between them, and the digits of each number."""

import math
import random
import re
from itertools import accumulate
from operator import mul

import pytest


def test_an_answer_asked_in_no_unit_is_boxed_in_that_of_the_statement(sheet):
    text = sheet({"v": "20 ft/s", "t": "3 s", "h": "60 ft"}, ["d = v*t", "tan(a) = h/d"], ["d", "a"])
    assert "d = 60.0 {ft}" in text and r"= 45.0^{\circ}" in text


def test_the_factors_of_the_data_are_in_sight_once(sheet):
    given = {"rho": "50 lb/ft^3", "m": "3 lb", "V": "2 ft^3", "a": "4 ft/s^2"}
    text = sheet(given, ["F = (m + rho*V)*a"], {"F": "lbf"})
    assert "**Conversions:** $1 {slug} = 32.174 {lb}$." in text


def test_units_that_cancel_are_not_converted(sheet):
    given = {"N_1": "1200 rpm", "N_2": "1500 rpm", "P_1": "2 bar", "Q": "3 m^3/s"}
    text = sheet(given, ["P_2 = P_1*(N_2/N_1)^2"], {"P_2": "bar"})
    assert "rad/s" not in text and "{Pa}" not in text and "3.13 {bar}" in text


def test_units_that_do_not_cancel_are(sheet):
    given = {"a": "20 cm", "b": "30 cm", "c": "2 m", "d": "3 m", "e": "1 m", "f": "1 m"}
    assert "2 + 3 + 1 + 1" in sheet(given, ["x = a + b + c + d + e + f"], {"x": "m"})


def test_an_empirical_line_alone_is_worked_in_si(sheet):
    laws = [{"eq": "q = 1.8*h^1.5", "empirical": True}, "Q = q*b", "V = Q*t"]
    questions = [{"find": {"q": "ft^2/s", "V": "ft^3"}}]
    text = sheet({"h": "2 ft", "b": "10 ft", "t": "5 s"}, laws, {}, questions=questions)
    assert "$h = 2 {ft} = 0.6096 {m}$" in text and "1.8 × 0.6096^{1.5} = 0.8567 {m^2/s}" in text
    assert "× 10 = 92.2" in text


def test_heat_stays_in_btu_beside_mechanical_work(sheet):
    given = {"F": "389 lbf", "x": "4 ft", "m": "2 lbm", "u": "3 Btu/lbm"}
    text = sheet(given, ["W = F*x", "Q = W + m*u"], {"W": "Btu", "Q": "Btu"})
    assert "slug" not in text and "= 1556 {ft{\\cdot}lbf}" in text and "Q = 8.00 {Btu}" in text


def test_bought_energy_is_worked_in_kilowatts_and_hours(sheet):
    text = sheet(
        {"P": "500 W", "t": "4 h", "p": "0.2 EUR/kWh"}, ["E = P*t", "C = p*E"], {"E": "kWh", "C": "EUR"}
    )
    assert "0.5 × 4" in text and "J}" not in text


def test_a_constant_is_no_longer_than_its_neighbours(sheet):
    text = sheet({"f": "5e14 Hz"}, ["E = h*f"], {"E": "J"}, constants=["planck"])
    assert "6.626 × 10^{-34}" in text and "6.6260" not in text


def test_a_value_near_its_limit_shows_the_difference(sheet):
    text = sheet({"a": "3", "b": "664.2"}, ["x = a*b"], ["x"], require=["x < 2000"])
    assert "x = 1993 < 2000" in text


def test_a_large_constant_term_shows_the_variation(sheet):
    given = {"p_0": "100000 Pa", "w": "7001 N/m^3", "h": "0.003 m"}
    assert "p(y) = 100\\,021 - 7001 y" in sheet(given, ["p(y) = p_0 + w*(h - y)"], ["p(y)"])


@pytest.mark.parametrize("seed", range(5))
def test_a_calculator_redoes_each_working_value(sheet, seed):
    draw = random.Random(seed)
    given = {name: f"{draw.uniform(1.1, 9):.3f}" for name in "abcd"}
    laws = ["u = a*b", "v = u*c", "w = v*d", "x = w*a"]
    text = sheet(given, [{"eq": law, "name": f"Step {law[0]}"} for law in laws], dict.fromkeys("uvwx", "%"))
    lines = re.findall(r"= ([\d.]+) × ([\d.]+) = ([\d.]+) ", text)
    assert len(lines) == 4
    a, b, c, d = map(float, given.values())
    for (*factors, result), true in zip(lines, accumulate((a * b, c, d, a), mul), strict=True):
        place = 10.0 ** -len(result.partition(".")[2])
        assert abs(true - float(result)) <= 0.5001 * place
        assert abs(math.prod(map(float, factors)) - float(result)) <= 1.5001 * place


def test_a_longer_value_stands_before_its_box_only_if_a_later_line_takes_it(sheet):
    text = sheet({"F": "22.633 N", "m": "9 kg", "t": "3 s"}, ["a = F/m", "v = a*t"], ["a", "v"])
    assert "= 2.5148 {m/s^2}" in text and "a = 2.51 {m/s^2}" in text and "2.5148 × 3" in text
    assert "v = 7.54 {m/s}" in text and "7.544" not in text


def test_a_plain_sum_adds_up(sheet):
    laws = ["u = a/3", "v = b/3", "s = u + v"]
    text = sheet({"a": "3.0013", "b": "6.0013"}, laws, dict.fromkeys("uvs", "%"))
    ((first, second, total),) = re.findall(r"= ([\d.]+) \+ ([\d.]+) = ([\d.]+) ", text)
    assert round(float(first) + float(second), len(total) - 2) == float(total)


def test_minutes_among_kilometres_an_hour_become_hours(sheet):
    text = sheet({"v": "80 km/h", "t": "45 min", "d_0": "5 km"}, ["d = d_0 + v*t"], {"d": "km"})
    assert "5 + 80 × 0.75" in text


def test_a_datum_keeps_the_power_of_ten_that_it_was_typed_with(sheet):
    assert "$P = 2.00 × 10^{5} {Pa}$" in sheet({"P": "2.00e5 Pa", "S": "3 m^2"}, ["F = P*S"], {"F": "N"})


def test_a_datum_that_only_a_question_computes_with_is_converted_in_sight(sheet):
    text = sheet({"a": "2 m/s^2", "T": "3 min"}, ["v(t) = a*t"], {"v(T)": "m/s"})
    assert "$T = 3 {min} = 180 {s}$" in text


def test_a_bound_from_an_empirical_law_is_worked_wholly_in_si(sheet):
    laws = [{"eq": "q = 1.8*h^1.5", "empirical": True}, "Q = q*b", "V = Q*t"]
    questions = [
        {"find": {"h": "ft"}, "such_that": "V <= 400 ft^3"},
    ]
    text = sheet({"b": "10 ft", "t": "5 s"}, laws, {}, questions=questions, symbols={"q": {"unit": "ft^2/s"}})
    assert "10 {ft} = 3.048 {m}" in text


def test_units_that_only_make_up_for_each_other_are_converted(sheet):
    given = {"q": "2 uC", "Q": "3 uC", "r": "4 um", "k": "9e9 N*m^2/C^2"}
    assert "2 × 10^{-6} × 3 × 10^{-6}" in sheet(given, ["F = k*q*Q/r^2"], {"F": "N"})


def test_si_data_are_not_converted_to_kilojoules(sheet):
    given = {"c": "4000 J/(kg*K)", "m": "2 kg", "Delta_T": "5 K"}
    assert "2 × 4000 × 5" in sheet(given, ["Q = m*c*Delta_T"], {"Q": "kJ"})


def test_an_obtuse_angle_in_degrees_holds_no_pi(sheet):
    text = sheet(
        {"h": "1 m", "L": "2 m"}, ["h = L*sin(a)"], {"a": "deg"}, assume=["a > 90 deg", "a < 180 deg"]
    )
    assert text.count(r"180^{\circ} - \arcsin") == 2 and r"\pi" not in text


def test_a_unit_that_cancels_makes_no_round_trip(sheet):
    given = {"E_0": "2 MeV", "t": "3 ms", "v": "2 m/s", "a": "1 m"}
    text = sheet(given, ["x = v*t", "E = E_0*x/a"], {"x": "m", "E": "MeV"})
    assert "{J}" not in text and "E = 0.0120 {MeV}" in text


def test_an_angle_in_radians_is_turned_to_degrees_in_sight(sheet):
    text = sheet({"a": "0.5 rad", "b": "10 deg"}, ["c = a + b"], {"c": "deg"})
    assert r"0.5 {rad} = 28.648^{\circ}" in text


def test_a_line_takes_as_stated_the_units_that_cancel_in_it(sheet):
    given = {"E": "2 MeV", "U": "8 MeV", "m": "1e-27 kg"}
    text = sheet(given, ["x = E/U", "p = sqrt(2*m*E)"], ["x", "p"])
    assert r"x = \frac{2}{8}" in text and "× 3.204 × 10^{-13}" in text


def test_digits_that_a_box_hides_are_shown_before_they_are_used(sheet):
    text = sheet({"a": "25", "b": "243"}, ["x = a*b", "y = x - 6000"], ["x", "y"])
    assert text.index("= 6075") < text.index("x = 6080") < text.index("6075 - 6000")


def test_a_bound_says_that_it_is_rounded_on_the_safe_side(sheet):
    text = sheet({"k": "3 N/m"}, ["F = k*x"], {"x": "m"}, question={"such_that": "F <= 2 N"})
    assert r"x \leq 0.666 {m}" in text and "The limit, $0.6667 {m}$, is rounded down" in text


def test_the_reduced_planck_constant_has_its_own_letter(sheet):
    assert r"\hbar w" in sheet({"w": "1e15 1/s", "hbar": "1.05e-34 J*s"}, ["E = hbar*w"], {"E": "J"})


def test_a_unit_of_pressure_is_defined_as_a_force_over_an_area(sheet):
    given = {"a": "6 cm", "b": "4 cm", "p": "80 bar", "G": "300 daN"}
    assert "$1 {bar} = 1 {daN/cm^2}$" in sheet(given, ["F = p*a*b - G"], {"F": "daN"})
