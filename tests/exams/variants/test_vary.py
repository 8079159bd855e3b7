import pytest

from derive._errors import Refusal
from derive._exams.variants.family import check_variations
from derive._sheet.composing import compose
from tests.exams.variants.samples import EXCHANGE, PIPE, draws_of, family_of, poiseuille_loss


def problem(value, vary):
    return f"equations: [y = 2*x]\ngiven:\n  x:\n    value: {value}\n    vary: {vary}\nquestions: [{{find: [y]}}]"


@pytest.mark.parametrize(
    ("value", "vary", "expected"),
    [
        ("2 m", "{from: 0.1, to: 0.35, step: 0.1}", "0.1 0.2 0.3"),
        ("2 m", "{From: 0,5, To: 1,5, Step: 0,5}", "0.5 1.0 1.5"),
        ("12 mm", "{from: 1 cm, to: 0.014 m, step: 2 mm}", "10 12 14"),
        ("12 mm", "[1 in, 10, 2 cm]", "10 20 25.4"),
        ("20 °C", "{from: 283.15 K, to: 30, step: 10 K}", "10 20 30"),
        ("0.8", "[70 %, 0.9]", "0.7 0.9"),
        ("80 %", "[70 %, 90]", "70 90"),
        ("1000 kg/m^3", "5 %", "950 960 970 980 990 1000 1010 1020 1030 1040 1050"),
        ("-2.73 m", "±10%", "-3.00 -2.95 -2.90 -2.85 -2.80 -2.75 -2.70 -2.65 -2.60 -2.55 -2.50"),
        ("4", "50 %", "2 3 4 5 6"),
        ("2 m", "{from: 1.2, to: 6.6}", "1.5 2.0 2.5 3.0 3.5 4.0 4.5 5.0 5.5 6.0 6.5"),
    ],
)  # fmt: skip
def test_the_values_of_a_datum(value, vary, expected):
    (variation,) = family_of(problem(value, vary)).variations
    assert " ".join(f"{variation.row(index)[0]:f}" for index in range(variation.size)) == expected


@pytest.mark.parametrize(
    ("value", "vary", "message"),
    [
        ("2 m", "{from: 3, to: 1}", "`from` must be less"),
        ("2 m", "{from: 1, to: 3, step: 0}", "step of x must be above 0"),
        ("2 m", "{from: 1, to: 3, step: 5}", "at most 2"),
        ("2 m", "{from: 1, to: 3, step: 1e-150}", "larger step"),
        ("2 m", "{from: 1, too: 3}", "Did you mean to"),
        ("2 m", "{from: 1}", "needs `to`"),
        ("2 m", "[1 s, 2 s]", "does not convert"),
        ("2 ft", "[1 m]", "not a round number of ft"),
        ("2 m", "[m]", "has no number"),
        ("2 m", "[]", "is empty"),
        ("2 m", "20", "cannot tell how x varies"),
        ("2 m", "120 %", "below 100"),
        ("0 m", "20 %", "x is 0"),
        ("1", "20 %", "whole number"),
        ("m", "[1, 2]", "literal"),
    ],
)
def test_a_faulty_range_is_refused_on_its_line(value, vary, message):
    with pytest.raises(Refusal, match=f"^p.yaml:5: .*{message}"):
        check_variations(family_of(problem(value, vary)).model)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("{nu: 25, rho: 870}", "{nu: 32, rho: 870}", 12, "nu is 25, not 32"),
        (", rho: 890", "", 13, "same data: nu and rho"),
        ("rho: 890", "roh: 890", 13, "Did you mean rho"),
        ("6.8e-5 m^2/s, rho: 890", "25, rho: 870", 13, "same values as light oil"),
        ("nu: 25 cSt", "nu: {value: 25 cSt, vary: [25, 30]}", 7, "already varies with fluid"),
        ("vary:\n", "vary:\n  LL: [1, 2]\n", 11, "Did you mean L"),
        ("diameter {{ d }}", "diameter 12 mm", 2, "says 12 mm on every paper"),
        ("give: h", "give: hh", 26, "Did you mean h"),
        ("give: h", "give: L", 26, "already given"),
        ("find: {d: mm}", "find: {V: m/s}", 26, "as many as it gives"),
        ("over {{ L }}", "in {{ d }}", 28, "which this exchange asks for"),
    ],
)
def test_a_faulty_set_or_exchange_is_refused_on_its_line(old, new, line, message):
    with pytest.raises(Refusal, match=f"^p.yaml:{line}: .*{message}"):
        check_variations(family_of((PIPE + EXCHANGE).replace(old, new)).model)


def test_a_linked_set_is_drawn_whole_and_printed_as_used():
    family, seen = family_of(PIPE), set()
    for draw in draws_of(PIPE, 12):
        seen.add((draw.labels["fluid"], draw.numbers["nu"], draw.numbers["rho"]))
        statement = compose(family.solved(draw)).statement
        assert f"${draw.numbers['Q']}\\ \\mathrm{{L/s}}$ of {draw.labels['fluid']} runs" in statement
    assert seen == {("light oil", 25, 870), ("heavy oil", 68, 890)}


def test_an_exchange_gives_a_round_answer_and_asks_for_the_datum():
    family = family_of(PIPE + EXCHANGE)
    inverses = [draw for draw in draws_of(PIPE + EXCHANGE, 20) if draw.form]
    assert len(inverses) == 10
    for draw in inverses:
        solved = family.solved(draw)
        Q, L, nu, h = (float(draw.numbers[key]) for key in ("Q", "L", "nu", "h"))
        assert "d" not in solved.model.given and len(draw.numbers["h"].as_tuple().digits) == 2
        assert poiseuille_loss(Q / 1e3, solved.answers[0].si, L, nu / 1e6) == pytest.approx(h)
        sheet = compose(solved)
        assert (sheet.parts[0].ask, sheet.points) == ("Find the diameter.", 5)


def test_an_exchange_that_determines_nothing_is_refused_on_its_line():
    text = PIPE + "exchanges: [{give: V, find: [L], statement: The speed is known.}]"
    with pytest.raises(Refusal, match=r"^p.yaml:25: this exchange cannot be solved.\n.*L is not determined"):
        draws_of(text, 2)


def test_an_exchange_keeps_the_digits_that_its_answer_rests_on():
    text = """
given: {P_0: 101325 Pa, w: 9810 N/m^3, z: {value: 5 cm, vary: {from: 2, to: 30, step: 1}}}
equations: [P = P_0 + w*z]
questions: [{find: {P: kPa}}]
exchanges: [{give: P, find: {z: cm}}]
"""
    family = family_of(text)
    depths = [family.solved(draw).answers[0].value for draw in draws_of(text, 20) if draw.form]
    assert len(depths) == 10 and all(1.9 <= depth <= 31.5 for depth in depths)
