"""The drive of the 80 m/min bridge: motor 132MB-4 (9.2 kW, 1470 rpm, 0.031 kg·m²), B103 i = 19.06 (η = 0.9), 315 mm."""

from dataclasses import replace
from math import pi

from tests.rules import limits_engine_coupling
from tests.rules.designs import DRIVE, SHAFT_MOUNTED, changed
from tests.rules.limits_gear_coupling import coupling_pairs
from tests.rules.limits_wheelset import wheel_pairs
from tests.rules.pairs import at_least, at_most, between, step

MOTOR_TORQUE = 9550 * 9.2 / 1470
GAIN = 19.06 * 0.9
T_N = MOTOR_TORQUE * GAIN
RESISTANCE = 2 / 315 * (0.005 * 70 / 2 + 0.5) + 0.003
RUNNING = 300e3 * RESISTANCE * 0.1575  # two wheels of 150 kN are on the loaded side
LOAD_AT_UNIT_ACCELERATION = 300e3 / 9.81 * 0.1575 / GAIN  # at the motor, as is the next
ROTOR_AT_UNIT_ACCELERATION = 0.031 * 19.06 / 0.1575
SPARE = 1.5 * MOTOR_TORQUE - RUNNING / GAIN
STARTING_POWER = 2 * (RUNNING / GAIN + 0.2 * (LOAD_AT_UNIT_ACCELERATION + ROTOR_AT_UNIT_ACCELERATION)) * 1470 / 9550
GEARBOX_RATING = 1400 * 1400 / 1470

ENGINE_KEYS = {"power", "speed", "service_factor", "starts_per_hour", "peak_torque", "speed_min", "speed_max"}
ENGINE_KEYS |= {"axial_misalignment", "radial_misalignment", "angular_misalignment"}
RENAMED = {key: f"engine_{key}" for key in ENGINE_KEYS} | {"design": "engine_coupling_design"}


def on_the_crane(request):
    """An engine-coupling request, as the diesel of this crane."""
    renamed = {RENAMED.get(key, key): value for key, value in request.items()}
    return renamed | DRIVE | {"parts": DRIVE["parts"] | request["parts"]}


DIESEL = on_the_crane(limits_engine_coupling.ELASTIC)
R_SERIES = changed(DRIVE, gearbox="RF28 i=9.85", motor="100LB-4", load_class="A", starts_per_hour=2)  # FS = 0.8
SMALL = changed(DRIVE, coupling="GEARex FA 10")  # bores 26 to 50 mm
FAST_COUPLING = changed(DRIVE, gearbox="RF28 i=1", coupling="GEARex DA 110")  # 1450 rpm

PAIRS = [
    *wheel_pairs(DRIVE),
    *coupling_pairs(DRIVE),
    *(
        replace(pair, inside=on_the_crane(pair.inside), outside=on_the_crane(pair.outside))
        for pair in limits_engine_coupling.PAIRS
    ),
    at_most("coupling.rated_torque", DRIVE, "coupling_service_factor", 2000 / (T_N * 1.2)),
    at_most("coupling.peak_torque", DRIVE, "torque_limit", 4000 / T_N),
    between("coupling.bore", SMALL, "wheelset", "DNk-X3-250-ZKB1-OB-H-M1-A2", "DNk-X3-315-ZKB1-OB-H-M1-A3"),
    between("coupling.bore", DRIVE, "gearbox", "RF28 i=9.85", "RF24 i=9.85"),  # shafts of 28 and 24 mm
    between("coupling.speed", FAST_COUPLING, "motor", "112MB-4", "112M-4"),  # 1448 and 1453 rpm
    at_least("coupling.key", DRIVE, "key_yield_strength", 2000 * 1.5 * T_N / (50 * (9 - 5.5) * 50) / 0.9),
    at_most("gearbox.rated_torque", DRIVE, "hours_per_day", 4),  # FS steps from 1.3 to 1.5
    at_least("gearbox.rated_torque", DRIVE, "max_utilisation", 100 * 1.3 * T_N / GEARBOX_RATING),
    at_most("gearbox.peak_torque", DRIVE, "torque_limit", 2 * GEARBOX_RATING / T_N),
    at_most("gearbox.thermal", DRIVE, "ambient_temperature", 40),  # 12.5 kW · 0.85 / 1.1 = 9.66, then 8.75
    at_least("gearbox.thermal", DRIVE, "max_utilisation", 100 * 9.2 / (12.5 / 1.1)),
    between("gearbox.input_speed", DRIVE, "motor", "made-up 3000", "made-up 3001"),
    between("gearbox.input_speed", R_SERIES, "motor", "made-up 1500", "made-up 1501", "warn"),
    between("gearbox.motor_frame", DRIVE, "motor", "160M-4", "180M-4"),
    between("gearbox.motor_frame", DRIVE, "motor", "80A-4", "71C-4"),
    between("gearbox.motor_frame", R_SERIES, "gearbox", "RC28 i=9.85", "RA28 i=9.85"),
    at_most("gearbox.radial_load", R_SERIES, "radial_load", 4000),
    at_most("gearbox.radial_load", changed(R_SERIES, drives=1, driven_wheels=2), "radial_load", 4000 * 2 / 3),
    at_most("gearbox.radial_load", changed(R_SERIES, load_class="C"), "radial_load", 4000 / 1.3, "warn"),
    at_most("gearbox.axial_load", R_SERIES, "axial_load", 800),
    at_most("drive.speed", DRIVE, "speed", 1470 / 19.06 * pi * 0.315 / 0.95),
    at_least("drive.speed", DRIVE, "speed", 1470 / 19.06 * pi * 0.315 / 1.05),
    at_most("motor.running_torque", DRIVE, "wind_force", 2 * (T_N - RUNNING) / 157.5),
    at_most("motor.running_torque", DRIVE, "slope", 100 * (T_N - RUNNING) / (300e3 * 0.1575)),
    at_most(
        "motor.starting_torque", DRIVE, "acceleration", SPARE / (LOAD_AT_UNIT_ACCELERATION + ROTOR_AT_UNIT_ACCELERATION)
    ),
    at_most(
        "motor.starting_torque",
        changed(DRIVE, torque_limit=3),  # the motor's own 2.6 is the lesser
        "acceleration",
        (SPARE + 1.1 * MOTOR_TORQUE) / (LOAD_AT_UNIT_ACCELERATION + ROTOR_AT_UNIT_ACCELERATION),
    ),
    at_most(
        "motor.starting_load",
        changed(DRIVE, motor="made-up no inertia"),
        "acceleration",
        SPARE / LOAD_AT_UNIT_ACCELERATION,
    ),
    at_least("drive.slip", DRIVE, "adhesion", 400 * (RESISTANCE + 0.2 / 9.81) / 2 / 50),
    at_most("drive.slip", DRIVE, "wind_force", 2 * 0.14 * 50 - 400 * (RESISTANCE + 0.2 / 9.81)),
    at_least("drive.slip", changed(DRIVE, mechanism="trolley"), "adhesion", 200 * (RESISTANCE + 0.2 / 9.81) / 2 / 50),
    step("drive.mounting", DRIVE, {}, {"wheelset": SHAFT_MOUNTED["parts"]["wheelset"]}),
    step("drive.mounting", SHAFT_MOUNTED, {}, {"wheelset": DRIVE["parts"]["wheelset"]}),
    step(
        "drive.mounting", SHAFT_MOUNTED, {}, {"gearbox": "B103 i=19.06"}
    ),  # bores of 45 and 50 mm, for a journal of 60
    step("drive.mounting", SHAFT_MOUNTED, {}, {"drives": 1, "driven_wheels": 2}),
    at_least("engine.power", DIESEL, "engine_power", STARTING_POWER / 0.85),
]
