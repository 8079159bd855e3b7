import re

import pytest
from playwright.sync_api import expect

import derive
from tests.browser import assert_accessible, browser_page

# Only the side varies: the other answers are the same in every variant.
PROBLEM = """
title: A tile </script><b>
statement: A square tile has a side of {{ a }}.
given:
  a: {value: 3 m, vary: [7, 11]}
  T_0: 20 °C
  Delta_T: 15 K
  N: 600 rpm
  F: 250 N
  L: 0.2 m
equations: [S = a^2, T = T_0 + Delta_T, Delta_T_2 = 2*Delta_T, omega = N, M = F*L, P = M*omega, v = omega*L, k = v/(N*L)/8]
questions:
  - {ask: Find its area., find: {S: m^2}}
  - find: {T: °C, Delta_T_2: K, omega: rad/s, M: N*m, P: kW, v: m/s, k: dimensionless}
  - conclude: [{when: F > 100 N, says: It breaks.}, {when: F <= 100 N, says: It holds.}]
"""
RIGHT, UNREAD = "Right.", "This cannot be read. Type one number, then its unit."
# T = 35 °C, ΔT₂ = 30 K, ω = 20π rad/s, M = 50 N·m, P = π kW, v = 4π m/s and k = 1/8.
TRIES = {
    "T": {"35 °C": RIGHT, "308.15 K": RIGHT, "95°F": RIGHT, "35 C": RIGHT, "308 °C": "Not yet. Degrees and kelvins are confused."},
    "Delta_T_2": {"30 K": RIGHT, "30 °C": RIGHT, "54 °F": RIGHT},
    "omega": {"62.8 rad/s": RIGHT, "600 rpm": RIGHT, "10 tr/s": RIGHT, "10 rad/s": "Not yet. A factor π is lost or added."},
    "M": {"50 Nm": RIGHT, "0,05 kN·m": RIGHT, "5 daN.m": RIGHT, "M = 5×10¹ N m": RIGHT, "36.9 ft-lb": RIGHT,
          "50": "The number is right. The unit is missing.", "50 N": "The number is right. The unit is wrong.",
          "-50 N*m": "Not yet. The sign is wrong.", "2500 N*m": "Not yet. A square root is forgotten.",
          "51.5 N*m": "Not yet. Close, but outside the tolerance.", "37 N*m": "Not yet.",
          "50 N/": UNREAD, "50 bananas": UNREAD, "fifty": UNREAD, "5 0 N*m": UNREAD},
    "P": {"3 142 W": RIGHT, "3.14e3 J/s": RIGHT, "3142 kg*m^2/s^3": RIGHT, "3.14 kJ.s-1": RIGHT, "3,142 W": UNREAD,
          "3.14 MW": "The number is right. The unit is wrong.", "31.4 kW": "Not yet. Off by a power of ten."},
    "v": {"45.2 km/h": RIGHT, "12.6 ms-1": RIGHT, "12.6 m·s⁻¹": RIGHT, "12.6 m/(s)": RIGHT, "1257 centimetres/second": RIGHT},
    "k": {"0.125": RIGHT, "1/8": RIGHT, "12.5 %": RIGHT},
}  # fmt: skip
# In the page, since each call from outside waits for a frame.
TRY_EACH = """(field, texts) => Object.fromEntries(texts.map((text) => {
  field.value = text;
  field.dispatchEvent(new Event("input"));
  field.form.requestSubmit();
  return [text, field.closest(".gap").querySelector("output").value];
}))"""


@pytest.fixture(scope="module")
def practice(tmp_path_factory):
    folder = tmp_path_factory.mktemp("practice")
    (folder / "tile.yaml").write_text(PROBLEM, "utf-8")
    papers = derive.papers(folder / "tile.yaml", folder / "out", formats=["practice"])
    assert papers.count == 2  # all that there are
    return folder / "out" / "practice.html"


def test_a_student_practises_on_a_phone(practice):
    with browser_page(viewport={"width": 360, "height": 740}) as page:
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        page.goto(practice.as_uri())
        expect(page.locator("h1")).to_have_text("A tile </script><b>")

        def side():
            return int(page.locator("#statement mn").first.text_content())

        def told(name, typed):
            field = page.get_by_label(name, exact=True)
            field.fill(typed)
            field.press("Enter")
            return field.evaluate("field => field.closest('.gap').querySelector('output').value")

        first = side()
        assert told("S", f"{first**2}e4 cm2") == RIGHT
        for name, verdicts in TRIES.items():
            assert page.get_by_label(name, exact=True).evaluate(TRY_EACH, list(verdicts)) == verdicts

        area, _, conclusion = page.locator("form").all()
        for option, verdict in (("It holds", "Not yet."), ("It breaks", RIGHT)):
            conclusion.get_by_label(option).check()
            conclusion.get_by_role("button", name="Check").click()
            expect(conclusion.locator("output")).to_have_text(verdict)

        result, hint = re.compile(rf"{first**2}"), area.get_by_role("button", name=re.compile("Hint|Next"))
        hint.click()
        expect(area.locator(".hints")).not_to_contain_text(result)
        while hint.is_enabled():
            hint.click()
        expect(area.locator(".hints")).to_contain_text(result)
        assert_accessible(page)
        assert page.evaluate("document.documentElement.scrollWidth") == 360

        page.get_by_role("button", name="Other numbers").click()
        assert {first, side()} == {7, 11}
        assert told("S", f"{first**2} m^2").startswith("Not yet.")
        assert asked == [practice.as_uri()]
