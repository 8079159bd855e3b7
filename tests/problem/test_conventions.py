"""Turns and degrees Celsius: right, or refused, or warned of, but never off in silence."""

from math import pi

import pytest

from derive._sheet.composing import compose
from tests.support import document, refusal, solved, values

SHAFT = "N = 60 tr/min; C = 10 N*m; r = 3; D = 1 m; t = 10 s"


@pytest.mark.parametrize(
    ("equations", "find", "expected"),
    [
        ("P = C*N", "P", 20 * pi),
        ("omega = 2*pi*N; P = C*omega", "P", 20 * pi),
        ("P = 2*pi*N*C", "P", 20 * pi),
        ("omega = 2*pi*N", "omega in rad/s", 2 * pi),
        ("omega = 2*pi*N", "omega in tr/min", 60),
        ("M = N/r; omega = 2*pi*M", "omega", 2 * pi / 3),
        ("theta = N*t", "theta in tr", 10),
        ("V = N*D/2", "V", pi),
    ],
)
def test_turns(equations, find, expected):
    assert values(solved(document(SHAFT, equations, find))) == pytest.approx([expected])


@pytest.mark.parametrize(
    ("equation", "find"),
    [
        ("omega = 2*pi*N/60", "omega"),
        ("omega = pi*N/30", "omega"),
        ("V = pi*D*N", "V"),
        ("T = 1/N", "T"),
        ("n = N*t", "n"),
    ],
)
def test_turns_that_may_count_either_way_are_refused(equation, find):
    assert refusal(document(SHAFT, equation, find)).message.startswith("N is in turns")


def test_a_volume_that_may_be_per_turn_warns():
    assert "per turn" in compose(solved(document("N = 60 rpm; c = 1 L", "Q = c*N", "Q"))).warnings[0]


@pytest.mark.parametrize(
    ("given", "equations", "find", "expected"),
    [
        ("Delta_T = 15 °C; C = 2 J/K", "Q = C*Delta_T", "Q", [30]),
        ("ΔT = 9 °F; C = 2 J/K", "Q = C*ΔT", "Q", [10]),
        ("Q = 30 J; C = 2 J/°C", "Q = C*rise", "rise in °C", [15]),
        ("T_1 = 20 °C; T_2 = 50 °C", "d = T_2 - T_1; m = (T_1 + T_2)/2", "d in °C; m in °C", [30, 35]),
        ("T_1 = 20 °C; T_2 = 50 °C", "T_d = T_2 - T_1", "T_d in °F; T_2 in °F", [54, 122]),
        ("T_1 = 300 K; T_2 = 320 K", "x = T_2 - T_1", "x in °C", [20]),
        ("T_1 = 20 °C; Q = 30 J; C = 2 J/K", "Q = C*(T_2 - T_1)", "T_2 in °C; T_2 - T_1 in °C", [35, 15]),
    ],
)
def test_temperatures_and_their_differences(given, equations, find, expected):
    assert values(solved(document(given, equations, find))) == pytest.approx(expected)


def test_an_answer_that_may_be_either_is_refused():
    assert "Delta_x" in refusal(document("Q = 30 J; C = 2 J/K", "Q = C*x", "x in °C")).message


def test_a_datum_that_may_be_a_difference_is_refused():
    assert (
        "Delta_gain"
        in refusal(document("T_1 = 20 °C; gain = 15 °C", "T_2 = T_1 + gain", "T_2 in °C")).message
    )


@pytest.mark.parametrize(
    ("given", "equation", "warned"),
    [
        ("t = 50 °C; c = 4 kJ/(kg*K)", "y = c*t", True),
        ("θi = 20 °C; θf = 80 °C; c = 4 J/K", "y = c*(θf - θi)", False),
        ("T = 50 °C; T_0 = 0 °C; a = 0.004 1/K", "y = 1 + a*(T - T_0)", False),
        ("T = 50 °C; r = 287 J/(kg*K)", "y = r*T", False),
        ("T_c = 20 °C; T_h = 500 °C", "y = 1 - T_c/T_h", False),
        ("theta = 30", "y = sin(theta)", True),
        ("a = 1", "y = a*cos(60)", True),
        ("theta = 0.5", "y = sin(theta)", False),
        ("theta = 30 deg", "y = sin(theta)", False),
        ("n = 4", "y = sin(pi/n)", False),
    ],
)
def test_a_scale_that_may_be_misread_is_warned_of(given, equation, warned):
    assert bool(compose(solved(document(given, equation, "y"))).warnings) == warned


@pytest.mark.parametrize("name", ["LMTD", "DT", "rise", "T_drop", "ΔT"])
def test_a_name_may_say_that_it_is_a_difference(name):
    assert values(solved(document(f"{name} = 40 °C; K = 2 W/K", f"Q = K*{name}", "Q"))) == pytest.approx([80])


def test_a_second_conversion_to_kelvins_is_refused():
    assert "converts it again" in refusal(document("t = 20 °C", "T = t + 273.15", "T")).message


def test_a_temperature_lies_above_absolute_zero():
    source = document("q = 400 W/m^2; s = 5.67e-8 W/(m^2*K^4)", "q = s*T^4", "T in °C")
    assert values(solved(source)) == pytest.approx([(400 / 5.67e-8) ** 0.25 - 273.15])


GAS = "P_1 = 1 bar; P_2 = 1.2 bar; v = 0.861 m^3/kg; r = 287 J/(kg*K)"  # at 300 K, then 360 K


@pytest.mark.parametrize("names", ["T_a T_b T_d", "T_1 T_2 T_12", "T_c T_h T", "T_in T_out theta"])
def test_a_difference_of_unknown_temperatures_may_be_named_like_them(names):
    cold, hot, gap = names.split()
    equations = f"P_1*v = r*{cold}; P_2*v = r*{hot}; {gap} = {hot} - {cold}"
    found = solved(document(GAS, equations, f"{gap} in °C; {cold} in °C; {hot} in °C"))
    assert values(found) == pytest.approx([60, 26.85, 86.85])


def test_of_two_added_temperatures_neither_is_guessed_to_be_the_difference():
    source = document(GAS, "P_1*v = r*T_a; P_2*v = r*T_b; T_b = T_a + T_d", "T_d in °C")
    assert "Start the name of each difference with Delta_" in refusal(source).message


@pytest.mark.parametrize("law", ["n = a/b", "3^n = 3*sqrt(3)"])
def test_a_unit_follows_an_exponent_that_is_found(law):
    (answer,) = solved(document("a = 3; b = 2; L = 4 m", f"{law}; y = L^n", "y")).answers
    assert (answer.value, answer.units[0].text) == (pytest.approx(8), "m^(3/2)")
