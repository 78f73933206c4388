"""What joint solving buys, against choosing the wheel, then the motor, then the gearbox and coupling."""

from math import pi
from statistics import mean, median
from types import SimpleNamespace

from benchmarks.duties import feasible_duties
from benchmarks.measuring import Figure
from benchmarks.peers import catalogue, loop
from benchmarks.peers.method import lightest
from benchmarks.peers.shortcuts import lightest_of_each_diameter
from benchmarks.warm import ours

ASSUMED_EFFICIENCY = 0.9  # the lowest in the catalogue


def in_one_pass(duty, parts):
    return next(_attempts(duty, parts), None)


def with_retries(duty, parts):
    """At a dead end it takes the next motor, and after the last motor the next wheel."""
    return next(filter(None, _attempts(duty, parts)), None)


def _attempts(duty, parts):
    """For each wheel and each motor that suits it, the lightest completion or None."""
    domains = duty.domains(parts)
    for wheelset in sorted(lightest_of_each_diameter(domains["w"]), key=lambda wheelset: wheelset.DK):
        for motor in (motor for motor in parts.motors if _has_the_torque(duty, wheelset, motor)):
            if matching := [gearbox for gearbox in parts.gearboxes if duty.drive_speed(wheelset, motor, gearbox)]:
                passing = (gearbox for gearbox in matching if loop.drive_passes(duty, wheelset, motor, gearbox))
                designs = (loop.completed(duty, wheelset, motor, gearbox, domains.get("c")) for gearbox in passing)
                yield min(filter(None, designs), key=lambda design: design.mass, default=None)


def _has_the_torque(duty, wheelset, motor):
    ideal = SimpleNamespace(ratio=motor.speed * pi * wheelset.DK / 1000 / duty.speed, efficiency=ASSUMED_EFFICIENCY)
    return duty.motor_runs(wheelset, motor, ideal) and duty.motor_starts(wheelset, motor, ideal)


def excesses(method, requests, optima):
    """For each request, by how many % the method's design is heavier than the optimum. None is a dead end."""
    parts = catalogue.load()
    designs = (lightest(method, request, parts) for request in requests)
    found = [design and round(100 * (design.mass / best - 1), 6) for design, best in zip(designs, optima, strict=True)]
    if any(excess and excess < 0 for excess in found):
        raise AssertionError("A sequential design is lighter than the optimum")
    return found


def joint(count=200):
    """Joint solving against choosing one part after another."""
    requests = feasible_duties("joint", count)
    optima = list(map(ours(), requests))
    for name, method in (("One part after another", in_one_pass), ("The same, retrying at dead ends", with_retries)):
        found = excesses(method, requests, optima)
        heavier = [excess for excess in found if excess]
        shares = {"optimal": found.count(0), "heavier": len(heavier), "dead end": found.count(None)}
        yield Figure(f"{name}, {count} duties", ", ".join(f"{k} {100 * n / count:.1f} %" for k, n in shares.items()))
        if heavier:
            amounts = {"median": median(heavier), "mean": mean(heavier), "worst": max(heavier)}
            yield Figure(f"{name}: where heavier, by", ", ".join(f"{k} {each:.1f} %" for k, each in amounts.items()))
