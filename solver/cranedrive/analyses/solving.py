"""The optimum, the best alternatives and the Pareto front: proved, or marked as not proved."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from cranedrive.analyses.alternatives import alternatives, kinds_of
from cranedrive.analyses.explanation import explained
from cranedrive.analyses.front import front
from cranedrive.analyses.study import Study, warned
from cranedrive.clock import OutOfTime, why_stopped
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
    found, is_whole = _collect(alternatives(optimiser, kinds, count))
    designs = tuple(study.result(each.rows, "feasible" if place else "optimal") for place, each in enumerate(found))
    if not designs:
        return replace(_without_designs(study, is_whole, optimiser.incumbent), designs=())
    result = replace(designs[0], designs=designs)
    return result if is_whole else warned(result, f"{why_stopped()} after the best {len(designs)} designs.")


def solve_front(study: Study) -> Result:
    optimiser = study.optimiser()
    found, is_whole = _collect(front(optimiser, len(study.settings.objectives)))
    designs = tuple(study.result(each.rows, "optimal") for each in sorted(found, key=lambda each: each.levels))
    if not designs:
        return replace(_without_designs(study, is_whole, optimiser.incumbent), designs=())
    result = replace(study.without_design("optimal" if is_whole else "feasible"), designs=designs)
    return result if is_whole else warned(result, f"{why_stopped()}. These designs are on the front, but it has more.")


def _collect(designs: Iterator[Found]) -> tuple[list[Found], bool]:
    found: list[Found] = []
    try:
        found.extend(designs)
    except OutOfTime:
        return found, False
    return found, True


def _without_designs(study: Study, is_proved: bool, incumbent: Found | None) -> Result:
    return explained(study, study.without_design("infeasible")) if is_proved else _unproved(study, incumbent)
