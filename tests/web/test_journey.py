"""From an empty folder to a gradebook, in a real browser, against `derive serve`."""

import csv
import json
import math
import re
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible, browser_page

STUDENTS = [f"Made-up {first}{second}" for first in "ABCDEF" for second in ("da", "li", "mo", "ru", "te")]


@pytest.fixture
def address(tmp_path):
    (tmp_path / "course").mkdir()
    command = [sys.executable, "-m", "derive", "serve", tmp_path / "course", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().strip()
        server.terminate()
    assert server.returncode == 0


def test_from_an_empty_folder_to_a_gradebook(address, tmp_path):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", address)
    with browser_page(viewport={"width": 1280, "height": 720}, locale="en-GB") as page:
        page.goto(address)
        assert_accessible(page)
        write(page, tmp_path / "course" / "pool.yaml")
        check(page)
        draw(page, tmp_path)
        mark(page, tmp_path)


def write(page, file):
    page.get_by_role("main").get_by_role("link", name="New problem").click()
    page.wait_for_load_state()
    editor, sheet, keys = page.get_by_label("The problem file"), page.frame_locator("#sheet"), page.keyboard
    expect(sheet.locator("main")).to_contain_text("0.628")  # π × 0.01² × 2 m³/s
    original = editor.input_value()

    sheet.locator("html").evaluate("html => html.scrollTop = 150")
    editor.fill(original.replace("12 m^3", "24 m^3"))
    expect(sheet.locator("main")).to_contain_text("10.6")  # hours
    assert sheet.locator("html").evaluate("html => html.scrollTop") == 150

    editor.press("Control+End")
    keys.type("equatons: 1")
    expect(page.locator("#refusal")).to_contain_text(re.compile("Line 20 .*equations"))
    expect(page.locator(".lines .wrong")).to_have_text("equatons: 1")
    expect(sheet.locator("main")).to_contain_text("10.6")
    assert_accessible(page)

    editor.fill(original)
    page.get_by_role("button", name="Laws").click()
    page.get_by_label("Search the laws").fill("round pipe flow rate")
    page.get_by_role("button", name="Insert pipe-flow-rate").wait_for()
    assert_accessible(page)
    page.get_by_role("button", name="Insert pipe-flow-rate").click()
    assert editor.input_value() == original.replace("Q*t\n", "Q*t\n  - {law: pipe-flow-rate}\n")

    for typed, completed in (
        ("hypo", "hypotheses: "),
        ("equations:\n  - {law: bernou", "equations:\n  - {law: bernoulli"),
        ("given:\n  P: 3 kP", "given:\n  P: 3 kPa"),
        ("questions:\n  - ask: x\n    poi", "questions:\n  - ask: x\n    points: "),
        ("equations:\n  - x = sq", "equations:\n  - x = sqrt("),
    ):
        editor.fill(typed[:-1])
        keys.type(typed[-1])
        keys.press("Tab")
        assert editor.input_value() == completed

    editor.fill(original.replace("Filling a pool", "Our pool"))
    page.reload()
    expect(sheet.locator("h1")).to_have_text("Our pool")  # the draft was kept
    page.get_by_text("Try other data").click()
    page.get_by_label("V", exact=True).fill("4 m/s")
    expect(page.locator("#answers")).to_contain_text("1.26")

    keys.press("Control+s")
    page.get_by_label("File name").fill("pool")
    keys.press("Enter")
    expect(page.locator("#state")).to_have_text("Saved")
    assert file.read_text() == original.replace("Filling a pool", "Our pool")

    file.write_text("title: Changed elsewhere")
    editor.fill(original)
    keys.press("Control+s")
    page.get_by_role("button", name="Replace it").wait_for()
    assert file.read_text() == "title: Changed elsewhere"
    page.get_by_role("button", name="Replace it").click()
    expect(page.locator("#state")).to_have_text("Saved")
    assert file.read_text() == original

    page.get_by_text("Download").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="LaTeX").click()
    assert download.value.suggested_filename == "pool.tex" and "0.628" in download.value.path().read_text()


def check(page):
    page.get_by_role("link", name="Check", exact=True).click()
    page.wait_for_load_state()
    page.get_by_label("Problem", exact=True).select_option("pool.yaml")
    page.get_by_label("The derivation").fill("Q = pi*d^2/4*V = 0.628 L/s\nt = W/Q = 53.1 h")
    expect(page.locator(".copy .verdict")).to_have_text(["right", "wrong"])
    expect(page.locator(".copy .note")).to_contain_text("5.31")
    expect(page.locator(".total")).to_contain_text("/4")
    assert_accessible(page)


def draw(page, folder):
    (folder / "class.txt").write_text("\n".join(STUDENTS))
    page.get_by_role("link", name="Examine").click()
    page.wait_for_load_state()
    page.get_by_label("pool.yaml").check()
    page.get_by_label("Drop the class list").set_input_files(folder / "class.txt")
    assert_accessible(page)
    page.get_by_label("pool.yaml").uncheck()
    page.get_by_label("siphon").check()  # its figures make it long
    page.get_by_role("button", name="Draw the papers").click()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#refusal")).to_have_text("Stopped.")
    assert not (folder / "course" / "exam-1").exists()
    page.get_by_label("siphon").uncheck()
    page.get_by_label("pool.yaml").check()
    page.get_by_role("button", name="Draw the papers").click()
    expect(page.locator(".lead")).to_contain_text("30 papers")
    expect(page.frame_locator("#paper").locator(".student")).to_contain_text(STUDENTS[0])
    page.keyboard.press("ArrowLeft")
    expect(page.frame_locator("#paper").locator(".student")).to_contain_text(STUDENTS[29])
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Statements").click()
    assert len(zipfile.ZipFile(download.value.path()).namelist()) == 30


def mark(page, folder):
    papers = json.loads((folder / "course" / "exam-1" / "variants.json").read_text())["variants"]
    with zipfile.ZipFile(folder / "work.zip", "w") as archive:
        for number, paper in enumerate(papers[:3]):
            rate = math.pi * paper["given"]["d"]["si"] ** 2 / 4 * paper["given"]["V"]["si"]
            time = f"$t = W/Q = {12 / rate / 3600:.3g}$ h" if number != 1 else r"$t = \frac{12 +}{$"
            archive.writestr(
                f"{STUDENTS[number]}.md", f"$Q = V \\pi d^2/4 = {rate * 1000:.3g}$ L/s\n\n{time}"
            )
    # The form must wait for a script that is slow to come.
    page.route("**/jobs.js", lambda route: (page.wait_for_timeout(1000), route.continue_()), times=1)
    page.get_by_role("link", name="Marks").click()
    page.get_by_label("Drop what the students").set_input_files(folder / "work.zip")
    page.get_by_role("button", name="Mark", exact=True).click()
    page.get_by_role("link", name="Mark the answer left to you").wait_for()
    assert_accessible(page)
    page.get_by_role("link", name="Mark the answer left to you").click()
    expect(page.locator(".copy .verdict")).to_have_text(["right", "unread"])
    expect(page.frame_locator("iframe").locator(".student")).to_contain_text(STUDENTS[1])
    assert_accessible(page)
    typed = page.locator("input[name=points]")
    typed.press_sequentially("0,5")
    expect(typed).to_have_value("0,5")
    typed.blur()
    page.keyboard.press("/")  # half of 2 points
    page.get_by_role("button", name="Write the gradebook").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="gradebook.csv").click()
    rows = list(csv.reader(download.value.path().read_text("utf-8-sig").splitlines()))[1:]
    assert [(row[1], row[3]) for row in rows] == list(zip(STUDENTS, ["4", "3", "4", *[""] * 27], strict=True))
