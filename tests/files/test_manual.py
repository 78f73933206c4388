"""docs/files.md says what the program does."""

import re
import shlex
import shutil

from cranedrive import limits
from tests.files.samples import EXAMPLES

MANUAL = (EXAMPLES.parent / "docs" / "files.md").read_text("utf-8")


def test_its_commands_run(cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "own-data", tmp_path / "examples" / "own-data")
    monkeypatch.chdir(tmp_path)
    commands = re.findall("^cranedrive (.*)", MANUAL, re.MULTILINE)
    assert {cli(*shlex.split(command, comments=True)).status for command in commands} == {0}


def test_it_states_every_limit():
    stated = {
        int(digits.replace(",", "")) * (10**6 if million else 1)
        for digits, million in re.findall(r"(\d[\d,]*)( MB| million)?", MANUAL.partition("## Limits")[2])
    }
    assert {name: value for name, value in vars(limits).items() if name.isupper() and value not in stated} == {}
