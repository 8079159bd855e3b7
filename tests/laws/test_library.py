import json
from decimal import Decimal
from itertools import product
from pathlib import Path

import fluids
import ht
import pytest
import yaml
from scipy import constants

import derive
from derive._math.quantities import read_quantity
from derive._problem import laws
from derive._problem.laws import bundled_laws, bundled_titles
from tests.support import document, solved, values

FILES = [
    yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for path in sorted(Path(laws.__file__).with_name("library").glob("*.yaml"))
]
LAWS = {name: law for file in FILES for name, law in file.get("laws", {}).items()}
TABLES = {name: table for file in FILES for name, table in file.get("constants", {}).items()}


def solve(name, given, find, equations=(), bindings=None, **keys):
    """Calls the law, with each optional term that the problem names bound to itself."""
    named = LAWS[name]["symbols"].keys() & {*given, *find}
    call = {"law": name} | {symbol: symbol for symbol in named} | (bindings or {})
    questions = [derive.Question(find)]
    return derive.solve(
        derive.Problem(given=given, equations=[call, *equations], questions=questions, **keys)
    )


def si(solution):
    return json.loads(solution.render("json"))["questions"][0]["answers"][0]["si"]


def verdict(call, given):
    question = derive.Question(conclude=call)
    return derive.solve(derive.Problem(given=given, equations=["x = 1"], questions=[question])).render("md")


def test_no_name_is_used_twice():
    assert len(LAWS) == sum(len(file.get("laws", {})) for file in FILES)


@pytest.mark.parametrize("name", LAWS)
def test_record_is_complete(name):
    law = LAWS[name]
    phrases = [law["name"], *(symbol["about"] for symbol in law["symbols"].values())]
    phrases += [law[key] for key in ("sentence", "note") if key in law]
    phrases += [case["says"] for case in law["cases"].values()] if "cases" in law else [law["mention"]]
    assert all(phrase.keys() == {"fr", "en"} for phrase in phrases)
    assert law["reference"]
    assert law["example"]["source"]


@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if "answer" in law["example"]])
def test_example_gives_the_published_figure(name):
    example = LAWS[name]["example"]
    ((symbol, figure),) = example["answer"].items()
    published = read_quantity(figure)
    solution = solve(
        name,
        example["given"],
        {symbol: published.unit.text or "dimensionless"},
        example.get("equations", ()),
        constants=example.get("constants", []),
    )
    half_last_digit = Decimal("0.5").scaleb(published.number.as_tuple().exponent)
    margin = published.number * Decimal(example.get("within", "0").rstrip(" %")) / 100 or half_last_digit
    assert solution[symbol].quantity.magnitude == pytest.approx(float(published.number), abs=float(margin))
    assert not solution.warnings


@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if "case" in law["example"]])
def test_example_reaches_the_published_case(name):
    law = LAWS[name]
    assert law["cases"][law["example"]["case"]]["says"]["en"] in verdict(
        {"law": name}, law["example"]["given"]
    )


@pytest.mark.parametrize(
    ("reynolds", "thresholds", "regime"),
    [
        (1999, {}, "laminar"),
        (2000, {}, "transitional"),
        (2200, {"Re_c": 2300}, "laminar"),
        (4000, {}, "turbulent"),
        (3000, {"Re_t": 2300}, "turbulent"),
    ],
)
def test_regime_thresholds(reynolds, thresholds, regime):
    assert f"the flow is {regime}" in verdict({"law": "flow-regime", **thresholds}, {"Re": reynolds})


def pipe(reynolds, roughness):
    return {"Re": reynolds, "eps": f"{roughness} m", "D": "1 m"}


@pytest.mark.parametrize(("reynolds", "roughness"), list(product([5e3, 1e5, 3e6, 1e8], [1e-6, 1e-3, 0.05])))
@pytest.mark.parametrize(
    ("name", "bindings", "reference", "tolerance"),
    [
        ("colebrook", {"a": 3.7}, fluids.Colebrook, 1e-8),
        ("colebrook", {}, fluids.Colebrook, 2e-3),
        ("haaland", {}, fluids.Haaland, 1e-10),
        ("swamee-jain", {}, fluids.Swamee_Jain_1976, 1e-5),  # fluids writes 5.74 as 6.97^0.9
    ],
)
def test_friction_against_fluids(name, bindings, reference, tolerance, reynolds, roughness):
    solution = solve(name, pipe(reynolds, roughness), ["lambda"], bindings=bindings)
    assert si(solution) == pytest.approx(reference(reynolds, roughness), rel=tolerance)
    assert not solution.warnings


def grid():
    for reynolds in (10, 500, 2000):
        yield "laminar-friction", {"Re": reynolds}, "lambda", fluids.friction_laminar(reynolds)
    for reynolds in (4e3, 3e4, 2e5):
        yield "blasius", {"Re": reynolds, "a": 0.3164}, "lambda", fluids.Blasius(reynolds)
        yield "colebrook-smooth", {"Re": reynolds}, "lambda", fluids.Prandtl_von_Karman_Nikuradse(reynolds)
    for roughness in (1e-5, 1e-3, 0.05):
        given = {"eps": f"{roughness} m", "D": "1 m", "a": 3.7}
        yield "colebrook-rough", given, "lambda", fluids.von_Karman(roughness)
    for small in (0.1, 0.5, 0.9):
        yield "sudden-expansion", {"D_1": f"{small} m", "D_2": "1 m"}, "K", fluids.diffuser_sharp(small, 1)
    for k, speed in product((0.3, 12), (0.2, 7)):
        fitting = {"K": k, "V": f"{speed} m/s"}
        yield "minor-loss", fitting | {"g": "9.80665 m/s^2"}, "h_s", fluids.head_from_K(k, speed)
        yield (
            "minor-loss-pressure",
            fitting | {"rho": "870 kg/m^3"},
            "Delta_P_s",
            fluids.dP_from_K(k, 870, speed),
        )
        yield "minor-loss-energy", fitting, "J_s", fluids.dP_from_K(k, 1, speed)
    for factor, speed in product((0.012, 0.06), (0.2, 7)):
        run = {"lambda": factor, "L": "40 m", "D": "0.3 m", "V": f"{speed} m/s"}
        k = fluids.K_from_f(factor, 40, 0.3)
        yield "darcy-weisbach", run | {"g": "9.80665 m/s^2"}, "h_f", fluids.head_from_K(k, speed)
        yield (
            "darcy-weisbach-pressure",
            run | {"rho": "870 kg/m^3"},
            "Delta_P_f",
            fluids.dP_from_K(k, 870, speed),
        )
        yield "darcy-weisbach-energy", run, "J_f", fluids.dP_from_K(k, 1, speed)
    for radius, slope in product((0.1, 2), (1e-4, 0.02)):
        channel = {"R_h": f"{radius} m", "j": slope, "n": 0.015}
        yield "manning", channel, "V", fluids.V_Manning(radius, slope, 0.015)


@pytest.mark.parametrize(("name", "given", "symbol", "expected"), list(grid()))
def test_against_fluids(name, given, symbol, expected):
    assert si(solve(name, given, [symbol])) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("roughness", [2e-4, 5e-4, 1e-3])
@pytest.mark.parametrize("reynolds", [1e7, 1e8])
def test_blench_is_as_rough_as_its_note_says(reynolds, roughness):
    found = si(solve("blench", pipe(reynolds, roughness), ["lambda"]))
    assert found == pytest.approx(fluids.Colebrook(reynolds, roughness), rel=0.3)


@pytest.mark.parametrize("radius", [1, 1.5, 2])
def test_weisbach_bend_is_near_the_handbooks(radius):
    """Their coefficients include the friction along the bend, which Weisbach's leaves out."""
    handbook = fluids.bend_rounded(0.1, 90, rc=radius / 10, Re=1e6, method="Rennels")
    found = si(solve("weisbach-bend", {"D": "1 m", "R": f"{radius} m", "theta": "90 deg"}, ["K"]))
    assert found == pytest.approx(handbook, rel=0.35)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("laminar-friction", {"Re": 5000}),
        ("blasius", {"Re": 1e6}),
        ("colebrook", pipe(2500, 1e-3)),
        ("colebrook-rough", pipe(1e4, 1e-4)),
        ("blench", pipe(1e4, 1e-3)),
    ],
)
def test_a_law_warns_outside_its_range(name, given):
    assert solve(name, given, ["lambda"]).warnings


def test_the_three_forms_of_bernoulli_agree():
    ends = {"z_1": "3 m", "P_1": "2 bar", "V_1": "1 m/s", "z_2": "7 m", "V_2": "4 m/s"}
    ends |= {"alpha_1": 2, "alpha_2": 1.1, "rho": "800 kg/m^3", "g": "10 m/s^2"}
    terms = {
        "bernoulli": {"h_p": "20 m", "h_t": "5 m", "h_L": "2 m"},
        "bernoulli-energy": {"W_p": "200 J/kg", "W_t": "50 J/kg", "J_L": "20 J/kg"},
        "bernoulli-pressure": {"Delta_P_p": "160 kPa", "Delta_P_t": "40 kPa", "Delta_P_L": "16 kPa"},
    }
    expected = 2e5 + 8000 * (3 - 7 + 20 - 5 - 2) + 400 * (2 * 1 - 1.1 * 16)
    for name, own in terms.items():
        assert si(solve(name, ends | own, ["P_2"])) == pytest.approx(expected)


@pytest.mark.parametrize("name", [name for name, table in TABLES.items() if "nu" in table["values"]])
def test_viscosities_of_a_fluid_agree(name):
    rho, mu, nu = (read_quantity(TABLES[name]["values"][symbol]).si for symbol in ("rho", "mu", "nu"))
    assert nu == pytest.approx(mu / rho, rel=4e-3)


def other_fields():
    g = {"g": "9.80665 m/s^2"}
    for x in (0.3, 2.5):
        yield "froude", g | {"V": f"{x} m/s", "y": "0.7 m"}, "Fr", fluids.Froude(x, 0.7)
        yield "chezy", {"C": "40 m^(1/2)/s", "R_h": f"{x} m", "j": 0.002}, "V", fluids.V_Chezy(x, 0.002, 40)
        tube = {"r_1": "0.1 m", "r_2": f"{x} m", "k": "3 W/(m*K)", "L": "2 m"}
        yield "cylinder-resistance", tube, "R_th", ht.R_cylinder(0.2, 2 * x, 3, 2)
        ends = {"Delta_T_1": f"{10 * x} K", "Delta_T_2": "20 K"}
        yield "log-mean-difference", ends, "Delta_T_m", ht.LMTD(90, 40, 20, 90 - 10 * x)
        grey = {"epsilon": 0.6, "S": "1 m^2", "T_s": f"{1000 * x} K", "T_e": "280 K"}
        yield (
            "radiation",
            grey | {"sigma": f"{constants.sigma} W/(m^2*K^4)"},
            "Phi",
            ht.q_rad(0.6, 1000 * x, 280),
        )
    for gamma in (1.3, 1.67):
        critical = fluids.P_critical_flow(3e5, gamma)
        yield "critical-pressure", {"P_0": "3 bar", "gamma": gamma}, "P_c", critical
        yield "stagnation-pressure", {"P_0": "3 bar", "gamma": gamma, "Ma": 1}, "P", critical
        sonic = {"T_0": "400 K", "gamma": gamma, "Ma": 1}
        yield "stagnation-temperature", sonic, "T", fluids.T_critical_flow(400, gamma)
        stage = {"T_1": "290 K", "P_1": "1 bar", "P_2": "6 bar", "gamma": gamma}
        yield "isentropic-temperature", stage, "T_2", fluids.isentropic_T_rise_compression(290, 1, 6, gamma)
    for reynolds, (n, heated) in product((2e4, 5e5), ((0.4, True), (0.3, False))):
        expected = ht.turbulent_Dittus_Boelter(reynolds, 7, heated)
        yield "dittus-boelter", {"Re": reynolds, "Pr": 7, "n": n}, "Nu", expected


@pytest.mark.parametrize(("name", "given", "symbol", "expected"), list(other_fields()))
def test_other_fields_against_fluids_and_ht(name, given, symbol, expected):
    assert si(solve(name, given, [symbol])) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("reynolds", [0.5, 20, 700])
def test_sphere_drag_is_near_the_standard_curve(reynolds):
    found = si(solve("sphere-drag", {"Re": reynolds}, ["C_D"]))
    assert found == pytest.approx(fluids.drag.Clift(reynolds), rel=0.05)


CODATA = {
    "speed-of-light": "speed of light in vacuum",
    "planck": "Planck constant",
    "reduced-planck": "reduced Planck constant",
    "elementary-charge": "elementary charge",
    "boltzmann": "Boltzmann constant",
    "avogadro": "Avogadro constant",
    "molar-gas-constant": "molar gas constant",
    "faraday": "Faraday constant",
    "gravitational-constant": "Newtonian constant of gravitation",
    "stefan-boltzmann": "Stefan-Boltzmann constant",
    "wien": "Wien wavelength displacement law constant",
    "vacuum-permittivity": "vacuum electric permittivity",
    "vacuum-permeability": "vacuum mag. permeability",
    "electron-mass": "electron mass",
    "proton-mass": "proton mass",
    "neutron-mass": "neutron mass",
    "atomic-mass-constant": "atomic mass constant",
    "rydberg": "Rydberg constant",
    "bohr-radius": "Bohr radius",
}


@pytest.mark.parametrize("name", [name for name, table in TABLES.items() if "CODATA" in table["reference"]])
def test_constant_against_scipy(name):
    (value,) = map(read_quantity, TABLES[name]["values"].values())
    number, unit, _ = constants.physical_constants[CODATA[name]]
    assert value.si == pytest.approx(number, rel=1e-8, abs=0)  # an older scipy has the adjustment of 2018
    assert value.unit.dimension == read_quantity(f"1 {unit.replace(' ', '*')}").unit.dimension


def test_a_call_parses_only_the_file_of_its_law():
    laws._bundled.cache_clear()
    solve("ohm", {"R": "2 ohm", "I": "3 A"}, ["U"])
    assert laws._bundled.cache_info().currsize == 1


def test_the_titles_read_apart_are_those_of_the_laws():
    for path, titles in bundled_titles().items():
        assert {law.phrase("name", own) for law in bundled_laws(path) for own in ("en", "fr")} <= set(titles)


def test_a_symbol_may_be_bound_by_the_label_of_its_point():
    law = {"law": "hydrostatics", "between": ["B", "A"], "z_B": "0", "P_A": "P_0"}
    source = document("P_0 = 100 kPa; z_A = 2 m; rho = 1000 kg/m^3; g = 10 m/s^2", [law], "P_B")
    assert values(solved(source)) == pytest.approx([120e3])
