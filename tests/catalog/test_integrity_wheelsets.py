"""The Detrans tables, their bearings and their keys, checked against each other."""

from itertools import pairwise
from math import pi
from statistics import median

import pytest

from tests.catalog.tables import falls, grouped, keyed, marked, rises, rows

SIZES = keyed(rows("detrans", "sizes"), "DK")
VARIANTS = keyed(rows("detrans", "variants"), "DK", "variant")
MASSES = keyed(rows("detrans", "masses"), "DK", "variant", "housing", "wheel_fit", "rim")
JOURNALS = keyed(rows("detrans", "journals"), "DK", "journal_type")
RAILS = keyed(rows("detrans", "rails"), "rail")
C1 = keyed(rows("detrans", "c1"), "DK", "speed")
C2 = keyed(rows("detrans", "c2"), "load_spectrum", "T_class")
BEARINGS = keyed(rows("bearings-223", "bearings"), "bearing")
KEYS = rows("din-6885", "keys")
DOUBTFUL_MASSES = marked("detrans", "masses", "mass")
SOUND_MASSES = [row for row in MASSES.values() if row not in DOUBTFUL_MASSES]


@pytest.mark.parametrize("column", ["DK", "P_max", "bearing", "C", "D1", "L1", "bearing_seat"])
def test_sizes_grow(column):
    assert rises(SIZES.values(), column)


def test_permissible_load_is_7_2_mpa_on_the_largest_rail():
    odd = [
        row
        for row in VARIANTS.values()
        if abs(row["P_dop"] - 7.2 * row["DK"] * RAILS[row["max_rail"]]["b_ef"] / 1000) >= 1
    ]
    assert odd == marked("detrans", "variants", "P_dop")
    assert all(row["P_dop"] < SIZES[row["DK"]]["P_max"] for row in VARIANTS.values())


def test_the_rail_fits_the_tread_and_the_tread_fits_the_wheel():
    for row in VARIANTS.values():
        size = SIZES[row["DK"]]
        assert RAILS[row["max_rail"]]["head"] + 10 <= row["B1"] <= row["B"] - 30, row
        assert row["B"] < 2 * size["C"], row
        assert 25 <= size["D1"] - row["DK"] <= 50, row


def test_effective_rail_width_is_the_head_less_its_corners():
    for name, row in RAILS.items():
        assert 6 <= row["head"] - row["b_ef"] <= 19, row
        if name.startswith(("A", "SD", "KR")) or "x" in name:
            assert row["head"] == float(name.lstrip("ASDKR").split("x")[0]), row


def test_housings_of_a_size_are_equally_long():
    odd = []
    for diameter, housings in grouped(rows("detrans", "housings"), "DK").items():
        assert [row["housing"] for row in housings] == ["X1", "X2", "X3"]
        assert housings[0]["A1"] < housings[2]["A1"] < housings[1]["A1"]
        assert all(SIZES[diameter]["C"] < row["L2"] < SIZES[diameter]["L1"] for row in housings)
        odd += [row for row in housings if abs(row["L2"] - housings[0]["L2"]) > 3]
    assert odd == marked("detrans", "housings", "L2")
    assert all(rises(sizes, "A1") for sizes in grouped(rows("detrans", "housings"), "housing").values())


def test_c1_falls_with_speed_and_rises_with_diameter():
    assert all(falls(speeds, "C1") for speeds in grouped(C1.values(), "DK").values())
    assert all(rises(wheels, "C1", strictly=False) for wheels in grouped(C1.values(), "speed").values())


def test_c1_is_one_falling_curve_of_wheel_rpm():
    curve = [(row["speed"] / (pi * row["DK"] / 1000), row["C1"]) for row in C1.values()]
    for rpm, factor in curve:
        # Speeds and diameters are rounded preferred numbers, so one step of the curve is up to 5 % wide.
        assert all(factor == other for other_rpm, other in curve if abs(other_rpm / rpm - 1) < 0.05), rpm
        assert all(factor >= other for other_rpm, other in curve if other_rpm > rpm), rpm


def test_c1_has_no_gaps():
    speeds = sorted({speed for _, speed in C1})
    assert set(grouped(C1.values(), "DK")) == set(SIZES)
    for table in grouped(C1.values(), "DK").values():
        rated = [row["speed"] for row in table]
        assert rated == [speed for speed in speeds if rated[0] <= speed <= rated[-1]]


@pytest.mark.parametrize(
    ("diameter", "speed", "spectrum", "t_class", "c1", "c2"),
    [
        (315, 80, "L2", "T6", 0.87, 1.12),
        (315, 31.5, "L2", "T6", 1.0, 1.12),
        (800, 125, "L4", "T8", 0.94, 0.8),
        (500, 80, "L4", "T9", 0.94, 0.8),
    ],
)
def test_factors_are_those_of_the_worked_examples(diameter, speed, spectrum, t_class, c1, c2):
    assert (C1[diameter, speed]["C1"], C2[spectrum, t_class]["C2"]) == (c1, c2)


def test_classes_adjoin_and_double():
    for lower, upper in pairwise(rows("detrans", "classes")):
        assert upper["hours_from"] == lower["hours_to"] + 1
        assert upper["hours_to"] == pytest.approx(2 * lower["hours_to"], rel=0.02)


def test_harder_duty_raises_the_group_and_never_c2():
    assert len(C2) == 4 * len(rows("detrans", "classes"))
    for (spectrum, t_class), row in C2.items():
        assert row["group"] == f"M{min(max(int(spectrum[1]) + int(t_class[1]) - 2, 1), 8)}", row
    for column in ("load_spectrum", "T_class"):
        assert all(falls(line, "C2", strictly=False) for line in grouped(C2.values(), column).values())


def test_housings_differ_by_one_mass_a_size():
    odd = []
    for (diameter, _), table in grouped(MASSES.values(), "DK", "housing").items():
        savings = [MASSES[diameter, r["variant"], "X1", r["wheel_fit"], r["rim"]]["mass"] - r["mass"] for r in table]
        rounding = 0.5 if diameter <= 315 else 1
        odd += [row for row, saving in zip(table, savings, strict=True) if abs(saving - median(savings)) > rounding]
    assert [row for row in odd if row not in DOUBTFUL_MASSES] == []


def test_a_version_comes_in_all_three_housings():
    versions = grouped(MASSES.values(), "DK", "variant", "wheel_fit", "rim").values()
    assert [row for version in versions if len(version) != 3 for row in version if row not in DOUBTFUL_MASSES] == []
    assert all((*variant, "X1", fit, "OB") in MASSES for variant in VARIANTS for fit in "HW")


def test_flanges_and_a_keyed_hub_add_mass():
    for rims in grouped(SOUND_MASSES, "DK", "variant", "housing", "wheel_fit").values():
        assert falls(sorted(rims, key=lambda row: row["rim"] == "BO"), "mass", strictly=False), rims
        assert rims[-1]["mass"] == pytest.approx(rims[0]["mass"], rel=0.065), rims
    for fits in grouped(SOUND_MASSES, "DK", "variant", "housing", "rim").values():
        assert rises(sorted(fits, key=lambda row: row["wheel_fit"]), "mass"), fits


def test_a_wider_tread_in_the_same_wheel_removes_mass():
    family_a = [row for row in SOUND_MASSES if row["variant"].startswith("ZKA")]
    for variants in grouped(family_a, "DK", "housing", "wheel_fit", "rim").values():
        assert rises([VARIANTS[row["DK"], row["variant"]] for row in variants], "B1")
        assert falls(variants, "mass"), variants


def test_mass_rises_with_diameter():
    assert all(
        rises(line, "mass") for line in grouped(MASSES.values(), "variant", "housing", "wheel_fit", "rim").values()
    )


def test_bearings_fit_their_seats_and_grow():
    assert [row["bearing"] for row in SIZES.values()] == list(BEARINGS)
    for size in SIZES.values():
        assert size["bearing_seat"] == BEARINGS[size["bearing"]]["bearing_bore"] == 5 * int(size["bearing"][-2:])
    assert rises(BEARINGS.values(), "bearing_rating")
    for row in BEARINGS.values():
        assert row["bearing_rating"] == pytest.approx(0.19 * row["bearing_bore"] ** 1.75, rel=0.1), row


def test_journals_pass_through_the_bearing():
    assert set(JOURNALS) == {(diameter, kind) for diameter in SIZES for kind in "ABC"}
    for (diameter, kind), row in JOURNALS.items():
        assert row["journal"].startswith(kind)
        assert 0.68 <= row["journal_diameter"] / SIZES[diameter]["bearing_seat"] <= 0.95, row
    for sizes in grouped(JOURNALS.values(), "journal_type").values():
        assert all(rises(sizes, column, strictly=False) for column in ("journal", "journal_diameter", "journal_length"))


def test_keyed_journals_carry_the_din_6885_key():
    for row in JOURNALS.values():
        if row["journal_type"] != "C":
            (key,) = (key for key in KEYS if key["shaft_over"] < row["journal_diameter"] <= key["shaft_to"])
            assert row["journal_profile"] == f"{key['width']:g}x{key['height']:g}", row


def test_splined_journals_match_journal_b_and_their_own_teeth():
    for diameter in SIZES:
        spline, plain = JOURNALS[diameter, "C"], JOURNALS[diameter, "B"]
        reference, module, teeth = (float(item) for item in spline["journal_profile"].removeprefix("W").split("x"))
        assert reference == spline["journal_diameter"] == plain["journal_diameter"]
        assert spline["journal_length"] == plain["journal_length"]
        assert 1 <= reference / module - teeth <= 2, spline


def test_keys_cover_every_shaft_and_grow():
    assert all(lower["shaft_to"] == upper["shaft_over"] for lower, upper in pairwise(KEYS))
    assert rises(KEYS, "width")
    assert rises(KEYS, "height", strictly=False)
    assert rises(KEYS, "shaft_depth", strictly=False)
    for key in KEYS:
        assert key["height"] <= key["width"], key
        assert 0.57 <= key["shaft_depth"] / key["height"] <= 0.65, key
