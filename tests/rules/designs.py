"""One named design for each problem, with room to spare on most rules. The parts in made_up/ are no maker's."""

from pathlib import Path

import cranedrive
from tests.duties import BRIDGE

MADE_UP = {
    "motor": str(Path(__file__).parent / "made_up" / "motors.csv"),
    "coupling": str(Path(__file__).parent / "made_up" / "couplings.csv"),
}

WHEEL_315 = "DNk-X3-315-ZKB1-OB-H-M1-A3"
WHEELSET = BRIDGE | {"problem": "wheelset", "parts": {"wheelset": WHEEL_315}}
GEAR_COUPLING = {
    "problem": "gear-coupling", "torque": 1000, "speed": 250, "shaft_1": 50, "shaft_2": 60, "service_factor": 1.25,
    "starts_per_hour": 20, "parts": {"coupling": "GEARex FA 15"},
}  # fmt: skip
GEARBOX = {
    "problem": "gearbox", "output_torque": 100, "input_speed": 1400, "output_speed": 285, "load_class": "B",
    "hours_per_day": 8, "starts_per_hour": 8, "parts": {"gearbox": "RA28 i=4.9"},
}  # fmt: skip
ELASTIC = {
    "problem": "engine-coupling", "power": 30, "speed": 1500, "flywheel": 10, "shaft": 40,
    "parts": {"engine_coupling": 'BoWex-ELASTIC 65 HE 50Sh 10"'},
}  # fmt: skip
FLE_PA = ELASTIC | {"parts": {"engine_coupling": 'BoWex 65 FLE-PA 10"'}}
MONOLASTIC = ELASTIC | {"parts": {"engine_coupling": 'MONOLASTIC 65 65Sh 10"'}}
DRIVE = BRIDGE | {
    "problem": "travel-drive",
    "parts": {"wheelset": WHEEL_315, "coupling": "GEARex FA 15", "gearbox": "B103 i=19.06", "motor": "132MB-4"},
}


def changed(request, **changes):
    """A change to None removes the key, and one named after a slot names its part."""
    slots = {"wheelset", "coupling", "gearbox", "motor", "engine_coupling"}
    parts = request.get("parts", {}) | {key: changes.pop(key) for key in slots & changes.keys()}
    merged = request | changes | {"parts": {slot: part for slot, part in parts.items() if part}}
    return {key: value for key, value in merged.items() if value is not None}


def checked(request, **changes):
    request = changed(request, **changes)
    own = {slot: MADE_UP[slot] for slot, part in request["parts"].items() if part.startswith("made-up")}
    return cranedrive.check(request, catalog=own)


def check_of(result, rule):
    return next((check for check in result.checks if check.rule == rule), None)


def value(request, name, **changes):
    return checked(request, **changes).values[name].value


SHAFT_MOUNTED = changed(
    DRIVE, arrangement="shaft-mounted", coupling=None, wheelset="DNk-X3-315-ZKB1-OB-H-M1-B4", gearbox="B123 i=18.58"
)
