"""The Motive motor table, checked against itself and against what an induction motor can be."""

import re
from itertools import pairwise

from tests.catalog.tables import grouped, marked, rises, rows

MOTORS = rows("motive", "motors")


def test_the_model_names_frame_and_poles():
    for row in MOTORS:
        assert re.fullmatch(rf"{row['frame']:g}[A-Z]+-{row['poles']:g}", row["model"]), row


def test_speed_lies_just_below_synchronous_at_50_hz():
    for row in MOTORS:
        slip = 1 - row["speed"] * row["poles"] / 6000
        assert 0.009 < slip < (0.11 if row["power"] < 4 else 0.06), row


def test_a_frame_has_one_shaft():
    assert len(grouped(MOTORS, "frame", "shaft")) == len(grouped(MOTORS, "frame"))
    assert rises(sorted(MOTORS, key=lambda row: row["frame"]), "shaft", strictly=False)


def test_a_larger_motor_is_heavier_and_no_weaker():
    for motors in grouped(MOTORS, "poles").values():
        assert rises(sorted(motors, key=lambda row: (row["frame"], row["power"])), "mass")
    for motors in grouped(MOTORS, "poles", "frame").values():
        assert all(rises(motors, column) for column in ("power", "inertia")), motors


def test_added_rotor_inertia_is_paid_for_in_mass():
    # The rotor is a solid cylinder whose radius cannot pass 0.7 of the shaft height.
    odd = [
        larger
        for motors in grouped(MOTORS, "poles", "frame").values()
        for smaller, larger in pairwise(motors)
        if larger["mass"] - smaller["mass"]
        < 2 * (larger["inertia"] - smaller["inertia"]) / (0.7e-3 * larger["frame"]) ** 2
    ]
    assert odd == marked("motive", "motors", "mass")


def test_inertia_and_starting_torque_are_plausible():
    for row in MOTORS:
        radius_of_gyration = 1000 * (row["inertia"] / row["mass"]) ** 0.5
        assert 0.12 <= radius_of_gyration / row["frame"] <= 0.27, row
        assert 1.5 <= row["start_torque_ratio"] <= 3.5, row
