# The GEARex catalogue's own example picks size 15, whose bore ends at 64 mm. `cranedrive check` shows that it fails.
format: 1
problem: gear-coupling
title: Textile machine, as the GEARex catalogue selects it
power: 30 kW
speed: 250 rpm
shaft_1: 70 mm
shaft_2: 65 mm
starts_per_hour: 9
application: textile-machine
peak_torque: 3581 N*m
parts: {coupling: GEARex® FA 15}
