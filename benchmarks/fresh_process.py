"""Solves the requests on standard input, so that the process's peak memory is that of cranedrive alone."""

import importlib
import json
import resource
import sys
from pathlib import Path

import cranedrive
from benchmarks.measuring import timed


def peak_megabytes():
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, ru_maxrss starts from the peak of the parent process
        return next(int(line.split()[1]) for line in status.read_text().splitlines() if "VmHWM" in line) * 1024 / 1e6
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


if __name__ == "__main__":
    job = json.load(sys.stdin)
    importlib.import_module("ortools.sat.python.cp_model")  # so that the first solve's time is mostly reading
    seconds = [timed(cranedrive.solve, request, catalog=job["catalog"])[0] for request in job["requests"]]
    print(json.dumps([seconds, peak_megabytes()]))
