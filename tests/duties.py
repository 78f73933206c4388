"""Requests that many tests start from: the four cranes of the wheelset catalogue's examples, and others."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"

_LIGHT_USE = {"hours_per_day": 4, "days_per_year": 200, "years": 10, "load_spectrum": "L2"}
BRIDGE = {"mechanism": "bridge", "speed": 80, "wheel_load_min": 50, "wheel_load_max": 150, "rail": "A65", **_LIGHT_USE}
TROLLEY = {"mechanism": "trolley", "speed": 31.5, "wheel_load_max": 160, "rail": "A75", **_LIGHT_USE}
MAGNET_BRIDGE = {
    "mechanism": "bridge",
    "speed": 125,
    "wheel_load_min": 250,
    "wheel_load_max": 350,
    "rail": "A100",
    "hours_per_day": 16,
    "days_per_year": 300,
    "years": 10,
    "load_spectrum": "L4",
    "lateral_force_ratio": 0.3,
}
MAGNET_TROLLEY = TROLLEY | {"speed": 80, "hours_per_day": 18, "days_per_year": 300, "years": 20, "load_spectrum": "L4"}
TEXTILE = {
    "problem": "gear-coupling",
    "power": 30,
    "speed": 250,
    "shaft_1": 70,
    "shaft_2": 65,
    "starts_per_hour": 9,
    "service_factor": 1.25,
    "peak_torque": 3581,
}
PUMP = {
    "problem": "engine-coupling",
    "family": "FLE-PA",
    "power": 90,
    "speed": 2200,
    "flywheel": 10,
    "shaft": 40,
    "application": "mobile-crane",
}
