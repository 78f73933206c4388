format: 1
problem: wheelset
title: Wheelset for a 20 t bridge
mechanism: bridge
speed: 80 m/min
capacity: 20 t
trolley_mass: 4 t
bridge_mass: 16 t
span: 20 m
hook_approach: 1.2 m
rail: A65
hours_per_day: 4
days_per_year: 200
years: 10
load_spectrum: L2
