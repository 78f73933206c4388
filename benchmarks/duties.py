"""Seeded travel-drive requests. They are made up, with the proportions of workshop and steelworks cranes."""

import random
from itertools import islice

from benchmarks.peers import catalogue, loop
from benchmarks.peers.method import G, lightest

CAPACITIES = (3.2, 5, 8, 10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80)
SPANS = (10.5, 13.5, 16.5, 19.5, 22.5, 25.5, 28.5, 31.5)
SPEEDS = {"bridge": (25, 31.5, 40, 50, 63, 80, 100, 125), "trolley": (16, 20, 25, 31.5, 40, 50, 63)}
RAILS = ((60, "A45"), (100, "A55"), (160, "A65"), (250, "A75"), (450, "A100"), (float("inf"), "A120"))  # up to kN
USES = ((2, "L1"), (4, "L2"), (8, "L2"), (8, "L3"), (12, "L3"), (16, "L4"))  # hours a day, load spectrum
LAYOUTS = (
    *[{}] * 5,
    {"arrangement": "shaft-mounted"},
    {"arrangement": "any"},
    {"drives": 1, "driven_wheels": 2},
    {"drives": 4},
)


def duties(seed):
    """Without end, and never the same twice. Some have no design."""
    rng, seen = random.Random(seed), []
    while True:
        if (duty := _duty(rng)) not in seen:
            seen.append(duty)
            yield duty


def feasible_duties(seed, count):
    parts = catalogue.load()
    return list(islice((duty for duty in duties(seed) if lightest(loop.search, duty, parts)), count))


def _duty(rng):
    mechanism, capacity = rng.choice(("bridge", "bridge", "trolley")), rng.choice(CAPACITIES)
    trolley = round(capacity * rng.uniform(0.2, 0.4), 1)
    loads = {"capacity": capacity, "trolley_mass": trolley}
    most, least = G * (capacity + trolley) / 4, G * trolley / 4
    if mechanism == "bridge":
        span, approach = rng.choice(SPANS), rng.choice((1, 1.2, 1.6, 2))
        bridge = round(span * capacity**0.5 * rng.uniform(0.17, 0.28), 1)
        loads |= {"bridge_mass": bridge, "span": span, "hook_approach": approach}
        most = G * ((capacity + trolley) * (1 - approach / span) + bridge / 2) / 2
        least = G * (trolley * approach / span + bridge / 2) / 2
    if rng.random() < 0.5:
        loads = {"wheel_load_max": round(most), "wheel_load_min": round(least, 1)}
    hours, spectrum = rng.choice(USES)
    duty = {"mechanism": mechanism, "speed": rng.choice(SPEEDS[mechanism]), **loads}
    duty |= {"rail": next(rail for limit, rail in RAILS if most <= limit), "hours_per_day": hours}
    duty |= {"days_per_year": rng.choice((200, 250, 300)), "years": rng.choice((10, 15, 20)), "load_spectrum": spectrum}
    options = {
        "acceleration": rng.choice((0.1, 0.15, 0.3)),
        "starts_per_hour": rng.choice((10, 40, 50)),
        "ambient_temperature": rng.choice((20, 40, 45)),
        "wind_force": round(least * rng.uniform(0.02, 0.15), 1),
        "slope": 0.2,
    }
    return duty | rng.choice(LAYOUTS) | {key: value for key, value in options.items() if rng.random() < 0.15}
