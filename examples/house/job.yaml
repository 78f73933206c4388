# A request that names its rule file, so that the job can be repeated from any folder.
format: 1
title: Hook crane bridge, to the works standard
rules: standard.yaml
mechanism: bridge
speed: 80 m/min
wheel_load_max: 150 kN
wheel_load_min: 50 kN
rail: A65
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
