# The hook trolley of the Detrans catalogue's example 7.2.
format: 1
problem: travel-drive
title: Hook trolley, 31.5 m/min
mechanism: trolley
speed: 31.5 m/min
wheel_load_max: 160 kN
rail: A75
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
