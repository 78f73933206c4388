# The hook crane of the Detrans catalogue's example 7.1.
format: 1
problem: travel-drive
title: Hook crane bridge, 80 m/min
mechanism: bridge
speed: 80 m/min
wheel_load_max: 150 kN
wheel_load_min: 50 kN
rail: A65
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
