"""What a request or a catalogue leaves open is said, and is never a way round a limit."""

import pytest

import cranedrive
from tests.rules.designs import DRIVE, ELASTIC, FLE_PA, GEAR_COUPLING, GEARBOX, changed, check_of, checked

NO_SPEED = changed(ELASTIC, power=None, speed=None, torque=200)
TWO_MASSES = changed(ELASTIC, engine_inertia=1, load_inertia=0.5, cylinders=4)
TROLLEY = changed(DRIVE, mechanism="trolley", wind_force=1)
MOTOVARIO = changed(GEARBOX, gearbox="B103 i=19.06")
WARNINGS = [  # its words, a request without it, and the change that brings it
    ("an empty one slips sooner", TROLLEY, {"wheel_load_min": None}),
    ("below the maker's 1.5", DRIVE, {"coupling_service_factor": 1.49}),
    ("cannot make 4 running hours", changed(DRIVE, minutes_per_hour=10), {"minutes_per_hour": 9}),
    ("not derated", changed(DRIVE, ambient_temperature=40), {"ambient_temperature": 41}),
    ("Only the couplings are checked for ATEX", DRIVE, {"atex": True}),
    ("needs a double output shaft", DRIVE, {"drives": 1, "driven_wheels": 2}),
    ("skewing", DRIVE, {"drives": 3}),
    ("checked at the 72 m/min", changed(DRIVE, speed=73), {"speed": 72}),
    ("past the last class", changed(DRIVE, hours_per_day=5, years=100), {"days_per_year": 201}),
    ("thermal rating is used as it is", changed(MOTOVARIO, input_speed=1500), {"input_speed": 1501}),
    ("load on the output shaft is not checked", changed(GEARBOX, radial_load=100), MOTOVARIO["parts"]),
    ("no radial offset", GEAR_COUPLING, {"coupling": "GEARex FR 15"}),
    (
        "listed for standard hubs only",
        changed(GEAR_COUPLING, coupling="GEARex FB 15", shaft_gap=15),
        {"long_hubs": True},
    ),
    (
        "below the catalogue's start factor",
        changed(GEAR_COUPLING, coupling_start_factor=1.2),
        {"coupling_start_factor": 1.1},
    ),
    ("Torsional vibration is not checked", TWO_MASSES, {"cylinders": None}),
    ("If it idles", changed(TWO_MASSES, speed_min=800), {"speed_min": None}),
    ("meant for a hydraulic pump", changed(FLE_PA, application="mobile-crane"), {"application": None}),
    ("misalignment is not checked in full", changed(ELASTIC, radial_misalignment=1), FLE_PA["parts"]),
    ("very thin", changed(ELASTIC, shaft=17), {"shaft": 16.9}),  # 191 N·m is 200 MPa on 16.94 mm
]


@pytest.mark.parametrize(("words", "quiet", "change"), WARNINGS, ids=[words for words, _, _ in WARNINGS])
def test_a_warning_comes_only_with_its_cause(words, quiet, change):
    assert words not in " ".join(checked(quiet).warnings)
    assert words in " ".join(checked(quiet, **change).warnings)


@pytest.mark.parametrize(("key", "best"), [("radial_misalignment", 4.7), ("angular_misalignment", 0.75)])
def test_leaving_out_the_speed_does_not_hide_an_offset_that_no_speed_allows(key, best):
    verdicts = [
        check_of(checked(NO_SPEED, **{key: each}), "engine_coupling.misalignment").verdict
        for each in (best, best + 0.01)
    ]
    assert verdicts == ["not-checked", "fail"]


def test_heat_does_not_lift_the_damping_limit_of_a_coupling_rated_at_60_degrees_only(tmp_path):
    sheet = tmp_path / "couplings.csv"
    sheet.write_text(
        "designation,family,flange,T_KN,max_bore,C_dyn,psi,P_KW_60,mass\nmade-up,ELASTIC,10,900,65,2200,0.8,45,7\n"
    )

    def verdict(torque):
        request = changed(TWO_MASSES, engine_coupling="made-up", ambient_temperature=70, vibratory_torque=torque)
        return check_of(
            cranedrive.check(request, catalog={"engine_coupling": str(sheet)}), "engine_coupling.damping_power"
        ).verdict

    assert (verdict(70), verdict(71)) == ("not-checked", "fail")  # 45 W at 50 Hz is 70.4 N·m
