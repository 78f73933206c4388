"""The catalogue as plain Python objects, loaded once and outside any timing."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import SimpleNamespace

FOLDER = Path(__file__).parents[2] / "catalog"


@cache
def table(name):
    with (FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [{key.split(" [")[0]: _figure(text) for key, text in row.items()} for row in csv.DictReader(file)]


def _figure(text):
    try:
        return float(text)
    except ValueError:
        return text or None


def joined(first, *others):
    rows = table(first)
    for other in map(table, others):
        shared = rows[0].keys() & other[0].keys()
        rows = [row | more for row in rows for more in other if all(row[key] == more[key] for key in shared)]
    return rows


def read_up(name, key, value, column, **exact):
    """The figure at the next higher tabulated key, or None past the end of the table."""
    rows = [row for row in table(name) if row[key] >= value and exact.items() <= row.items()]
    return min(rows, key=lambda row: row[key])[column] if rows else None


@cache
def built_in_rows():
    """Motors, gearboxes and couplings as flat rows, under the headings of a user's sheet."""
    motors = [row | {"designation": row["model"]} for row in table("motive/motors")]
    gearboxes = [
        row | {"designation": f"{row['size']} i={row['ratio']:g}", "low_speed_table": "no"}
        for row in joined("motovario/ratings", "motovario/sizes")
    ] + [
        row | {"designation": f"{row['input_type']}{row['number']:g} i={row['ratio']:g}", "low_speed_table": "yes"}
        for row in joined("r-series/inputs", "r-series/ratings", "r-series/sizes")
    ]
    couplings = [
        row
        | {"designation": f"GEARex {row['coupling_type']} {row['size']:g} {row['steel_suffix'] or ''}".strip()}
        | {"T_Kmax": 2 * row["T_KN"], "t_min": -20, "t_max": 80}
        for row in joined("ktr-gearex/types", "ktr-gearex/sizes", "ktr-gearex/ratings")
    ]
    return {"motor": motors, "gearbox": gearboxes, "coupling": couplings}


@dataclass(frozen=True)
class Catalogue:
    """Each list is sorted by mass."""

    wheelsets: list
    motors: list
    gearboxes: list
    couplings: list


def load(extra=None):
    """The built-in parts, and the flat rows of `extra` by slot."""
    rows = {slot: [*listed, *(extra or {}).get(slot, ())] for slot, listed in built_in_rows().items()}
    flanged = [row for row in rows["gearbox"] if row["frame_min"] is not None]
    lists = (_wheelsets(), map(_motor, rows["motor"]), map(_gearbox, flanged), map(_coupling, rows["coupling"]))
    return Catalogue(*(sorted(parts, key=lambda part: (part.mass, part.designation)) for parts in lists))


@cache
def _wheelsets():
    heads = {row["rail"]: row["head"] for row in table("detrans/rails")}
    name = "DNk-{housing}-{DK:g}-{variant}-{rim}-{wheel_fit}-M1-{journal}"
    rows = joined("detrans/masses", "detrans/variants", "detrans/sizes", "detrans/journals", "bearings-223/bearings")
    return [SimpleNamespace(**row, designation=name.format(**row), widest_rail=heads[row["max_rail"]]) for row in rows]


def _motor(row):
    speed = row["speed"]
    k = k_low = min(1, 1400 / speed)
    if speed < 1400:
        tabulated = read_up("r-series/speed_factors", "speed", speed, "speed")
        k_low = read_up("r-series/speed_factors", "speed", speed, "power_factor") * 1400 / tabulated
    return SimpleNamespace(**row, torque=9550 * row["power"] / speed, k=k, k_gain=k_low - k)


def _gearbox(row):
    bores = [float(bore) for bore in str(row["hollow_bores"] or 0).split(";")]
    bore_1, bore_2 = bores * 2 if len(bores) == 1 else bores
    f_t = read_up("r-series/ambient_factors", "ambient", row["thermal_ambient"], "f_t")
    gains = row["low_speed_table"] == "yes"
    return SimpleNamespace(**row, bore_1=bore_1, bore_2=bore_2, thermal_base=row["thermal_power"] / f_t, gains=gains)


def _coupling(row):
    return SimpleNamespace(**row)
