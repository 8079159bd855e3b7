"""Fields: expected values come from sympy in Cartesian coordinates, and from the textbook profiles."""

import json
import subprocess
import sys
from math import cos, exp, log, pi, sin, sqrt

import pytest
import sympy as sp

import derive
from tests.support import document, refusal, solved, text, values

X, Y, Z, T = sp.symbols("x y z t")
r, theta, phi = sp.symbols("r theta phi")
# Each system: its coordinates, the Cartesian position, and three components that use every coordinate.
SYSTEMS = {
    "cartesian": ((X, Y, Z), (X, Y, Z), (X**2 * Y * Z, sp.sin(X) * Y**2 + Z**3 * T, X * Y**3 * Z**2)),
    "cylindrical": (
        (r, theta, Z),
        (r * sp.cos(theta), r * sp.sin(theta), Z),
        (r**2 * sp.cos(theta) * Z, r * theta**2 + Z**2 * T, r**3 * theta * Z**2),
    ),
    "spherical": (
        (r, theta, phi),
        (r * sp.sin(theta) * sp.cos(phi), r * sp.sin(theta) * sp.sin(phi), r * sp.cos(theta)),
        (r**2 * theta * phi, r * theta**2 + phi**2 * T, r**3 * theta * phi**2),
    ),
}


def through_cartesian(system):
    """Each operator by the chain rule, on fixed unit vectors: no scale factor is used."""
    names, position, parts = SYSTEMS[system]
    point = dict(zip((*names, T), (1.3, 0.7, 0.4, 2), strict=True))
    jacobian = sp.Matrix(position).jacobian(names)
    lengths = [sp.sqrt(sp.trigsimp(jacobian[:, j].dot(jacobian[:, j]))) for j in range(3)]
    basis = sp.Matrix.hstack(*(jacobian[:, j] / lengths[j] for j in range(3)))
    inverse = sp.Matrix.vstack(*(jacobian[:, j].T / lengths[j] ** 2 for j in range(3)))
    field = basis * sp.Matrix(parts)

    def slopes(own):
        return sp.Matrix(own).jacobian(names) * inverse

    def local(vector):
        return list(basis.subs(point).T * sp.Matrix(vector).subs(point))

    d = slopes(field)
    found = {
        "grad(V.x)": local(slopes([parts[0]]).T),
        "div(V)": [d.trace().subs(point)],
        "curl(V)": local([d[2, 1] - d[1, 2], d[0, 2] - d[2, 0], d[1, 0] - d[0, 1]]),
        "laplacian(V)": local([slopes(d[i, :].T).trace() for i in range(3)]),
        "material(V, V)": local(field.diff(T) + d * field),
        f"diff(V, {names[1]})": local(field.diff(names[1])),
    }
    return {key.replace("V.x", f"V.{names[0]}"): list(map(float, own)) for key, own in found.items()}


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_operators_agree_with_the_chain_rule(system):
    names, _, parts = SYSTEMS[system]
    variables, expected = ", ".join(map(str, (*names, T))), through_cartesian(system)
    equations = [f"V({variables}) = vector{parts}"]
    equations += [f"F_{n}({variables}) = {operator}" for n, operator in enumerate(expected)]
    find = "; ".join(f"F_{n}(a, b, c, d)" for n in range(len(expected)))
    found = values(solved(document("a = 1.3; b = 0.7; c = 0.4; d = 2", equations, find, coordinates=system)))
    assert found == pytest.approx([part for own in expected.values() for part in own])


DATA = "k = 3 1/s; L = 2 m; U = 5 m/s; rho = 800 kg/m^3; mu = 0.2 Pa*s; nu = 0.5 m^2/s"
CASES = {
    "continuity fixes a constant": ("V(x, y) = vector(k*x, b*y); div(V) = 0", "b", [-3]),
    "or an exponent": ("u(x, y) = (x/L)^n; x*diff(u, x) = 3*u", "n", [3]),
    "a diffusing wave": (
        "u(y, t) = U*exp(-y/d)*cos(k*t - y/d); diff(u, t) = nu*diff(u, y, 2); e = abs(d)",
        "e",
        [sqrt(2 * 0.5 / 3)],
    ),
    "a mixed derivative": ("u(x, y) = x^2*y^3; m(x, y) = diff(u, x, y)", "m(L, 2*L)", [6 * 2 * 16]),
    "the other component": (
        "u(x, y) = k*x^2*y/L^2; diff(u, x) + diff(v(x, y), y) = 0; v(x,0) = U",
        "v(L, 3*L)",
        [5 - 3 * 2 * 36 / 4],
    ),
    "a component that is sought": (
        "V(x, y) = vector(k*x, v(x, y)); div(V) = 0; v(x, 0) = U",
        "v(L, L)",
        [5 - 6],
    ),
    "an integrating factor": ("diff(u(x, t), t) = k*(U - u); u(x, 0) = k*x", "u(L, 1/k)", [5 + exp(-1)]),
    "finite on the axis": (
        "diff(r*u(r, z), r) = -k*r*z/L; finite(u(0, z))",
        "u(L, 2*L)",
        [-3 * 2 * 2 / 2],
    ),
    "a field that is not needed": ("diff(v(x, y), y) = k; u(x, y) = k*x", "u(L, L)", [6]),
    "a stream function": (
        "k*x + U = diff(psi(x, y), y); k*L - k*y = -diff(psi(x, y), x); psi(0,0) = 0",
        "psi(L, 2*L)",
        [11 * 4 - 6 * 2],
    ),
    "a potential, up to a constant": (
        "vector(2*k*x*y, c*x^2) = grad(f(x, y)); w = f(L, L) - f(0, 0)",
        "c; w",
        [3, 24],
    ),
    "two boundaries": (
        "nu*diff(u(x, y), y, 2) = -2*k*U; u(x, 0) = 0; u(x, x) = 0",
        "u(L, L/2)",
        [3 * 5 / 0.5],
    ),
    "a symbol that holds the variables": (
        "s = sqrt(x^2 + y^2); f(x, y) = 1/s; g(x, y) = diff(f, x)",
        "g(-L, 0)",
        [1 / 4],
    ),
    "a double integral": (
        "s(x, y) = rho*x*y^2; m = integrate(integrate(s(x, y), (y, 0, x)), (x, 0, L))",
        "m",
        [800 * 32 / 15],
    ),
    "a streamline": (
        "u(x, y) = k*x; v(x, y) = -k*y; diff(Y(x), x) = v(x, Y(x))/u(x, Y(x)); Y(L) = L",
        "Y(4*L)",
        [0.5],
    ),
    "an own function in a differential equation": (
        "grad(x) = k*x/L; diff(u(x), x) = grad(x); u(0) = U",
        "u(L)",
        [5 + 3],
    ),
    "names of the author's own": ("div(s) = s/L; grad = div(3*L)", "grad", [3]),
}


@pytest.mark.parametrize("name", CASES)
def test_answers(name):
    equations, find, expected = CASES[name]
    assume = "d > 0" if "/d" in equations else ""
    assert values(solved(document(DATA, equations, find, assume))) == pytest.approx(expected)


def flow(along, hypotheses, v="u(y)", law="navier-stokes", **keys):
    return {"law": law, "v": v, "along": along, "hypotheses": hypotheses.split()} | keys


PROFILES = {
    "Poiseuille": (
        "cylindrical",
        [flow("z", "steady axisymmetric", "u(r)", gradient="-G"), "finite(u(0))", "u(R) = 0"],
        lambda y: 40 / (4 * 0.2) * (0.3**2 - y**2),
    ),
    "annulus": (
        "cylindrical",
        [flow("z", "steady axisymmetric", "u(r)"), "u(h) = U", "u(R) = 0"],
        lambda y: 5 * log(0.3 / y) / log(3),
    ),
    "Couette": ("cartesian", [flow("x", "steady plane"), "u(0) = 0", "u(R) = U"], lambda y: 5 * y / 0.3),
    "falling film": (
        "cartesian",
        [
            flow("x", "steady plane", g="vector(g*sin(alpha), -g*cos(alpha))"),
            "u(0) = 0",
            "subs(diff(u(y), y), y, R) = 0",
        ],
        lambda y: 800 * 9.81 * sin(pi / 9) / (2 * 0.2) * y * (2 * 0.3 - y),
    ),
    "Taylor-Couette": (
        "cylindrical",
        [flow("theta", "steady axisymmetric plane", "u(r)"), "u(h) = k*h", "u(R) = 0"],
        lambda y: 3 * 0.1**2 / (0.3**2 - 0.1**2) * (0.3**2 / y - y),
    ),
    "heated sphere": (
        "spherical",
        [
            {"law": "heat-equation", "T": "u(r)", "k": "k_s", "q": "q", "hypotheses": ["steady", "radial"]},
            "finite(u(0))",
            "u(R) = 300 K",
        ],
        lambda y: 300 + 600 * (0.3**2 - y**2) / (6 * 2),
    ),
}
WALLS = f"{DATA}; G = 40 Pa/m; R = 0.3 m; h = 0.1 m; s = 0.17 m; g = 9.81 m/s^2; alpha = 20 deg"
WALLS += "; k_s = 2 W/(m*K); q = 600 W/m^3"


@pytest.mark.parametrize("name", PROFILES)
def test_the_textbook_profile_follows_from_the_law(name):
    coordinates, equations, profile = PROFILES[name]
    solution = solved(document(WALLS, equations, "u(s)", coordinates=coordinates))
    assert values(solution) == pytest.approx([profile(0.17)])
    assert r"\cancel" in text(solution)


def test_each_struck_term_has_its_reason():
    coordinates, equations, _ = PROFILES["Poiseuille"]
    sheet = text(solved(document(WALLS, equations, "u(s)", coordinates=coordinates)))
    for term, reason in (
        (r"\frac{\partial u}{\partial t}", "Steady state"),
        (r"v_r \frac{\partial u}{\partial r}", "The fluid moves along one axis"),
        (r"u \frac{\partial u}{\partial z}", "By the conservation of mass"),
        (r"\frac{1}{r^2} \frac{\partial^2 u}{\partial \theta^2}", "Symmetry about the axis"),
    ):
        mark = sheet.partition(reason)[0][-4:-1]
        assert rf"\underset{{\text{{{mark}}}}}{{\cancel{{{term}}}}}" in sheet


def test_the_pressure_across_a_vortex():
    law = flow("theta", "steady radial", "u(r)", "euler-equation", p="p(r)")
    source = document(WALLS, [law, "u(r) = k*r", "p(0) = 0"], "p(R)", coordinates="cylindrical")
    assert values(solved(source)) == pytest.approx([800 * (3 * 0.3) ** 2 / 2])


@pytest.mark.parametrize(
    ("equations", "find", "message"),
    [
        ("diff(u(x, t), t) = nu*diff(u(x, t), x, 2); u(x, 0) = U", "u(L, 1/k)", "Partial differential"),
        ("diff(v(x, y), y) = k", "v(x, y)", r"up to a function of x.*v\(x, 0\) = 0"),
        ("grad(f(x, y)) = vector(k*x, U)", "f(x, y)", "up to a constant"),
        ("grad(f(x, y)) = vector(k*y, -k*x); f(0, 0) = 0", "f(L, L)", "cannot hold for every"),
        ("V(x, y) = vector(k*x, b*y^2); div(V) = 0", "b", "cannot hold for every y"),
        ("u(x, y) = sin(2*x) + b*sin(x)*cos(x); diff(u, x) = 0", "b", "cannot tell"),
        ("V(r, theta) = vector(k*r, 0); D = div(V)", "D", "Set `coordinates`"),
        ("u(x, y) = k*x; D = diff(u(L, L), x)", "D", "fixes x before"),
        ("u(x, y) = k*x; D = div(u)", "D", "needs a vector"),
        ("u(x, y) = k*x; w = u(L)", "w", "does not match"),
        ("u(x, y) = k*x; w = u(L, L) + u(U, L)", "w", "the variable of u is in m"),
        ("s^3 = x^3 + y^3; f(x, y) = x/s; g(x, y) = diff(f, x)", "g(L, L)", "changes from point to point"),
        ("w = maxx(k, k_1)", "w", "Did you mean max"),
        ([flow("x", "steady"), "u(0) = 0", "u(L) = U"], "u(y)", "does not depend on z. Add plane"),
        ([flow("x", "stedy"), "u(0) = 0", "u(L) = U"], "u(y)", "Did you mean steady"),
        ([flow("y", "steady one-dimensional"), "u(0) = 0"], "u(y)", "local-continuity"),
    ],
)
def test_refusals(equations, find, message):
    found = refusal(document(DATA, equations, find))
    with pytest.raises(derive.Refusal, match=message):
        raise found


def test_the_checker_tells_a_right_field_from_a_wrong_one():
    problem = derive.load("corner-flow")

    def mark(formula):
        report = json.loads(derive.check(rf"$$\psi(x, y) = {formula}$$", problem).render("json"))
        return next(own["got"] for own in report["score"]["marks"] if own["question"] == 2)

    assert mark("k x y") == 2
    assert mark("k x^2") < 2


def test_fields_from_sympy():
    u, a, w = sp.Function("u"), sp.Symbol("a"), sp.Function("w")
    equations = [sp.Eq(u(X, Y), sp.exp(X) * sp.sin(Y)), sp.Eq(w(X, Y), u(X, Y).diff(X, Y)), "m = w(a, a)"]
    problem = derive.Problem(given={a: 0.5}, equations=equations, questions=[derive.Question(["m"])])
    assert derive.solve(problem)["m"].quantity.magnitude == pytest.approx(exp(0.5) * cos(0.5))


def test_a_problem_without_fields_imports_none_of_this():
    code = (
        "import sys, derive; derive.solve(derive.load('poiseuille-flow')).render('md'); print(*sys.modules)"
    )
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "derive._sheet.composing" in modules
    assert ".fields" not in modules


def test_a_constant_of_integration_looks_like_no_datum():
    source = document("K1 = 3 1/s; L = 2 m", "vector(K1*x, 0) = grad(f(x, y)); w = f(L, L) - f(0, 0)", "w")
    assert r"\frac{K_1 x^2}{2} + K_2(y)" in text(solved(source))


def test_a_polynomial_field_is_collected_in_its_variables():
    laws = "W(x, y) = vector(p*x + q*y, m*x + n*y); A(x, y) = material(W, W)"
    source = document("p = 1/s; q = 1/s; m = 1/s; n = 1/s", laws, "A(x, y)")
    assert r"\boxed{A_x = \left(p^2 + q m\right) x + q (p + n) y}" in text(solved(source))
