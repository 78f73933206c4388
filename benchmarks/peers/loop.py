"""Peer (c): nested loops over parts sorted by mass, which stop as soon as they cannot beat the best design so far."""

from math import inf, pi

from benchmarks.peers.shortcuts import has_the_power, lightest_of_each_diameter


def search(duty, catalogue):
    domains = duty.domains(catalogue)
    if not all(domains.values()):
        return None
    motors, gearboxes, couplings = domains["m"], domains["g"], domains.get("c")
    least_couplings = duty.driven_wheels * couplings[0].mass if couplings else 0
    best, best_mass = None, inf
    for wheelset in lightest_of_each_diameter(domains["w"]):
        fixed = duty.wheelsets_weighed * wheelset.mass + least_couplings
        for motor in motors:
            room = (best_mass - fixed) / duty.drives - motor.mass
            if gearboxes[0].mass >= room:
                break
            if not has_the_power(duty, wheelset, motor):
                continue
            rim_speed = motor.speed * pi * wheelset.DK / 1000
            lowest_ratio, highest_ratio = rim_speed / duty.fastest, rim_speed / duty.slowest
            for gearbox in gearboxes:
                if gearbox.mass >= room:
                    break
                if lowest_ratio <= gearbox.ratio <= highest_ratio and drive_passes(duty, wheelset, motor, gearbox):
                    design = completed(duty, wheelset, motor, gearbox, couplings)
                    if design and design.mass < best_mass:
                        best, best_mass = design, design.mass
                        room = (best_mass - fixed) / duty.drives - motor.mass
    return best


def plain_search(duty, catalogue):
    """The same loops and mass bounds, without the shortcuts that take knowledge of the drive.

    It tries every version of a wheel, every motor, and every ratio by the speed rule itself.
    """
    domains = duty.domains(catalogue)
    best, best_mass = None, inf
    for wheelset in domains["w"]:
        for motor in domains["m"]:
            fixed = duty.wheelsets_weighed * wheelset.mass + duty.drives * motor.mass
            for gearbox in domains["g"]:
                if fixed + duty.drives * gearbox.mass >= best_mass:
                    break
                if duty.drive_speed(wheelset, motor, gearbox) and drive_passes(duty, wheelset, motor, gearbox):
                    design = completed(duty, wheelset, motor, gearbox, domains.get("c"))
                    if design and design.mass < best_mass:
                        best, best_mass = design, design.mass
    return best


def drive_passes(duty, wheelset, motor, gearbox):
    return (
        duty.gearbox_frame(motor, gearbox)
        and duty.gearbox_torque(motor, gearbox)
        and duty.gearbox_peak(motor, gearbox)
        and duty.gearbox_heat(motor, gearbox)
        and duty.gearbox_speed(motor, gearbox)
        and duty.motor_starts(wheelset, motor, gearbox)
        and duty.motor_runs(wheelset, motor, gearbox)
    )


def completed(duty, wheelset, motor, gearbox, couplings):
    """With the lightest coupling that passes, or shaft-mounted. None if the gearbox cannot be joined to the wheel."""
    if not duty.coupled:
        return duty.design(wheelset, motor, gearbox, None) if duty.hollow_bore(wheelset, gearbox) else None
    for coupling in couplings:
        if (
            duty.journal_bore(wheelset, coupling)
            and duty.shaft_bore(gearbox, coupling)
            and duty.coupling_torque(motor, gearbox, coupling)
            and duty.coupling_peak(motor, gearbox, coupling)
            and duty.coupling_speed(motor, gearbox, coupling)
        ):
            return duty.design(wheelset, motor, gearbox, coupling)
    return None
