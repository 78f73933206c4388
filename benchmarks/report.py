"""The table of figures, and its place in docs/benchmarks.md."""

import os
import platform
from importlib.metadata import version
from pathlib import Path

from benchmarks.measuring import ROOT

DOC = ROOT / "docs" / "benchmarks.md"
START, END = "<!-- figures: start -->", "<!-- figures: end -->"
HEADER = "| Figure | Measured | Target | Verdict |\n|---|---|---|---|"
VERDICTS = {True: "met", False: "**MISSED**", None: ""}


def row(figure):
    return f"| {figure.name} | {figure.measured} | {figure.target} | {VERDICTS[figure.met]} |"


def hardware():
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    processor = next((line.split(":")[1].strip() for line in lines if "model name" in line), platform.machine())
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    libraries = ", ".join(f"{name} {version(name)}" for name in ("ortools", "python-constraint2", "numpy"))
    return (
        f"{processor}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()}; "
        f"load average {os.getloadavg()[0]:.1f} at the start.\nPython {platform.python_version()}, {libraries}."
    )


def with_figures(page, figures):
    before, rest = page.split(START)
    return f"{before}{START}\n{figures}\n{END}{rest.split(END)[1]}"
