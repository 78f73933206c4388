# Limited to the R series, whose ratios end at 9.85. Size 24 would do, but its shaft is thinner than the
# coupling's pilot bore.
format: 1
problem: travel-drive
title: Light trolley on the R series
mechanism: trolley
speed: 60 m/min
wheel_load_max: 12 kN
rail: A45
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
parts: {gearbox: "R*"}
