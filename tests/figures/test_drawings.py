import math

import pytest
from fluids.friction import Colebrook

from derive import Refusal
from derive._figures import figures
from derive._figures.moody import colebrook
from derive._figures.shapes import Arrow, Label, Sketch, Tube
from derive._wording import wording
from tests.documents.files import build, catalogue
from tests.support import solved

PUMP = """
given: {H_0: 30 m, a: 4000 s^2/m^5, z: 10 m, k: 1000 s^2/m^5, D: 20 cm, nu: 1e-6 m^2/s, eps: 0.2 mm}
equations:
  - {eq: H = H_0 - a*Q^2, id: pump}
  - {eq: H = z + k*Q^2, id: system}
  - Q = V*pi*D^2/4
  - Re = V*D/nu
  - 1/sqrt(f) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(f)))
assume: [Q > 0]
questions: [{find: {Q: L/s, H: m}}, {find: [f]}]
figures:
"""
FLOW = math.sqrt(20 / 5000)


def drawn(figure, answers=True, problem=PUMP, **options):
    found = figures(solved(f"{problem}  - {figure}", **options), wording("en"), answers)
    return found[0].source() if found else None


def labels(sketch):
    return "\n".join(shape.text for shape in sketch.shapes if isinstance(shape, Label))


def test_pump_and_system_curves_cross_at_the_operating_point():
    curves = "[{of: H, without: system, label: pump}, {of: H, without: pump}]"
    chart = drawn(f"plot: {{curves: {curves}, against: Q, to: 80, points: [at: [Q, H]]}}")
    pump, system = chart.curves
    assert [y for _, y in pump.points] == pytest.approx([30 - 4000 * (x / 1000) ** 2 for x, _ in pump.points])
    assert system.points[-1] == pytest.approx((80, 10 + 1000 * 0.08**2))
    assert chart.points[0].at == pytest.approx((1000 * FLOW, 14))
    assert "63.2" in chart.points[0].text and "L/s" in chart.titles[0]


def test_a_datum_is_swept_with_gaps_where_there_is_no_solution():
    (curve,) = drawn("plot: {curves: Q, against: z, to: 40 m}", settings={"a": "9000"}).curves
    for z, flow in curve.points:
        assert math.isnan(flow) if z >= 30 else flow == pytest.approx(1000 * math.sqrt((30 - z) / 10000))


def test_a_solved_function_is_plotted_in_the_units_asked():
    problem = """
given: {T_0: 100 °C, T_a: 20 °C, tau: 2 min}
equations: ['diff(T(t), t) = -(T(t) - T_a)/tau', T(0) = T_0]
questions: [find: T(t)]
figures:
"""
    figure = "plot: {curves: T(t), unit: °C, against: {t: min}, to: 3*tau, upright: true}"
    (curve,) = drawn(figure, problem=problem).curves
    assert curve.points[-1] == pytest.approx((20 + 80 * math.exp(-3), 6))
    literal = build(solved(f"{problem}  - {figure}", settings={"T_a": "K"}), "html")
    assert "<figure" not in literal.text and "left out" in literal.warnings[0]


def test_the_moody_chart_has_the_problems_point_on_its_curve():
    chart = drawn("moody: {reynolds: Re, friction: f, roughness: eps/D}")
    reynolds = 4 * FLOW / (math.pi * 0.2 * 1e-6)
    assert chart.points[0].at == pytest.approx((reynolds, Colebrook(reynolds, 1e-3)))
    (own,) = (curve for curve in chart.curves if not curve.faint)
    assert [f for _, f in own.points] == pytest.approx([Colebrook(re, 1e-3) for re, _ in own.points])
    assert colebrook(4000, 0) == pytest.approx(Colebrook(4000, 0))


def test_charts_stay_out_of_the_statement_or_lose_their_answers():
    plot = "plot: {curves: [H_0 - a*Q^2, z + k*Q^2], against: Q, to: 80, points: [at: [Q, H]]}"
    assert drawn(plot, answers=False) is None
    chart = drawn(f"{plot}\n    statement: true", answers=False)
    assert (len(chart.curves), chart.points) == (1, ())
    moody = drawn("moody: {reynolds: Re, friction: f}\n    statement: true", answers=False)
    assert not moody.points and all(curve.faint for curve in moody.curves)
    for leak in (plot.replace("80", "2*Q"), plot.replace("H_0 - a*Q^2", "H")):
        with pytest.raises(Refusal, match="would give an answer away"):
            drawn(f"{leak}\n    statement: true", answers=False)


def test_a_schematic_follows_the_data_and_shows_answers_only_in_the_solution():
    circuit = "circuit: [{tank: A, level: 0}, {pump, show: Q}, {pipe, diameter: D}, {tank: B, level: H}]"
    statement, solution = drawn(circuit, False, settings={"D": "25"}), drawn(circuit)
    assert r"D = 25\ \mathrm{cm}" in labels(statement)
    assert "63.2" in labels(solution) and "14.0" in labels(solution)
    assert "$Q$" in labels(statement) and "$z = H$" in labels(statement)
    # Nor can an answer be measured: other data give the very same drawing.
    assert drawn(circuit, False, settings={"D": "25", "H_0": "90"}) == statement


def test_no_statement_of_the_catalogue_draws_an_answer():
    checked = 0
    for problem in catalogue():
        words = wording(problem.model.language)
        for figure in figures(problem, words, answers=False):
            sketch = figure.source()
            assert isinstance(sketch, Sketch)
            for line in labels(sketch).replace("$z = ", "$").split("\n"):
                if " = " in line:
                    numbers = {format(given.number, "f") for given in problem.model.given.values()}
                    assert line.split(" = ")[1].split("\\ ")[0].strip("$").replace("{,}", ".") in numbers
                    checked += 1
    assert checked > 30


def test_a_manometer_turns_where_its_tube_must():
    sketch = drawn(
        "manometer: [{point: A}, {fluid: oil, down: z}, {fluid: mercury, up: D}, {up: H_0, open: true}]"
    )
    oil, mercury, last = [shape.points for shape in sketch.shapes if isinstance(shape, Tube)][-3:]
    assert oil[-1] == mercury[0] and mercury[-1] == last[0]
    assert oil[-1][1] < mercury[-1][1] < oil[0][1] < last[-1][1]
    assert min(y for _, y in mercury) < oil[-1][1] and mercury[-1][0] > mercury[0][0]


def test_branches_end_at_their_own_levels_or_join_again():
    def ends(circuit):
        return [shape.points[-1] for shape in drawn(circuit).shapes if isinstance(shape, Tube)]

    apart = ends("circuit: [{tank, level: H_0}, branches: [[{tank, level: 0}], [{tank, level: z}]]]")
    assert apart[-2][1] < apart[-1][1]
    joined = ends("circuit: [tank, branches: [[pipe], [pipe, valve]], tank]")
    assert joined[-3] == joined[-2]


def test_the_force_on_a_plane_wall_is_normal_to_it():
    sketch = drawn("wall: {depth: z, angle: 40 deg, forces: {resultant: H}}")
    (force,) = (shape for shape in sketch.shapes if isinstance(shape, Arrow) and not shape.both_ways)
    (x0, y0), (x1, y1) = force.tail, force.head
    assert math.degrees(math.atan2(y1 - y0, x1 - x0)) == pytest.approx(40 - 90)


@pytest.mark.parametrize(
    ("figure", "fault"),
    [
        ("caption: Nothing", "exactly one of"),
        ("circuit: [tank, pomp]", "Did you mean pump?"),
        ("circuit: [tank, {pipe, show: Dd}]", "Dd is neither a datum"),
        ("circuit: [{tank, level: Q}, jet]", "Q is not a length"),
        ("circuit: [tank, {pipe, level: z}]", "a pipe has no `level`"),
        ("circuit: [tank, branches: [[pipe]]]", "two lists"),
        ("manometer: [{fluid: oil, down: z}]", "lists its start"),
        ("manometer: [{point: A}, {fluid: oil}, {up: z}]", "needs one of"),
        ("wall: {profile: -x}", "rises"),
        ("wall: {angle: z}", "angle"),
        ("moody: {reynolds: Re, friction: f, roughness: eps}", "no unit"),
        ("plot: {curves: [H, V], against: z, to: 5}", "cannot go on an axis in m"),
        ("plot: {curves: H, against: z, to: 5 kg}", "cannot go on an axis in m"),
        ("plot: {curves: H, against: Q, to: 80}", "`without`"),
        ("plot: {curves: {of: H, without: pomp}, against: Q, to: 80}", "no equation has the id pomp"),
        ("{wall: {}, question: 3}", "from 1 to 2"),
        ("{wall: {}, width: wide}", "8 cm"),
        (r"wall: {fluid: '$\boxd{x}$'}", "boxed"),
    ],
)
def test_a_faulty_figure_is_refused_with_its_line(figure, fault):
    with pytest.raises(Refusal) as caught:
        build(solved(f"{PUMP}  - {figure}"), "html")
    assert fault in caught.value.message and caught.value.line == 11


def test_a_label_stays_text_and_a_missing_sign_is_reported():
    problem = solved(PUMP + "  - circuit: [{tank: 'US$5 <b> \\input 50% $6'}, {jet: \U0010fffd}]")
    (figure,) = figures(problem, wording("en"), True)
    assert r"US\$5 <b> \input 50% \$6" in labels(figure.source())
    assert any("U+10FFFD" in warning for warning in build(problem, "html").warnings)


def test_a_label_rounds_a_bound_as_the_sheet_does():
    problem = """
digits: 2
given: {a: 0.111 m}
equations: [c = d]
questions: [{find: [d], such_that: c >= a}]
figures:
"""
    assert "d = 0.12" in labels(drawn("circuit: [tank, {pipe, show: d}]", problem=problem))
