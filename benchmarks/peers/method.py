"""The travel drive's rules as Python functions, for the inputs in `DEFAULTS` and `REQUIRED`.

A rule over several parts uses only arithmetic, comparisons, `&` and `|`, so it also takes NumPy columns.
"""

from math import pi
from typing import NamedTuple

from benchmarks.peers.catalogue import read_up, table

G = 9.81
IDLER_SHARE = 0.98
REQUIRED = {"mechanism", "speed", "rail", "hours_per_day", "days_per_year", "years", "load_spectrum"}
DEFAULTS = {
    **dict.fromkeys(("wheel_load_max", "wheel_load_min", "driven_wheels")),
    **dict.fromkeys(("capacity", "trolley_mass", "bridge_mass", "span", "hook_approach")),
    "wheels": 4,
    "drives": 2,
    "arrangement": "coupled",
    "lateral_force_ratio": 0.1,
    "acceleration": 0.2,
    "speed_tolerance": 5,
    "starts_per_hour": 25,
    "torque_limit": 1.5,
    "slope": 0,
    "wind_force": 0,
    "adhesion": 0.14,
    "ambient_temperature": 30,
}


class Design(NamedTuple):
    mass: float
    wheelset: object
    motor: object
    gearbox: object
    coupling: object  # None when the gearbox is shaft-mounted


def covers(request):
    return REQUIRED <= request.keys() <= REQUIRED | DEFAULTS.keys()


def lightest(search, request, catalogue):
    """The lighter of what `search` finds for each arrangement that the request allows, or None."""
    if not covers(request):
        raise ValueError(f"The peers do not model this request: {request}")
    wanted = request.get("arrangement", "coupled")
    duties = (Duty(request, each == "coupled") for each in ("coupled", "shaft-mounted") if wanted in (each, "any"))
    designs = (search(duty, catalogue) for duty in duties if duty.is_rated)
    return min(filter(None, designs), key=lambda design: design.mass, default=None)


class Duty:
    """A request in one arrangement, with everything that does not depend on the parts worked out once."""

    def __init__(self, request, coupled):
        for key, value in (DEFAULTS | request).items():
            setattr(self, key, value)
        self.coupled = coupled
        self.driven_wheels = self.driven_wheels or self.drives
        self.wheelsets_weighed = self.driven_wheels + IDLER_SHARE * (self.wheels - self.driven_wheels)
        self._find_loads()
        self._read_tables()
        self.slowest, self.fastest = (self.speed * (1 + sign * self.speed_tolerance / 100) for sign in (-1, 1))
        mountable = self.S_Z is not None if coupled else self.driven_wheels == self.drives
        self.is_rated = mountable and None not in (self.FS, self.f_t) and -20 <= self.ambient_temperature <= 60

    def _find_loads(self):
        bridge, wheels = self.mechanism == "bridge", self.wheels
        if self.capacity is None:
            most, least = self.wheel_load_max, self.wheel_load_min or self.wheel_load_max
            total = wheels * (most + least) / 2 if bridge else wheels * most
        else:
            lifted = self.capacity + self.trolley_mass
            total = G * (lifted + (self.bridge_mass if bridge else 0))
            most, least = G * lifted / wheels, G * self.trolley_mass / wheels
            if bridge:
                near = self.hook_approach / self.span
                most = G * (lifted * (1 - near) + self.bridge_mass / 2) / (wheels / 2)
                least = G * (self.trolley_mass * near + self.bridge_mass / 2) / (wheels / 2)
        self.most, self.least = most, least
        self.P_kek = (least + 2 * most) / 3 if bridge else most
        self.W = min(wheels * most / self.drives, total)
        self.W_s = total if bridge else wheels * least

    def _read_tables(self):
        hours = min(self.hours_per_day * self.days_per_year * self.years, 100_000)
        T_class = next(row for row in table("detrans/classes") if hours <= row["hours_to"])
        self.required_life = T_class["hours_from"]
        key = (self.load_spectrum, T_class["T_class"])
        self.C2 = next(row["C2"] for row in table("detrans/c2") if (row["load_spectrum"], row["T_class"]) == key)
        self.C1 = {row["DK"]: row["C1"] for row in reversed(table("detrans/c1")) if row["speed"] >= self.speed}
        self.head, self.b_ef = next((r["head"], r["b_ef"]) for r in table("detrans/rails") if r["rail"] == self.rail)
        load_class, self.S_B = ("B", 1.5) if self.load_spectrum in ("L1", "L2") else ("C", 2.0)
        factors = "r-series/service_factors"
        column = read_up(factors, "hours", self.hours_per_day, "hours")
        self.FS = read_up(factors, "starts", 2 * self.starts_per_hour, "FS", hours=column, load_class=load_class)
        self.f_t = read_up("r-series/ambient_factors", "ambient", self.ambient_temperature, "f_t")
        self.S_Z = read_up("ktr-gearex/start_factors", "starts", self.starts_per_hour, "S_Z")

    def design(self, w, m, g, c):
        couplings = self.driven_wheels * c.mass if c else 0
        return Design(self.wheelsets_weighed * w.mass + self.drives * (m.mass + g.mass) + couplings, w, m, g, c)

    def wheelset_passes(self, w):
        return (
            w.rim == "OB"
            and w.journal_type == ("A" if self.coupled else "B")
            and self.head <= w.widest_rail
            and self.most <= w.P_max
            and w.DK in self.C1
            and 1000 * self.P_kek / (w.DK * self.b_ef * self.C1[w.DK] * self.C2) < 7.2
            and self._bearing_life(w) >= self.required_life
            and (self.W_s * (self._resistance(w) + self.acceleration / G) + self.wind_force) / self.driven_wheels
            <= self.adhesion * self.least
        )

    def coupling_is_offered(self, c):
        return c.standard == "yes" and c.steel == "standard" and c.t_min <= self.ambient_temperature <= c.t_max

    def _bearing_life(self, w):
        horizontal = 0.6 * self.lateral_force_ratio * self.P_kek
        vertical = 0.5 * self.P_kek + 0.5 * w.DK / (2 * w.C) * horizontal
        return (
            16660 / (1000 * self.speed / (pi * w.DK)) * (w.bearing_rating / (vertical + 1.9 * horizontal)) ** (10 / 3)
        )

    def _resistance(self, w):
        return 2 / w.DK * (0.005 * w.bearing_bore / 2 + 0.5) + 0.003 + self.slope / 100

    def running_torque(self, w):
        return (self.W * self._resistance(w) + self.wind_force / self.drives) * w.DK / 2

    def starting_torque(self, w):
        return self.running_torque(w) + self.W * self.acceleration / G * w.DK / 2

    def drive_speed(self, w, m, g):
        actual = m.speed / g.ratio * pi * w.DK / 1000
        return (self.slowest <= actual) & (actual <= self.fastest)

    def motor_runs(self, w, m, g):
        return self.running_torque(w) <= m.torque * g.ratio * g.efficiency

    def motor_starts(self, w, m, g):
        rotor = m.inertia * self.acceleration * g.ratio / (w.DK / 2000)
        needed = self.starting_torque(w) / (g.ratio * g.efficiency) + rotor
        return (needed <= m.torque * self.torque_limit) & (needed <= m.torque * m.start_torque_ratio)

    def gearbox_frame(self, m, g):
        return (g.frame_min <= m.frame) & (m.frame <= g.frame_max)

    def gearbox_torque(self, m, g):
        return self.FS * m.torque * g.ratio * g.efficiency <= g.rated_torque * (m.k + g.gains * m.k_gain)

    def gearbox_peak(self, m, g):
        return self.torque_limit * m.torque * g.ratio * g.efficiency <= 2 * g.rated_torque * (m.k + g.gains * m.k_gain)

    def gearbox_heat(self, m, g):
        return m.power <= g.thermal_base * self.f_t

    def gearbox_speed(self, m, g):
        return m.speed <= g.max_input_speed

    def hollow_bore(self, w, g):
        return (g.bore_1 == w.journal_diameter) | (g.bore_2 == w.journal_diameter)

    def journal_bore(self, w, c):
        return (c.pilot_bore <= w.journal_diameter) & (w.journal_diameter <= c.max_bore)

    def shaft_bore(self, g, c):
        return (c.pilot_bore <= g.output_shaft) & (g.output_shaft <= c.max_bore)

    def coupling_torque(self, m, g, c):
        return m.torque * g.ratio * g.efficiency * self.S_Z * self.S_B <= c.T_KN

    def coupling_peak(self, m, g, c):
        return self.torque_limit * m.torque * g.ratio * g.efficiency <= c.T_Kmax

    def coupling_speed(self, m, g, c):
        return m.speed / g.ratio <= c.n_max

    def rules(self):
        """By the slots that they read: (w)heelset, (m)otor, (g)earbox and (c)oupling."""
        rules = {
            "mg": [self.gearbox_frame, self.gearbox_torque, self.gearbox_peak, self.gearbox_heat, self.gearbox_speed],
            "wmg": [self.drive_speed, self.motor_runs, self.motor_starts],
        }
        if not self.coupled:
            return {"wg": [self.hollow_bore]} | rules
        torques = [self.coupling_torque, self.coupling_peak, self.coupling_speed]
        return {"wc": [self.journal_bore], "gc": [self.shaft_bore]} | rules | {"mgc": torques}

    def domains(self, catalogue):
        """The parts that pass every rule over one part, lightest first."""
        wheelsets = list(filter(self.wheelset_passes, catalogue.wheelsets))
        domains = {"w": wheelsets, "m": catalogue.motors, "g": catalogue.gearboxes}
        return domains | ({"c": list(filter(self.coupling_is_offered, catalogue.couplings))} if self.coupled else {})

    def quantities(self):
        return {"w": self.wheelsets_weighed, "m": self.drives, "g": self.drives, "c": self.driven_wheels}
