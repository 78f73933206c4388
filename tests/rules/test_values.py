"""Reported figures that no rule limits, and loads from masses, worked out apart from the rule files."""

import pytest

from tests.rules.designs import DRIVE, GEAR_COUPLING, GEARBOX, changed, checked, value

MASSES = changed(DRIVE, wheel_load_max=None, wheel_load_min=None, capacity=20, trolley_mass=5)
LOADS = ("wheel_load_max", "wheel_load_min", "total_weight", "drive_weight")


def tonnes(request, **changes):
    values = checked(request, **changes).values
    return [values[name].value / 9.81 for name in LOADS]


def test_a_bridge_carries_its_trolley_by_the_lever_rule():
    # At a tenth of the span, the near side takes 0.9 · 25 + 8 t loaded, and the far side 0.1 · 5 + 8 t empty.
    bridge = changed(MASSES, bridge_mass=16, span=20, hook_approach=2)
    assert tonnes(bridge) == pytest.approx([30.5 / 2, 8.5 / 2, 41, 30.5])
    assert tonnes(bridge, wheels=8, drives=4) == pytest.approx([30.5 / 4, 8.5 / 4, 41, 30.5 / 2])
    assert tonnes(bridge, drives=1, driven_wheels=2)[3] == pytest.approx(41)


def test_a_trolley_shares_its_load_equally():
    assert tonnes(MASSES, mechanism="trolley") == pytest.approx([25 / 4, 5 / 4, 25, 25 / 2])


def test_the_brake_stops_the_loaded_side_downhill_and_before_the_wind():
    rolling = (0.005 * 35 + 0.5) / 157.5
    force = 300e3 * (0.2 / 9.81 + 0.01 - rolling) + 1e3
    wanted = force * 0.1575 * 0.9 / 19.06 + 0.031 * 0.2 / 0.1575 * 19.06
    assert value(DRIVE, "brake_torque", slope=1, wind_force=2) == pytest.approx(wanted)


def test_grease_is_for_both_halves_and_the_bolts_are_those_of_the_size():
    values = checked(GEAR_COUPLING).values
    names = ("grease_quantity", "coupling_bolts", "coupling_bolt_size", "bolt_torque")
    assert [values[name].value for name in names] == [0.08, 8, "M8", 36]


@pytest.mark.parametrize(("position", "litres"), [("B3", 1.6), ("B6", 3.0), ("B8", 2.0), ("VB", 2.7)])
def test_oil_follows_the_mounting_position(position, litres):
    assert value(GEARBOX, "oil_quantity", gearbox="RA38 i=4.9", mounting_position=position) == litres
