"""ELASTIC 65 HE 50 Sh: T_KN 400, T_Kmax 1200, T_KW 120 N·m, 2200 N·m/rad, ψ = 0.8. FLE-PA 65: 650 and 1600 N·m."""

from math import pi, sqrt

from tests.rules.designs import ELASTIC, FLE_PA, MONOLASTIC, changed
from tests.rules.pairs import at_least, at_most, between, step

KW_A_NM = 1500 / 9550
J_A, J_L = 1 + 0.0377, 0.5 + 0.0064  # with the coupling's own
M_A, M_L = J_L / (J_A + J_L), J_A / (J_A + J_L)
RESONANCE = 60 * sqrt(2200 * (1 / J_A + 1 / J_L)) / (2 * pi) / 2  # rpm: four cylinders fire twice a revolution
V_R = 2 * pi / 0.8
MAGNIFICATION = sqrt((V_R**2 + 1) / (V_R**2 * (1 - (1500 / RESONANCE) ** 2) ** 2 + 1))
SOFT_FLE_PA_RESONANCE = 60 * sqrt(110_000 * (1 / 1.0065 + 1 / 0.5044)) / (2 * pi) / 2

MASSES = {"engine_inertia": 1, "load_inertia": 0.5, "cylinders": 4}
TWO_MASSES = changed(ELASTIC, **MASSES)
HEW = changed(ELASTIC, flywheel=None, driving_shaft=50, engine_coupling="BoWex-ELASTIC 65 HEW 50Sh")
HEG = changed(ELASTIC, shaft=None, engine_coupling='BoWex-ELASTIC G 65 HEG 50Sh 10"')
HE_ZS = changed(ELASTIC, engine_coupling='BoWex-ELASTIC G 65 HE-ZS 50Sh 10"')
THREE_BOLTS = changed(ELASTIC, flywheel=None, engine_coupling="MONOLASTIC 32 65Sh")
ELEVEN = changed(ELASTIC, flywheel=11.5, engine_coupling='BoWex-ELASTIC 65 HE 50Sh 11 1/2"')
FLANGE, HUB, RATED, PEAK = (f"engine_coupling.{name}" for name in ("flange", "hub", "rated_torque", "peak_torque"))
PASSAGE, VIBRATION = "engine_coupling.resonance_passage", "engine_coupling.vibratory_torque"
DAMPING, MISALIGNMENT = "engine_coupling.damping_power", "engine_coupling.misalignment"


def torque_that_heats(watts):
    """At 50 Hz."""
    return sqrt(watts * 2 * 2200 / (0.8 * 50))


PAIRS = [
    between(FLANGE, ELASTIC, "flywheel", 10, 11.5),
    between(FLANGE, ELEVEN, "engine_housing", "SAE 4", "SAE 5"),  # 352.42 mm in 361.95 and 314.33
    between(FLANGE, ELASTIC, "engine_housing", "SAE 4", "SAE 5", "warn"),  # 314.32 mm
    at_most(FLANGE, HEW, "driving_shaft", 75),
    between(FLANGE, THREE_BOLTS, "three_bolt_circle", 125, 140),
    between(
        FLANGE,
        changed(THREE_BOLTS, engine="Kubota Super 5"),
        "engine_coupling",
        "MONOLASTIC 28 65Sh",
        "MONOLASTIC 32 65Sh",
    ),
    between(
        FLANGE,
        changed(FLE_PA, flywheel=None, engine_coupling="BoWex 48 FLE-PA Ø165"),
        "engine",
        "Hatz 2M41",
        "Hatz Z788",
    ),
    at_most(HUB, ELASTIC, "shaft", 65),
    at_least(HUB, FLE_PA, "shaft", 30),
    between(HUB, changed(FLE_PA, shaft=None), "spline", "SAE 16/32 z23", "SAE 16/32 z27"),
    step(HUB, ELASTIC, {}, {"shaft": None, "spline": "SAE 16/32 z23"}, "warn"),
    step(HUB, changed(HE_ZS, shaft=45), {}, {"shaft": None, "spline": "DIN 5480 50x2x24"}),
    between(HUB, HEG, "cardan_flange", "5C", "6C"),
    step(HUB, HEG, {"cardan_flange": "5C"}, {"shaft": 40}),
    at_most(RATED, ELASTIC, "power", 400 * KW_A_NM),
    at_most(RATED, changed(ELASTIC, ambient_temperature=70), "power", 400 / 1.2 * KW_A_NM),
    at_most(RATED, changed(FLE_PA, application="concrete-mixer"), "power", 650 / 1.3 * KW_A_NM),
    at_most(RATED, changed(MONOLASTIC, service_factor=1.5), "power", 600 / 1.5 * KW_A_NM),
    at_most(RATED, ELASTIC, "ambient_temperature", 80),
    at_most("engine_coupling.power", FLE_PA, "power", 90, "warn"),
    at_most("engine_coupling.power", MONOLASTIC, "power", 100, "warn"),
    at_most(PEAK, ELASTIC, "peak_torque", 1200 / 1.8),
    at_most(
        PEAK, changed(ELASTIC, shock="heavy", starts_per_hour=10, ambient_temperature=61), "peak_torque", 1200 / 4.5
    ),
    at_most(PEAK, TWO_MASSES, "peak_torque", 1200 / (1.8 * M_A)),
    at_most(PEAK, TWO_MASSES, "load_peak_torque", 1200 / (1.8 * M_L)),
    at_most(PEAK, changed(FLE_PA, shock="heavy", starts_per_hour=200), "peak_torque", 1600),
    between(PEAK, changed(ELASTIC, power=10), "starts_per_hour", 119.99, 120),
    at_least("engine_coupling.resonance", TWO_MASSES, "speed_min", sqrt(2) * RESONANCE),
    at_most("engine_coupling.resonance", changed(FLE_PA, **MASSES), "speed_max", SOFT_FLE_PA_RESONANCE / sqrt(2)),
    at_most(PASSAGE, TWO_MASSES, "exciting_torque", 1200 / (M_A * V_R)),
    step(PASSAGE, TWO_MASSES, {"exciting_torque": 50}, {"vibratory_torque": 50}, "warn"),
    at_most(VIBRATION, ELASTIC, "vibratory_torque", 120),
    at_most(VIBRATION, changed(ELASTIC, ambient_temperature=80), "vibratory_torque", 120 / 1.6),
    at_most(VIBRATION, TWO_MASSES, "exciting_torque", 120 / (M_A * MAGNIFICATION)),
    at_most(DAMPING, TWO_MASSES, "vibratory_torque", torque_that_heats(45)),
    at_most(DAMPING, changed(TWO_MASSES, ambient_temperature=61), "vibratory_torque", torque_that_heats(15)),
    at_most("engine_coupling.speed", ELASTIC, "speed_max", 4500),
    at_most("engine_coupling.temperature", ELASTIC, "ambient_temperature", 80),
    at_least("engine_coupling.temperature", ELASTIC, "ambient_temperature", -40),
    step("engine_coupling.temperature", ELASTIC, {}, {"ambient_temperature": -40.01, **MONOLASTIC["parts"]}),
    at_most("engine_coupling.temperature", FLE_PA, "ambient_temperature", 130),
    at_most(MISALIGNMENT, ELASTIC, "axial_misalignment", 2),
    at_most(MISALIGNMENT, changed(ELASTIC, ambient_temperature=80), "radial_misalignment", 1.5),
    at_most(MISALIGNMENT, changed(ELASTIC, speed_max=3000), "radial_misalignment", 1.5 / sqrt(2)),
    at_most(MISALIGNMENT, changed(ELASTIC, speed=100, power=1), "radial_misalignment", 4.7),
    at_most(MISALIGNMENT, ELASTIC, "angular_misalignment", 0.75),
    at_most(MISALIGNMENT, changed(ELASTIC, speed_max=1501), "angular_misalignment", 0.4),
    at_most(MISALIGNMENT, changed(ELASTIC, angular_misalignment=0.1), "speed_max", 3000),
    at_most(MISALIGNMENT, changed(MONOLASTIC, radial_misalignment=0.6), "speed_max", 2200),
    at_most("engine_coupling.start_misalignment", ELASTIC, "start_radial_misalignment", 4.7),
    at_most("engine_coupling.start_misalignment", ELASTIC, "start_angular_misalignment", 1.5),
    step("engine_coupling.atex", changed(ELASTIC, atex=True), {}, FLE_PA["parts"]),
    between("engine_coupling.family", ELASTIC, "family", "ELASTIC", "FLE-PA"),
    between("engine_coupling.design", ELASTIC, "design", "HE", "HE-ZS"),
    between("engine_coupling.hardness", ELASTIC, "hardness", 50, 40),
    between("engine_coupling.hardness", FLE_PA, "hardness", None, 50),
    between("engine_coupling.spacer", HE_ZS, "spacer_length", 140, 180),
]
