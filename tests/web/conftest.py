"""A real server and a real browser. With MAZEPRINT_NEEDS_BROWSER set, no browser is a failure."""

import json
import os
import shutil
import warnings

import pytest

from tests.support.web import Server, Visitor

BROWSERS = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as started:
        yield started


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        why = "the browser tests need chromium, which is not on the PATH"
        if os.environ.get("MAZEPRINT_NEEDS_BROWSER"):
            pytest.fail(why)
        warnings.warn(f"Skipped: {why}.", stacklevel=1)
        pytest.skip(why)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program, args=["--disable-gpu", "--disable-quic"]
        )


@pytest.fixture
def context(browser):
    """Its fresh seeds differ from one another, and are the same in every run."""
    made = browser.new_context(viewport={"width": 1440, "height": 900}, locale="en-US")
    made.add_init_script(
        "crypto.getRandomValues = (numbers) =>"
        " numbers.fill(localStorage.seeds = Number(localStorage.seeds ?? 0) + 7)"
    )
    return made


@pytest.fixture
def visitor(context, request):
    """A newcomer, but for having chosen to turn a book's pages."""
    state = {"command": "book", "works": {}, "sight": {"book view": "spread"}}
    context.add_init_script(f"localStorage.mazeprint ??= JSON.stringify({json.dumps(state)})")
    return request.getfixturevalue("newcomer")


@pytest.fixture
def newcomer(context, server):
    """Someone who has just opened the page. It must raise nothing, and load nothing from afar."""
    page, faults, addresses = context.new_page(), [], []
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("request", lambda request: addresses.append(request.url.removeprefix("blob:")))
    yield Visitor(page, server.address)
    page.unroute_all(behavior="ignoreErrors")  # it may still be making pages ahead
    context.close()
    assert not faults
    assert all(address.startswith(server.address) for address in addresses)
