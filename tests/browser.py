"""A real browser for the tests of pages. In CI a missing one is a failure."""

from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.documents.files import tool

PATIENCE = 60_000  # milliseconds: for a busy machine, since no test waits it out when it passes
VIOLATIONS = "async (options) => (await axe.run(options)).violations"


@contextmanager
def browser_page(**options):
    """Fails if a script of the page raises, or if its own policy refuses it something."""
    program, faults = tool("chromium", "chromium-browser", "google-chrome"), []
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program, args=["--disable-gpu"]).new_page(**options)
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda said: faults.extend([said.text] * ("Security Policy" in said.text)))
        yield page
    assert faults == []


def assert_accessible(page):
    """In light and in dark. No script runs in a sheet's frame, so axe cannot enter one."""
    page.evaluate(Axe().axe_script)
    for scheme, only in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
        page.emulate_media(color_scheme=scheme)
        found = page.evaluate(VIOLATIONS, {"iframes": False, "resultTypes": ["violations"], **only})
        serious = [fault for fault in found if fault["impact"] in ("serious", "critical")]
        assert [(fault["id"], fault["nodes"][0]["html"]) for fault in serious] == []
