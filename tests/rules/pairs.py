"""Two requests on either side of one limit. The limits_*.py files work each limit out from the catalogue's figures."""

from dataclasses import dataclass

from tests.rules.designs import changed

HAIR = 1e-6


@dataclass(frozen=True)
class Pair:
    rule: str
    inside: dict
    outside: dict
    verdict: str  # outside the limit
    varied: str

    def __str__(self):
        return f"{self.inside['problem']}:{self.rule}:{self.varied}"


def step(rule, request, inside, outside, verdict="fail"):
    return Pair(rule, changed(request, **inside), changed(request, **outside), verdict, "+".join(outside))


def between(rule, request, key, inside, outside, verdict="fail"):
    return step(rule, request, {key: inside}, {key: outside}, verdict)


def at_most(rule, request, key, limit, verdict="fail"):
    return between(rule, request, key, limit - HAIR * abs(limit), limit + HAIR * abs(limit), verdict)


def at_least(rule, request, key, limit, verdict="fail"):
    return between(rule, request, key, limit + HAIR * abs(limit), limit - HAIR * abs(limit), verdict)
