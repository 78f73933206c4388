"""Warm solves against the peers, on the built-in catalogue and on longer ones."""

import tempfile
from pathlib import Path
from statistics import median

import cranedrive
from benchmarks import synthetic
from benchmarks.duties import feasible_duties
from benchmarks.measuring import Figure, at_least, at_most, in_new_process, ms, p95, race, spread
from benchmarks.peers import backtracking, catalogue, loop, tables
from benchmarks.peers.method import lightest

OURS, LOOP, PLAIN_LOOP = "cranedrive", "(c) pruned Python loop", "(c) with mass bounds only"
LOOPS = {LOOP: loop.search, PLAIN_LOOP: loop.plain_search}
LIBRARIES = {"(a) python-constraint": backtracking.search, "(b) plain CP-SAT": tables.search}
TARGETS = {**dict.fromkeys(LIBRARIES, 10), LOOP: 1}
WELL_AHEAD = 2


def ours(catalog=None):
    def run(request):
        result = cranedrive.solve(request, catalog=catalog)
        if result.status not in ("optimal", "infeasible"):
            raise AssertionError(f"The answer is not proved: {request}")
        return result.mass_kg

    return run


def peer(search, parts):
    return lambda request: (design := lightest(search, request, parts)) and design.mass


def speed(count=30):
    """A warm solve against all three peers."""
    yield from _against(LIBRARIES | LOOPS, count)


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
        yield _against_peer(f"Speed against {name}", times[name], middle, TARGETS.get(name))


def _against_peer(name, times, our_median, target):
    figure = at_least(name, median(times) / our_median, target or 0, detail=spread(times))
    return figure if target else Figure(name, figure.measured)


def scale(count=20):
    """Ten times the motors, gearboxes and couplings."""
    extra, requests = synthetic.times(10), feasible_duties("scale", count + 1)
    with tempfile.TemporaryDirectory() as folder:
        files = synthetic.write(extra, Path(folder))
        runners = {"built-in": ours(), OURS: ours(files)}
        runners |= {name: peer(search, catalogue.load(extra)) for name, search in LOOPS.items()}
        times = race(runners, requests, [(OURS, *LOOPS)])
        (first, *_), peak = in_new_process(requests, files)
    name, middle = "Ten times the parts", median(times[OURS])
    detail = f"{spread(times[OURS])}; built-in {ms(median(times['built-in']))}"
    yield at_most(f"{name}: time over the built-in catalogue's", middle / median(times["built-in"]), 10, detail=detail)
    for each, target in ((LOOP, WELL_AHEAD), (PLAIN_LOOP, None)):
        yield _against_peer(f"{name}: speed against {each}", times[each], middle, target)
    yield at_most(f"{name}: peak memory", peak, 1000, "MB")
    yield Figure(f"{name}: first solve, with reading the files", ms(first))


def long_list(count=15):
    """A user's list of 10,000 gearboxes against one of 1,000."""
    requests, extras = feasible_duties("list", count + 1), {n: synthetic.rows("gearbox", n) for n in (1_000, 10_000)}
    with tempfile.TemporaryDirectory() as folder:
        files = {n: synthetic.write({"gearbox": rows}, Path(folder)) for n, rows in extras.items()}
        runners = {n: ours(files[n]) for n in extras}
        runners |= {(LOOP, n): peer(loop.search, catalogue.load({"gearbox": rows})) for n, rows in extras.items()}
        times = race(runners, requests, [(n, (LOOP, n)) for n in extras])
        (few, few_peak), (many, many_peak) = (in_new_process(requests, files[n]) for n in extras)
    name = "10,000 gearboxes over 1,000"
    for what, long, short in (("warm", median(times[10_000]), median(times[1_000])), ("first", many[0], few[0])):
        yield at_most(f"{name}: {what} solve", long / short, 10, detail=f"{ms(long)} against {ms(short)}")
    yield at_most("10,000 gearboxes: peak memory", many_peak, 1000, "MB", f"{few_peak:.0f} MB with 1,000")
