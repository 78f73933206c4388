"""Longer catalogues for measuring growth. Every row is made up: a built-in part with its figures scattered."""

import csv
import random
from itertools import cycle, islice

from benchmarks.peers.catalogue import built_in_rows

# How far each figure may stray, as a share. The others (shafts, frames, options) keep their standard values.
SCATTER = {
    "motor": {"mass": 0.1, "power": 0.15, "speed": 0.015, "inertia": 0.15, "start_torque_ratio": 0.1},
    "gearbox": {"mass": 0.1, "ratio": 0.08, "rated_torque": 0.1, "efficiency": 0.015, "thermal_power": 0.1},
    "coupling": {"mass": 0.1, "T_KN": 0.15, "T_Kmax": 0.1, "max_bore": 0.06, "n_max": 0.1},
}
KEPT = {
    "motor": "poles frame shaft",
    "gearbox": "output_shaft output_length hollow_bores frame_min frame_max max_input_speed thermal_ambient "
    "low_speed_table input_type",
    "coupling": "pilot_bore t_min t_max hub_length coupling_type steel standard spacer rigid_hub",
}


def rows(slot, count, seed=1):
    rng, made = random.Random(f"{slot} {seed}"), []
    for number, model in enumerate(islice(cycle(built_in_rows()[slot]), count)):
        row = {"designation": f"Synthetic {slot} {number}"} | {name: model.get(name) for name in KEPT[slot].split()}
        for name, share in SCATTER[slot].items():
            row[name] = float(f"{model[name] * rng.uniform(1 - share, 1 + share):.5g}")
        made.append(row)
    return made


def times(factor):
    """The rows that make the motors, gearboxes and couplings `factor` times as many."""
    return {slot: rows(slot, (factor - 1) * len(listed)) for slot, listed in built_in_rows().items()}


def write(extra, folder):
    """As the `catalog` argument of `cranedrive.solve`."""
    paths = {slot: str(folder / f"{slot}-{len(listed)}.csv") for slot, listed in extra.items()}
    for slot, listed in extra.items():
        with open(paths[slot], "w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, listed[0])
            writer.writeheader()
            writer.writerows(listed)
    return paths
