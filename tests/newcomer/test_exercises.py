"""Ten exercises from outside the catalogue, held to textbook formulas through the public interface.

Each formula takes the data that vary, in SI units, and returns the answers in SI units.
"""

import inspect
import json
from math import log, log10, pi, sqrt, tan
from pathlib import Path

import pytest

import derive

HERE = Path(__file__).parent
YEAR = 365.25 * 86400
DALTON = 1.66053907e-27


def poutre(L=2, b=0.06, h=0.12, q=8e3):
    inertia = b * h**3 / 12
    stress = 3 * q * L**2 / (b * h**2)
    return {"I_Gz": inertia, "sigma_max": stress, "s": 235e6 / stress, "f": q * L**4 / (8 * 210e9 * inertia)}


def bessel(AB=0.02, D=1.5, f=0.2):
    near = (D - sqrt(D**2 - 4 * D * f)) / 2
    gamma = -(D - near) / near
    return {"C": 1 / f, "OA": -near, "OA'": D - near, "gamma": gamma, "h_i": gamma * AB}


def diesel(T_1=293.15, V_1=2e-3, a=18, T_3=2100):
    T_2 = T_1 * a**0.4
    cutoff = T_3 / T_2
    eta = 1 - (cutoff**1.4 - 1) / (1.4 * a**0.4 * (cutoff - 1))
    heat = 3.5 * 1e5 * V_1 / T_1 * (T_3 - T_2)
    return {"P_2": 1e5 * a**1.4, "T_2": T_2, "T_4": T_1 * cutoff**1.4, "W": -eta * heat, "eta": eta}


def carbone(A_0=0.226, A_1=0.085):
    rate = log(2) / (5730 * YEAR)
    return {"lambda": rate, "N_0": A_0 / rate, "t_1": log(A_0 / A_1) / rate}


def concert(P=2.5, r=4):
    intensity = P / (4 * pi * r**2)
    level = 10 * log10(intensity) + 120
    return {"I": intensity, "L": level, "r": r * 10 ** ((level - 85) / 20)}


def hohmann(h=300e3, T=23.93 * 3600):
    mu = 6.674e-11 * 5.972e24
    r_1, r_2 = 6371e3 + h, (mu * (T / (2 * pi)) ** 2) ** (1 / 3)
    v_1 = sqrt(mu / r_1)
    burn = v_1 * (sqrt(2 * r_2 / (r_1 + r_2)) - 1)
    return {"v_1": v_1, "r_2": r_2, "Delta_v": burn, "t_H": T / 2 * ((r_1 + r_2) / (2 * r_2)) ** 1.5}


def jump(b=3, S_0=0.02, y_1=0.4):
    V_1 = (b * y_1 / (b + 2 * y_1)) ** (2 / 3) * sqrt(S_0) / 0.013
    Q, froude = V_1 * b * y_1, V_1 / sqrt(9.81 * y_1)
    y_2 = y_1 / 2 * (sqrt(1 + 8 * froude**2) - 1)
    loss = y_1 - y_2 + (V_1**2 - (Q / (b * y_2)) ** 2) / (2 * 9.81)
    return {"V_1": V_1, "Q": Q, "Fr_1": froude, "y_2": y_2, "P": 9810 * Q * loss}


def coax(a=0.5e-3, b=1.75e-3, length=10, U=2e3):
    C = 2 * pi * 8.854e-12 * 2.25 * length / log(b / a)
    return {"C": C, "E_max": U / (a * log(b / a)), "W": C * U**2 / 2}


def wall(H=4, B=2, gamma=18e3, phi=32 * pi / 180):
    K_a = tan(pi / 4 - phi / 2) ** 2
    soil, surcharge = K_a * gamma * H**2 / 2, K_a * 10e3 * H
    moment = soil * H / 3 + surcharge * H / 2
    return {"K_a": K_a, "P_a": soil + surcharge, "M_o": moment, "FS": 24e3 * B * H * B / 2 / moment}


def spectrometer(U=2e3, B=0.25):
    e, m = 1.602e-19, 20 * DALTON
    radius = sqrt(2 * m * U / e) / B
    return {
        "E_k": e * U,
        "v_1": sqrt(2 * e * U / m),
        "R_1": radius,
        "t_1": pi * m / (e * B),
        "d": 2 * radius * (sqrt(22 / 20) - 1),
    }


EXERCISES = [poutre, bessel, diesel, carbone, concert, hohmann, jump, coax, wall, spectrometer]
NAMES_IN_FILE = {(bessel, "f"): "f'", (coax, "length"): "l"}

# The line of each derivation's only slip.
SLIPS = {
    "poutre-slip.tex": 16,  # x^3/3 is integrated to x^4/4
    "bessel-slip.md": 7,  # the discriminant is computed without its 4
    "diesel-slip.txt": 10,  # C_v for C_p
    "carbone-slip.md": 3,  # a day of one hour
    "concert-slip.txt": 2,  # the distance is not squared
    "hohmann-slip.tex": 15,  # a sign, on moving a term across
    "jump-slip.md": 5,  # the Froude number has no root
    "coax-slip.tex": 8,  # the core's diameter for its radius
    "wall-slip.txt": 7,  # the surcharge acts at a third of the height
    "spectrometer-slip.txt": 4,  # the half of the kinetic energy is lost
}


def path_of(exercise):
    return HERE / f"{exercise.__name__}.yaml"


def numbers(problem):
    """The numerical answers by name, in SI units."""
    questions = json.loads(derive.solve(problem).render("json"))["questions"]
    return {a["name"]: a["si"] for q in questions for a in q["answers"] if a["si"] is not None}


def wrong_lines(work):
    problem = derive.load(HERE / f"{work.split('-')[0]}.yaml")
    report = derive.check((HERE / work).read_text(encoding="utf-8"), problem)
    return {claim.line for claim in report.claims if claim.verdict == "wrong"}


@pytest.mark.parametrize("exercise", EXERCISES)
def test_answers(exercise):
    assert numbers(derive.load(path_of(exercise))) == pytest.approx(exercise(), rel=1e-7, abs=0)


@pytest.mark.parametrize("exercise", EXERCISES)
def test_variants(exercise, tmp_path):
    # A variant does not show its data, so a last question asks for a copy of each.
    data = list(inspect.signature(exercise).parameters)
    copies = [f"drawn_{i}" for i in range(len(data))]
    equations = [
        f"{copy} = {NAMES_IN_FILE.get((exercise, x), x)}" for copy, x in zip(copies, data, strict=True)
    ]
    question = json.dumps({"equations": equations, "find": copies})
    file = tmp_path / "problem.yaml"
    file.write_text(f"{path_of(exercise).read_text(encoding='utf-8')}  - {question}\n", encoding="utf-8")

    draws = set()
    for variant in derive.variants(derive.load(file), 3, seed=1):
        answers = numbers(variant)
        drawn = tuple(answers.pop(copy) for copy in copies)
        assert answers == pytest.approx(exercise(*drawn), rel=1e-7, abs=0)
        draws.add(drawn)
    assert len(draws) == 3


@pytest.mark.parametrize("work", SLIPS)
def test_the_slip_is_reported_at_its_line_and_no_other(work):
    assert wrong_lines(work) == {SLIPS[work]}
