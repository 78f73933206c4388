"""Warm solves against the peers, on the built-in catalogue and on longer ones."""

import tempfile
from pathlib import Path
from statistics import median

import cranedrive
from benchmarks import processes, synthetic
from benchmarks.duties import feasible_duties
from benchmarks.measuring import Figure, at_least, at_most, ms, p95, race, spread
from benchmarks.peers import backtracking, catalogue, loop, tables
from benchmarks.peers.method import lightest

OURS = "cranedrive"
LOOP, PLAIN_LOOP = "(c) Python loop, with shortcuts", "(c) Python loop, without shortcuts"
LOOPS = {LOOP: loop.search, PLAIN_LOOP: loop.plain_search}
LIBRARIES = {
    "(a) python-constraint, with shortcuts": backtracking.search,
    "(a) python-constraint, without shortcuts": backtracking.plain_search,
    "(b) plain CP-SAT": tables.search,
}
WELL_AHEAD = 2
SLOW_SAMPLES = 7  # on ten times the parts, the loop without shortcuts takes seconds a duty


def ours(catalog=None):
    def run(request):
        result = cranedrive.solve(request, catalog=catalog)
        if result.status not in ("optimal", "infeasible"):
            raise AssertionError(f"The answer is not proved: {request}")
        return result.mass_kg

    return run


def peer(search, parts):
    return lambda request: (design := lightest(search, request, parts)) and design.mass


def speed(count=50):
    """A warm solve against all the peers, and its memory."""
    yield from _against(LIBRARIES | LOOPS, count)
    _, peak = processes.solves(feasible_duties("speed", count))
    yield at_most(f"Peak memory of a process that solves {count} duties", peak, 300, "MB")


def loop_only(count=100):
    """A warm solve against peer (c) alone, which takes seconds."""
    yield from _against(LOOPS, count)


def _against(searches, count):
    parts = catalogue.load()
    runners = {OURS: ours()} | {name: peer(search, parts) for name, search in searches.items()}
    times = race(runners, feasible_duties("speed", count + 1), [list(runners)])
    middle, slow = median(times[OURS]), p95(times[OURS])
    yield at_most(f"Warm solve, median of {count} duties", 1000 * middle, 20, "ms")
    yield at_most("Warm solve, 95th percentile over the median", slow / middle, 5, detail=ms(slow))
    for name in searches:
        yield _against_peer(f"Speed against {name}", times[name], middle, 1 if name in LOOPS else 10)


def _against_peer(name, times, our_median, target):
    return at_least(name, median(times) / our_median, target, detail=f"its {spread(times)}")


def scale(count=20):
    """Ten times the motors, gearboxes and couplings."""
    extra, requests = synthetic.times(10), feasible_duties("scale", count + 1)
    with tempfile.TemporaryDirectory() as folder:
        files = synthetic.write(extra, Path(folder))
        parts = catalogue.load(extra)
        runners = {"built-in": ours(), OURS: ours(files), LOOP: peer(loop.search, parts)}
        times = race(runners, requests, [(OURS, LOOP)])
        runners = {OURS: ours(files), PLAIN_LOOP: peer(loop.plain_search, parts)}
        slow = race(runners, feasible_duties("slow", min(count, SLOW_SAMPLES) + 1), [(OURS, PLAIN_LOOP)])
        (first, *_), peak = processes.solves(requests, files)
    name, middle = "Ten times the parts", median(times[OURS])
    detail = f"{spread(times[OURS])}; built-in {ms(median(times['built-in']))}"
    yield at_most(f"{name}: time over the built-in catalogue's", middle / median(times["built-in"]), 10, detail=detail)
    for each, run in ((LOOP, times), (PLAIN_LOOP, slow)):
        yield _against_peer(f"{name}: speed against {each}", run[each], median(run[OURS]), WELL_AHEAD)
    yield at_most(f"{name}: peak memory", peak, 1000, "MB")
    yield Figure(f"{name}: first solve, with reading the files", ms(first))


def long_list(count=15):
    """A user's list of 10,000 gearboxes against one of 1,000."""
    requests, extras = feasible_duties("list", count + 1), {n: synthetic.rows("gearbox", n) for n in (1_000, 10_000)}
    with tempfile.TemporaryDirectory() as folder:
        files = {n: synthetic.write({"gearbox": rows}, Path(folder)) for n, rows in extras.items()}
        runners = {n: ours(files[n]) for n in extras}
        runners |= {("loop", n): peer(loop.search, catalogue.load({"gearbox": rows})) for n, rows in extras.items()}
        times = race(runners, requests, [(n, ("loop", n)) for n in extras])
        (few, few_peak), (many, many_peak) = (processes.solves(requests, files[n]) for n in extras)
    name = "10,000 gearboxes over 1,000"
    yield at_most(f"{name}: first solve", many[0] / few[0], 10, detail=f"{ms(many[0])} against {ms(few[0])}")
    long, short = median(times[10_000]), median(times[1_000])
    yield at_most(f"{name}: warm solve", long / short, 10, detail=f"{ms(long)} against {ms(short)}")
    detail = f"{many_peak:.0f} MB against {few_peak:.0f} MB; {processes.solves(requests)[1]:.0f} MB with no list"
    yield at_most(f"{name}: peak memory", many_peak / few_peak, 10, detail=detail)
