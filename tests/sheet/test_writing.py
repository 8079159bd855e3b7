"""The units, digits and words of a sheet. Expected numbers are worked out by hand."""

import pytest

import derive
from derive._sheet.grammar import as_law
from derive._sheet.page import Page
from derive._wording import wording

COLUMN = {"gamma": "50 lbf/ft^3", "h": "18 in"}, ["p = gamma*h"], {"p": "psi"}
ROD = {"F": "600 N", "b": "4 mm"}, ["A = b^2", "F = sigma*A"], {"sigma": "MPa"}


def test_a_us_problem_is_worked_in_feet_with_its_factor_in_sight(sheet):
    text = sheet(*COLUMN)
    assert "50 × 1.5 = 75 {lbf/ft^2}" in text and "1 {psi} = 144 {lbf/ft^2}" in text


def test_the_authors_units_stay_if_they_are_coherent(sheet):
    assert "{m}" not in sheet(*ROD) and "1 {MPa} = 1 {N/mm^2}" in sheet(*ROD)
    assert r"\frac{90}{6}" in sheet({"V": "90 L", "Q": "6 L/min"}, ["V = Q*t"], {"t": "min"})


def test_a_stray_length_is_converted_to_the_unit_of_the_others(sheet):
    given = {"f": "4 cm", "p": "6 cm", "h": "5 mm"}
    lens = sheet(given, ["1/p + 1/q = 1/f", "H = h*q/p"], {"q": "cm", "H": "cm"})
    assert "0.5 {cm}" in lens and "{m}" not in lens


def test_units_that_agree_by_an_unknown_identity_give_way_to_si(sheet):
    circuit = sheet({"R": "2 kohm", "C": "5 µF"}, ["tau = R*C"], {"tau": "ms"})
    assert "2000" in circuit and "Conversions" not in circuit


def test_volts_are_never_converted_to_us_units(sheet):
    given = {"U": "230 V", "F": "50 lbf", "d": "12 ft", "v": "2 ft/s"}
    winch = sheet(given, ["U*I = F*v", "d = v*t"], {"I": "A", "t": "s"})
    assert "0.6096 {m/s}" in winch


def test_a_function_takes_its_numbers_in_the_working_units(sheet):
    fall = sheet({"H": "100 ft", "c": "0.02 1/ft"}, ["z(x) = c*(H - x)*x"], ["z(x)"])
    assert "2 x - 0.02 x^2" in fall and "{m}" not in fall


def test_heat_stays_in_btu_unless_it_turns_into_work(sheet):
    given = {"m": "4 lbm", "c": "0.5 Btu/(lbm*°F)", "Delta_T": "30 °F", "e": "6 in"}
    assert "4 × 0.5 × 30" in sheet(given, ["Q = m*c*Delta_T", "q = Q/e"], {"q": "Btu/ft"})
    fall = sheet({"m": "4 lbm", "v": "100 ft/s"}, ["Q = m*v^2/2"], {"Q": "Btu"})
    assert "621.6 {ft{\\cdot}lbf}" in fall


def test_the_key_chooses_the_units(sheet):
    assert "0.4572 {m}" in sheet(*COLUMN, units="SI")
    assert "0.4 {cm}" in sheet(*ROD, units=["cm", "N"])
    with pytest.raises(derive.Refusal, match="mm does not go with"):
        sheet(*ROD, units=["m", "mm"])


def test_a_number_in_an_equation_is_converted_too(sheet):
    assert "3 + 0.5" in sheet({"a": "3 ft", "b": "2 ft"}, ["c = 6 in", "S = (a + c)*b"], {"S": "ft^2"})


def test_an_empirical_formula_is_worked_in_si_units(sheet):
    law = {"eq": "V = 2*h^0.5", "empirical": True}
    assert "3.048 {m}" in sheet({"h": "10 ft"}, [law], {"V": "ft/s"})


def test_kelvins_appear_only_where_their_zero_matters(sheet):
    given = {"T_1": "27 °C", "T_2": "127 °C"}
    assert "127 - 27" in sheet(given | {"C": "5 J/K"}, ["Q = C*(T_2 - T_1)"], {"Q": "J"})
    assert "300.15" in sheet(given, ["eta = 1 - T_1/T_2"], {"eta": "dimensionless"})
    rankine = sheet({"T_1": "40 °F", "T_2": "540 °F"}, ["eta = 1 - T_1/T_2"], {"eta": "dimensionless"})
    assert "499.67" in rankine


def test_an_unknown_has_its_usual_unit(sheet):
    assert "{V/K}" in sheet({"U": "2 V", "Delta_T": "50 K"}, ["U = S*Delta_T"], ["S"])


def test_a_value_is_not_printed_twice_and_rounds_to_its_box(sheet):
    assert "3.333" not in sheet({"d": "10 m", "t": "3 s"}, ["v = d/t"], {"v": "m/s"})
    assert "1234.6 {m}" in sheet({"A": "3703.9 m^2", "b": "3 m"}, ["A = b*d"], {"d": "km"})


def test_like_calculations_make_a_table(sheet):
    given = {f"d_{i}": f"{6 * i} m" for i in (1, 2, 3)} | {f"v_{i}": f"{i + 1} m/s" for i in (1, 2, 3)}
    laws = [{"eq": f"t_{i} = d_{i}/v_{i}", "name": "Time of a leg"} for i in (1, 2, 3)]
    text = sheet(given, [*laws, "t = t_1 + t_2 + t_3"], {"t": "s"})
    assert r"t_i = \frac{d_i}{v_i}" in text and "| 3 | $18$ | $4$ | $4.5$ |" in text


def test_a_model_answer_stays_out_of_the_statement(sheet):
    question = {"ask": "Would a longer rod break sooner?", "explanation": "No: the length plays no part."}
    assert "plays no part" in sheet(*ROD, question=question)
    assert "plays no part" not in sheet(*ROD, "statement", question)


@pytest.mark.parametrize(
    ("language", "title", "text"),
    [
        ("en", "Hooke’s law", "Hooke’s law"),
        ("en", "Balance of moments", "the balance of moments"),
        ("en", "Conservation of charge", "conservation of charge"),
        ("en", "Gnielinski correlation", ""),
        ("en", "Hooke’s law and symmetry", ""),
        ("en", "Newton’s third law tells the reaction", ""),
        ("en", "Young’s modulus", ""),
        ("fr", "Au sommet, le mobile s’arrête", ""),
        ("fr", "Bilan d’énergie", "le bilan d’énergie"),
        ("fr", "Équation d’état", "l’équation d’état"),
        ("fr", "Troisième loi de Kepler", "la troisième loi de Kepler"),
        ("fr", "Lois de Kirchhoff", ""),
    ],
)
def test_a_name_enters_a_sentence_only_if_that_is_sure(language, title, text):
    assert as_law(title, wording(language)) == text


def test_a_language_file_may_keep_a_retired_phrase(tmp_path):
    (tmp_path / "languages").mkdir()
    (tmp_path / "languages" / "en.yaml").write_text(
        "check: {finding: {doubted: Hm.}}\nsheet: {untitled: Key}"
    )
    assert wording("en", tmp_path)("sheet.untitled") == "Key"


def test_a_quantity_has_one_printed_value_and_its_sums_add_up(sheet):
    given = {"P_0": "90100 Pa", "w": "9814 N/m^3", "h": "0.33 m"}
    text = sheet(given, ["P = P_0 + w*h", "P_g = P - P_0"], {"P": "kPa", "P_g": "kPa"})
    assert r"= 93\,339 {Pa}" in text and r"93\,339 - 90\,100 = 3239 {Pa}" in text


def test_an_exact_conversion_stays_exact(sheet):
    assert r"3 {atm} = 303\,975 {Pa}" in sheet({"P": "3 atm", "S": "2 m^2"}, ["F = P*S"], {"F": "kN"})


def test_hertz_do_not_make_a_problem_metric(sheet):
    text = sheet({"c": "1100 ft/s", "f": "400 Hz", "f_0": "40 Hz"}, ["c = L*(f + f_0)"], {"L": "in"})
    assert "{m" not in text and "2.5 {ft}" in text


def test_a_law_is_shown_whole_before_zeros_strike_it(sheet):
    law = {"law": "momentum", "F": "-R", "V_1": "U", "V_2": 0}
    text = sheet({"Q_m": "2 kg/s", "U": "5 m/s"}, [law], {"R": "N"})
    assert (
        text.index("F = Q_m (V_2 - V_1)")
        < text.index("$V_2 = 0$ (outlet velocity)")
        < text.index("-R = -Q_m U")
    )


def test_a_name_is_a_label_and_an_unnamed_law_says_what_it_is_for(sheet):
    laws = [{"eq": "k = a + b", "name": "Springs in parallel"}, "F = k*x", "2*E = F*x"]
    text = sheet({"a": "2 N/m", "b": "3 N/m", "x": "0.1 m"}, laws, {"E": "J"})
    assert "Springs in parallel:" in text and "We also need $F$:" in text and "To find $E$, we use:" in text


def test_the_heights_put_into_bernoulli_are_said(sheet):
    law = {"law": "bernoulli", "between": [1, 2], "z_1": "H", "z_2": 0}
    text = sheet(
        {"H": "2 m", "rho": "1000 kg/m^3", "g": "9.8 m/s^2"},
        [law],
        {"V_2": "m/s"},
        hypotheses=["P_1 = P_2", "V_1 = 0"],
    )
    assert text.index("= z_2 +") < text.index("With $z_1 = H$, $z_2 = 0$, $P_1") < text.index("$$H = ")


def test_an_earlier_answer_that_cancels_is_written_out(sheet):
    questions = [{"find": {"T": "s"}}, {"find": {"i": "A"}}]
    given = {"L": "2 H", "R": "4 ohm", "I": "3 A"}
    text = sheet(given, ["T = L/R", "i = I*exp(-R*T/L)"], {}, questions=questions)
    assert "^{-1}}" in text and "1.10 {A}" in text


def test_a_symbol_of_a_library_law_is_given_one_meaning(sheet):
    laws = [
        {"law": "momentum", "F": "X", "V_1": "U", "V_2": 0, "name": "Along the jet"},
        {"law": "momentum", "F": "Y", "V_1": 0, "V_2": "U", "name": "Across it"},
    ]
    text = sheet({"Q_m": "2 kg/s", "U": "5 m/s"}, laws, {"X": "N", "Y": "N"})
    assert text.count("$V_1 = ") == 1 and "Y = Q_m (U - 0)" in text


def test_a_function_is_evaluated_on_one_line(sheet):
    text = sheet({"k": "3 N/m", "d": "2 m"}, ["F(x) = k*x", "F_1 = F(d)"], {"F_1": "N"})
    assert r"F_1 = F(d) \quad\text{giving}\quad \boxed{F_1 = k d}" in text


def test_the_least_of_two_is_compared_one_by_one(sheet):
    text = sheet({"a": "2", "b": "5"}, ["x = 2*a", "y = 2*b"], ["x", "y"], require=["min(x, y) > 1"])
    assert "$x = 4.00 > 1$ and $y = 10.0 > 1$" in text


def test_a_question_may_keep_its_data_literal(sheet):
    questions = [{"find": {"F": "N"}}, {"given": {"m": "kg"}, "find": ["F"]}]
    text = sheet({"m": "2 kg", "a": "3 m/s^2"}, ["F = m*a"], {}, questions=questions)
    assert "In this question, we keep $m$ in symbolic form." in text


def test_a_vector_is_computed_on_one_line(sheet):
    text = sheet(
        {"F": "(6, 8) N", "m": "2 kg", "t": "3 s"}, ["F = m*a", "v = a*t"], {"a": "m/s^2", "v": "m/s"}
    )
    assert r"\boxed{\vec{a} = \frac{\vec{F}}{m}}" in text and "a_x = " not in text
    assert r"\arctan\left(\frac{4}{3}\right) = 53.1^{\circ}" in text
    assert r"It has the direction of $\vec{a}$." in text


def test_an_iteration_that_is_done_again_cites_its_equation(sheet):
    questions = [{"find": ["x"]}, {"given": {"a": "3"}, "find": ["x"]}]
    text = sheet({"a": "2"}, ["x = a + ln(x)/4"], {}, questions=questions, assume=["x > 1"])
    assert "We go back to equation (1)." in text


def test_a_colon_never_announces_another_sentence():
    page = Page(wording("fr"))
    page.new_question()
    page.say("roots.kept", root="$x$")
    page.say("result.bound")
    assert page.entries[0].text.startswith("On retient $x$. La condition")


def test_an_asked_group_is_formed_before_it_is_set_to_a_constant(sheet):
    analysis = {"quantities": {"c": "m/s", "g": "m/s^2", "h": "m"}}
    given, questions = {"h": "2 m", "g": "9.8 m/s^2", "C": "1.5"}, [{"find": ["Pi_1"]}, {"find": ["c"]}]
    text = sheet(given, ["Pi_1 = C"], {}, questions=questions, dimensional_analysis=analysis)
    assert text.index("Buckingham") < text.index(r"\boxed{\Pi_1 = \frac{c}") < text.index("**2.**")


def test_one_evident_value_goes_straight_into_a_library_law(sheet):
    given = {"V": "2 m/s", "R": "3 cm", "nu": "1e-6 m^2/s"}
    text = sheet(given, [{"law": "reynolds", "D": "2*R"}], ["Re"])
    assert "Here" not in text and "V D" not in text


def test_a_speed_common_to_both_points_is_printed_where_it_cancels(sheet):
    law = {"law": "bernoulli", "between": [1, 2], "V_1": "V", "V_2": "V", "z_2": "H"}
    given = {"H": "2 m", "rho": "1000 kg/m^3", "g": "9.8 m/s^2", "P_2": "1 bar", "V": "3 m/s"}
    text = sheet(given, [law], {"P_1": "Pa"}, hypotheses=["z_1 = 0"])
    assert "With $z_2 = H$ and $z_1 = 0$" in text and "V_1" not in text


def test_a_law_that_was_only_quoted_is_named_when_it_gives_its_number(sheet):
    given = {"h_f": "1 m", "L": "5 m", "D": "1 cm", "nu": "1e-4 m^2/s", "g": "9.8 m/s^2"}
    laws = [{"law": "darcy-weisbach"}, "lambda = 64/Re", {"law": "reynolds"}]
    text = sheet(given, laws, {}, questions=[{"find": ["V"]}, {"find": ["Re"]}])
    assert "We write the Reynolds number:" in text.partition("**2.**")[2]


def test_a_ratio_is_not_left_in_the_unit_that_makes_a_datum_one(sheet):
    given = {"D": "300 mm", "e": "1 mm", "V": "2 m/s", "g": "9.81 m/s^2"}
    assert r"\frac{0.3}{0.001}" in sheet(
        given, ["n = log10(D/e)", "h = n*V^2/g + D"], {"n": "dimensionless", "h": "m"}
    )


def test_a_limit_with_more_digits_than_its_table_says_so():
    text = derive.solve("siphon").document("md").text
    assert "| $1{,}897$ |" in text and "Mené avec plus de chiffres, le calcul converge" in text
