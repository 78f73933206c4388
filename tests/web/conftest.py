import os
import shutil
from importlib.util import find_spec

import pytest

from tests.web.servers import client_of, serving

_CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session")
def client():
    return client_of()


@pytest.fixture(scope="session")
def url():
    with serving("--time-limit", 120) as server:
        yield server.url


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, _CHROMIUM_NAMES)), None)
    if missing := "Chromium" if chromium is None else "Playwright" if find_spec("playwright") is None else "":
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(f"{missing} is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    return expect


@pytest.fixture
def page(browser, url, expect):
    """On its first result. A script's error, a breach of the content policy or a call elsewhere fails the test."""
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.set_default_timeout(60_000)
    troubles = []
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and troubles.append(message.text))
    page.on("request", lambda request: "//127.0.0.1:" in request.url or troubles.append(request.url))
    page.goto(url)
    expect(page.locator("#answer")).to_have_attribute("data-state", "optimal")
    yield page
    page.close()
    assert not troubles
