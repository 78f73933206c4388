"""Exact shortcuts that take knowledge of the drive. A general solver is told neither."""

from math import pi


def lightest_of_each_diameter(wheelsets):
    """Versions of one diameter share their bearing and journal, so the drive cannot tell them apart."""
    lightest = {}
    for wheelset in wheelsets:
        lightest.setdefault(wheelset.DK, wheelset)
    return list(lightest.values())


def has_the_power(duty, wheelset, motor):
    """Whether it could start the crane through an ideal gearbox, at the lowest speed allowed."""
    ratio = motor.speed * pi * wheelset.DK / 1000 / duty.slowest
    return duty.starting_torque(wheelset) <= motor.torque * ratio * duty.torque_limit
