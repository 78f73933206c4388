# The magnet trolley of the Detrans catalogue's example 7.4.
format: 1
problem: travel-drive
title: Magnet trolley, 80 m/min
mechanism: trolley
speed: 80 m/min
wheel_load_max: 160 kN
rail: A75
hours_per_day: 18
days_per_year: 300
years: 20
load_spectrum: L4
