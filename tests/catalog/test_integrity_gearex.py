"""The GEARex tables, checked against each other."""

import pytest

from tests.catalog.tables import falls, grouped, keyed, marked, rises, rows

SIZES = keyed(rows("ktr-gearex", "sizes"), "size")
TYPES = keyed(rows("ktr-gearex", "types"), "coupling_type", "size")
RATINGS = keyed(rows("ktr-gearex", "ratings"), "size", "steel")
STANDARD = keyed([row for row in TYPES.values() if row["standard"] == "yes"], "size")


def test_each_type_runs_over_its_sizes():
    spans = dict.fromkeys(["FA", "FB", "FAB", "FH", "FR"], (10, 70))
    spans |= dict.fromkeys(["DA", "DB", "DAB"], (20, 120)) | dict.fromkeys(["DH", "DR"], (80, 120))
    assert set(TYPES) == {(kind, size) for kind, (low, high) in spans.items() for size in SIZES if low <= size <= high}
    assert [row["coupling_type"] for row in STANDARD.values()] == ["FA" if size <= 70 else "DA" for size in SIZES]


def test_flags_follow_the_type():
    for (kind, size), row in TYPES.items():
        assert (row["spacer"] == "yes") == kind.endswith("H") == (row["gap"] is None) == (row["length"] is None), row
        assert (row["rigid_hub"] == "yes") == kind.endswith("R") == (row["max_bore_2"] != SIZES[size]["max_bore"]), row
        assert (row["long_hubs"] == "yes") == kind.startswith("F"), row
        assert row["long_hubs"] == "no" or SIZES[size]["long_hub_length"] > SIZES[size]["hub_length"], row


def test_sizes_grow():
    for column in ("max_bore", "hub_length", "grease"):
        assert rises(SIZES.values(), column), column
    for column in ("pilot_bore", "bolt_torque", "axial", "radial"):
        assert rises(SIZES.values(), column, strictly=False), column
    assert {row["angular"] for row in SIZES.values()} == {0.5}
    for sizes in grouped(TYPES.values(), "coupling_type").values():
        assert all(rises(sizes, column) for column in ("outer_diameter", "max_bore_2", "mass"))
        assert falls(sizes, "n_max", strictly=False)


def test_bores_fit_the_body():
    for (_, size), row in TYPES.items():
        assert SIZES[size]["pilot_bore"] < SIZES[size]["max_bore"] <= row["max_bore_2"], row
        assert 0.42 <= row["max_bore_2"] / row["outer_diameter"] <= 0.64, row


def test_length_is_two_hubs_and_the_gap():
    odd = [
        row
        for row in TYPES.values()
        if row["spacer"] == "no" and row["length"] != 2 * SIZES[row["size"]]["hub_length"] + row["gap"]
    ]
    assert odd == marked("ktr-gearex", "types", "length")


def test_one_reversed_hub_gives_the_mean_gap():
    for (kind, size), row in TYPES.items():
        if kind.endswith("AB"):
            assert 2 * row["gap"] == TYPES[f"{kind[0]}A", size]["gap"] + TYPES[f"{kind[0]}B", size]["gap"], row


def test_torque_rises_with_size_and_steel():
    assert all(rises(sizes, "T_KN") for sizes in grouped(RATINGS.values(), "steel").values())
    for size, row in SIZES.items():
        torque = RATINGS[size, "standard"]["T_KN"]
        assert 1.64 <= RATINGS[size, "42CrMo4"]["T_KN"] / torque <= 1.81, size
        assert 6.3e-3 <= torque / row["max_bore"] ** 3 <= 7.7e-3, size


def test_inertia_suits_mass_and_diameter():
    for row in STANDARD.values():
        radius_of_gyration = 1000 * (row["inertia"] / row["mass"]) ** 0.5
        assert radius_of_gyration / row["outer_diameter"] == pytest.approx(0.355, abs=0.02), row


def test_types_without_their_own_mass_borrow_it_and_say_so():
    at_least = marked("ktr-gearex", "types", "mass", "at-least")
    assert at_least == [row for row in TYPES.values() if row["inertia"] is None]
    assert at_least == marked("ktr-gearex", "types", "n_max", "inferred")
    for (_, size), row in TYPES.items():
        assert (row["mass"], row["n_max"]) == (STANDARD[size]["mass"], STANDARD[size]["n_max"]), row
        assert row["inertia"] in (None, STANDARD[size]["inertia"]), row


def test_flanges_agree_with_the_couplings():
    for row in rows("ktr-gearex", "flanges"):
        assert row["outer_diameter"] == TYPES["FA", row["size"]]["outer_diameter"], row
        assert row["bolt_count"] == SIZES[row["size"]]["bolt_count"], row
        assert row["D2"] <= row["DA2"] < row["bolt_circle"] - row["bolt_hole"], row
        assert row["bolt_circle"] + row["bolt_hole"] < row["outer_diameter"], row
        assert row["bolt_hole"] > float(SIZES[row["size"]]["bolt_size"].removeprefix("M")), row


def test_a_bolt_size_has_one_torque():
    assert len(grouped(SIZES.values(), "bolt_size", "bolt_torque")) == len(grouped(SIZES.values(), "bolt_size"))


def test_factors_rise_with_duty():
    assert all(rises(rows("ktr-gearex", "start_factors"), column) for column in ("starts", "S_Z"))
    applications = keyed(rows("ktr-gearex", "applications"), "application")
    loads = [applications[load] for load in ("uniform", "light", "medium", "heavy", "very-heavy")]
    assert rises(loads, "S_B")
    assert {row["S_B"] for row in applications.values()} == {row["S_B"] for row in loads}
