import json
import os
import shutil
from dataclasses import dataclass
from importlib.util import find_spec

import pytest
from hypothesis import HealthCheck, settings

from cranedrive.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(params=["cp-sat", "python-constraint"])
def engine(request):
    return request.param


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            status = exit.code
        return Run(status, *capsys.readouterr())

    return run


def _needed(found, name):
    if not found:
        stop = pytest.fail if os.environ.get("REQUIRE_BROWSER") == "1" else pytest.skip
        stop(f"{name} is not installed")
    return found


@pytest.fixture(scope="module")  # no longer: while Playwright runs, its event loop bars asyncio.run and Dask
def browser():
    programs = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    chromium = _needed(next(filter(None, programs), None), "Chromium")
    _needed(find_spec("playwright"), "Playwright")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def pdftotext():
    return _needed(shutil.which("pdftotext"), "pdftotext (poppler-utils)")
