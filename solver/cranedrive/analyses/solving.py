"""The optimum, the best alternatives and the Pareto front: proved, or marked as not proved."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from cranedrive.analyses.alternatives import alternatives, kinds_of
from cranedrive.analyses.explanation import explained
from cranedrive.analyses.front import front
from cranedrive.analyses.study import Study, warned
from cranedrive.clock import OutOfTime, why_stopped
from cranedrive.grounding.joins import TooLarge
from cranedrive.search.optimiser import Found
from cranedrive.verify.results import Result


def optimum(study: Study) -> tuple[Result, Found | None]:
    """An infeasible result is not yet explained."""
    optimiser = study.optimiser()
    try:
        found = optimiser.best()
    except OutOfTime:
        return _unproved(study, optimiser.incumbent), optimiser.incumbent
    return study.result(found.rows, "optimal") if found else study.without_design("infeasible"), found


def _unproved(study: Study, found: Found | None) -> Result:
    if found is None:
        return warned(study.without_design("unknown"), f"{why_stopped()} before a design was found. One may exist.")
    warning = f"{why_stopped()}. This design meets every rule, but is not proved to be the best."
    return warned(study.result(found.rows, "feasible"), warning)


def solve(study: Study) -> Result:
    result, _ = optimum(study)
    return explained(study, result) if result.status == "infeasible" else result


def solve_top(study: Study, count: int) -> Result:
    """The best design, with itself and its alternatives under `designs`."""
    kinds = {slot: kinds_of(study.request, slot) for slot in study.request.slots}
    optimiser = study.optimiser(kinds)
    found, stop = _collect(alternatives(optimiser, kinds, count))
    designs = tuple(study.result(each.rows, "feasible" if place else "optimal") for place, each in enumerate(found))
    if not designs:
        return replace(_without_designs(study, not stop, optimiser.incumbent), designs=())
    result = replace(designs[0], designs=designs)
    return warned(result, f"{stop} after the best {len(designs)} designs.") if stop else result


def solve_front(study: Study) -> Result:
    optimiser = study.optimiser()
    found, stop = _collect(front(study, optimiser))
    designs = tuple(study.result(each.rows, "optimal") for each in sorted(found, key=lambda each: each.levels))
    if not designs:
        return replace(_without_designs(study, not stop, optimiser.incumbent), designs=())
    result = replace(study.without_design("feasible" if stop else "optimal"), designs=designs)
    return warned(result, f"{stop}. These designs are on the front, but it may have more.") if stop else result


def _collect(designs: Iterator[Found]) -> tuple[list[Found], str]:
    """The designs, and why they end early, if they do."""
    found: list[Found] = []
    try:
        found.extend(designs)
    except OutOfTime:
        return found, why_stopped()
    except TooLarge:
        if not found:
            raise
        return found, "The search reached its limit on combinations of parts"
    return found, ""


def _without_designs(study: Study, is_proved: bool, incumbent: Found | None) -> Result:
    return explained(study, study.without_design("infeasible")) if is_proved else _unproved(study, incumbent)
