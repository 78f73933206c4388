"""Clocks, memory, and the figures that they give."""

import statistics
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent


@dataclass(frozen=True)
class Figure:
    name: str
    measured: str
    target: str = ""
    met: bool | None = None


def at_most(name, value, limit, unit="×", detail=""):
    return Figure(name, _shown(value, unit, detail), f"at most {limit} {unit}", value <= limit)


def at_least(name, value, limit, unit="×", detail=""):
    return Figure(name, _shown(value, unit, detail), f"at least {limit} {unit}", value >= limit)


def _shown(value, unit, detail):
    return f"{value:.{0 if value >= 100 else 1 if value >= 10 else 2}f} {unit}" + (f" ({detail})" if detail else "")


def ms(seconds):
    return f"{1000 * seconds:.{0 if seconds >= 0.1 else 1}f} ms"


def p95(times):
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


def spread(times):
    return f"median {ms(statistics.median(times))}, 95th percentile {ms(p95(times))}"


def timed(function, *arguments, **options):
    start = time.perf_counter()
    answer = function(*arguments, **options)
    return time.perf_counter() - start, answer


def race(runners, requests, same=()):
    """The seconds that each runner takes for each request. They take turns, in a rotating order.

    The first request only warms up. A runner returns a mass, and within each group of `same` these must be equal.
    """
    names, times = list(runners), {name: [] for name in runners}
    for turn, request in enumerate(requests):
        masses = {}
        for name in names[turn % len(names) :] + names[: turn % len(names)]:
            seconds, masses[name] = timed(runners[name], request)
            times[name].append(seconds)
        for group in same:
            if not all(same_mass(masses[name], masses[group[0]]) for name in group):
                raise AssertionError(f"The answers differ: {masses} for {request}")
    return {name: seconds[1:] for name, seconds in times.items()}


def same_mass(one, other):
    return one == other if None in (one, other) else abs(one - other) < 1e-4
