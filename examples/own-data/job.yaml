# A request that names its own catalogue and prices, both made up. The paths are relative to this file.
format: 1
title: Hook crane bridge, with made-up gearboxes and prices
catalog: {gearbox: gearboxes.csv}
prices: prices.csv
mechanism: bridge
speed: 80 m/min
wheel_load_max: 150 kN
wheel_load_min: 50 kN
rail: A65
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
