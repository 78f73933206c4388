# The magnet crane of the Detrans catalogue's example 7.3.
format: 1
problem: travel-drive
title: Magnet crane bridge, 125 m/min
mechanism: bridge
speed: 125 m/min
wheel_load_max: 350 kN
wheel_load_min: 250 kN
rail: A100
hours_per_day: 16
days_per_year: 300
years: 10
load_spectrum: L4
lateral_force_ratio: 0.3
