"""The one question that an engine answers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from cranedrive.clock import Clock
from cranedrive.errors import refuse
from cranedrive.grounding.network import Network, Pick, Sum
from cranedrive.reading.names import quoted, suggest

ENGINES = ("cp-sat", "python-constraint")
Cap = tuple[Sum, int]  # the sum is at most the number
Ban = Mapping[str, Any]  # a mask over the rows of some slots: no pick lies within all of them


@dataclass(frozen=True)
class Question:
    network: Network
    minimise: Sum
    caps: Sequence[Cap] = ()
    bans: Sequence[Ban] = ()


# Returns the optimum, or None if there is no solution. Stopped early, it passes its best to the callback and raises.
Engine = Callable[[Question, Clock, Callable[[Pick], None]], Pick | None]


def check_engine(name: str) -> str:
    if name not in ENGINES:
        raise refuse("--engine", f"unknown engine {quoted(str(name))}", suggest(str(name), ENGINES), "engine")
    return name


def load_engine(name: str) -> Engine:
    """Late, since importing OR-Tools takes longer than most runs."""
    if name == "cp-sat":
        from cranedrive.engines import cp_sat

        return cp_sat.answer
    from cranedrive.engines import python_constraint

    return python_constraint.answer
