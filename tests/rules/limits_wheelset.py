"""Wheelset 315 ZKB1: P_max 220 kN, rails to A75, bearings of 311 kN 190 mm apart. A65 bears on 57 mm."""

from math import pi

from tests.rules.designs import WHEEL_315, WHEELSET, changed
from tests.rules.pairs import at_least, at_most, between


def largest_load(equivalent_load):
    """Of a bridge whose smallest load is 50 kN."""
    return (3 * equivalent_load - 50) / 2


def load_for_life(hours):
    bearing_load = 311 / (hours * (80 / (pi * 0.315)) / 16660) ** 0.3
    return largest_load(bearing_load / (0.5 + 0.6 * 157.5 / 190 * 0.1 + 1.9 * 0.6 * 0.1))


def wheel_pairs(crane):
    """The duty is 8000 h in L2 at 80 m/min: class T6 from 6301 h, C1 = 0.87, C2 = 1.12."""
    load, trolley = "wheel_load_max", changed(crane, mechanism="trolley")
    return [
        at_most("wheel.pressure", crane, load, largest_load(7.2 * 315 * 57 * 0.87 * 1.12 / 1000)),
        at_most("wheel.pressure", trolley, load, 7.2 * 315 * 57 * 0.87 * 1.12 / 1000),
        at_most("wheel.bearing_life", changed(crane, hours_per_day=3.1505), load, load_for_life(6301)),
        at_most("wheel.bearing_life", crane, load, load_for_life(8000), "warn"),
        at_most("wheel.bearing_life", changed(crane, bearing_life_basis="hours"), load, load_for_life(8000)),
        at_most("wheel.max_load", crane, load, 220),
        between("wheel.rail_fit", crane, "rail", "R65", "KR80"),  # heads of 75 and 80 mm
        at_most("wheel.temperature", crane, "ambient_temperature", 60),
        at_least("wheel.temperature", crane, "ambient_temperature", -20),
        between("wheel.housing", crane, "housing", "X3", "X2"),
        between("wheel.flanges", crane, "flanges", True, False),
        between("wheel.flanges", changed(crane, wheelset=WHEEL_315.replace("OB", "BO")), "flanges", False, True),
        between("wheel.fit", crane, "wheel_fit", "H", "W"),
        between("wheel.material", crane, "wheel_material", "M1", "M2"),
    ]


PAIRS = [*wheel_pairs(WHEELSET), between("wheel.journal", WHEELSET, "journal", "A", "B")]
