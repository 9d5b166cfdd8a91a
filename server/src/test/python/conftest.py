import shutil
import uuid
from contextlib import ExitStack, closing

import pytest
from lab import Server, need
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)


@pytest.fixture
def keep():
    """Closes what it is given when the test ends."""
    with ExitStack() as stack:
        yield lambda thing: stack.enter_context(closing(thing))


@pytest.fixture
def name():
    return "Test-" + uuid.uuid4().hex[:8]


@pytest.fixture
def serve(tmp_path, keep, name):
    """Starts a server that reads only this test's streams."""
    return lambda *flags, **options: keep(
        Server(tmp_path, "serve", "--stream", name, "--markers", f"{name}-Markers", *flags, **options)
    )


@pytest.fixture
def demo(tmp_path, keep):
    return lambda *flags, **options: keep(Server(tmp_path, "demo", "--no-browser", *flags, **options))


@pytest.fixture
def page():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    need(chromium, "Chromium is absent")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
        problems, elsewhere = [], []
        page.on("pageerror", problems.append)
        page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or elsewhere.append(request.url))
        yield page
        assert problems == elsewhere == []
