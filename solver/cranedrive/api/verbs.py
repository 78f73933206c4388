"""The verbs. docs/commands.md shows them in use."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, TypedDict, Unpack

from cranedrive.clock import Clock
from cranedrive.errors import Location, refuse
from cranedrive.requests.draft import Draft, FilePath, FilePaths, RequestSource, read_draft
from cranedrive.requests.reader import read_request
from cranedrive.requests.request import Request
from cranedrive.requests.workspace import slot_named
from cranedrive.verify.results import Result

if TYPE_CHECKING:
    from cranedrive.analyses.study import Settings

# The analyses are imported inside each verb, so that a wrong request is refused before NumPy loads.

MOST_DESIGNS = 1_000


class Options(TypedDict, total=False):
    """What every verb takes, like the command line's --set, --catalog, --prices and --rules."""

    set: Mapping[str, object] | None
    catalog: Mapping[str, FilePaths] | None
    prices: FilePath | None
    rules: FilePaths | None


def draft_of(request: RequestSource | Draft, options: Options) -> Draft:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}; an input goes in set={{...}}")
    if isinstance(request, Draft):
        return request
    return read_draft(request, options.get("set"), options.get("catalog"), options.get("prices"), options.get("rules"))


def settings_of(request: Request, objectives: Iterable[str], engine: str, time_limit: float | None) -> Settings:
    from cranedrive.analyses.study import Settings
    from cranedrive.engines.interface import check_engine, load_engine
    from cranedrive.grounding.objectives import objective_named

    named = tuple(objective_named(request.problem, name) for name in objectives)
    check_engine(engine)
    if time_limit is not None:
        if not isinstance(time_limit, int | float) or math.isnan(time_limit) or time_limit < 0:
            raise refuse("--time-limit", f"{time_limit!r} is not a time", "Give seconds, such as 30.")
        load_engine(engine)  # so that its import does not use up the limit
    return Settings(named, engine, Clock(time_limit))


def solve(
    request: RequestSource | Draft,
    objective: str = "mass",
    *,
    top: int | None = None,
    engine: str = "cp-sat",
    time_limit: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """The proved best design for a request file or mapping, or why there is none. Bad input raises `InputError`."""
    read = read_request(draft_of(request, options))
    if top is not None and not (isinstance(top, int) and 1 <= top <= MOST_DESIGNS):
        raise refuse("--top", f"{top!r} is out of range", f"Ask for 1 to {MOST_DESIGNS} designs.", "top")
    from cranedrive.analyses import solving
    from cranedrive.analyses.study import Study

    study = Study(read, settings_of(read, [objective], engine, time_limit))
    return solving.solve(study) if top is None else solving.solve_top(study, top)


def pareto(
    request: RequestSource | Draft,
    objectives: str | Iterable[str] = ("mass", "cost"),
    *,
    engine: str = "cp-sat",
    time_limit: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """The exact front of two or three objectives, under `designs`."""
    read = read_request(draft_of(request, options))
    from cranedrive.analyses import solving
    from cranedrive.analyses.study import Study

    settings = settings_of(
        read, objectives.split(",") if isinstance(objectives, str) else objectives, engine, time_limit
    )
    if not 2 <= len({each.name for each in settings.objectives}) == len(settings.objectives) <= 3:
        cause = "a front needs two or three different objectives"
        raise refuse("--objectives", cause, "Write, for example, mass,cost.", "objectives")
    return solving.solve_front(Study(read, settings))


def check(request: RequestSource | Draft, **options: Unpack[Options]) -> Result:
    """Every rule's verdict on the design that the request names under `parts`."""
    read = read_request(draft_of(request, options))
    from cranedrive.analyses import named_design

    return named_design.check(read)


def why_not(
    request: RequestSource | Draft,
    slot: str,
    pattern: str,
    objective: str = "mass",
    *,
    engine: str = "cp-sat",
    time_limit: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """The rules that exclude a part, or the best design with it and what that costs."""
    draft, where = draft_of(request, options), Location("why-not")
    read = read_request(draft)
    slot = slot_named(read.problem, slot, where)
    if not pattern.strip():
        raise refuse(where, "no part is named", f"Write {slot}=DESIGNATION, or a glob.")
    with_part = read_request(draft.with_values({f"parts.{slot}": pattern}, where), read.workspace)
    from cranedrive.analyses import named_design

    return named_design.why_not(read, with_part, slot, settings_of(read, [objective], engine, time_limit))


def headroom(
    request: RequestSource | Draft,
    inputs: str | Iterable[str] = (),
    objective: str = "mass",
    *,
    engine: str = "cp-sat",
    time_limit: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """How far numeric inputs can go before a rule fails: for the named design, or else for the optimum."""
    read = read_request(draft_of(request, options))
    from cranedrive.analyses.headroom import headroom as measure

    names = inputs.split(",") if isinstance(inputs, str) else list(inputs)
    return measure(read, names, settings_of(read, [objective], engine, time_limit))
