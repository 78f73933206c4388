# A made-up 10 t workshop bridge crane. Its wheel loads follow from its masses, so that capacity can be swept.
format: 1
problem: travel-drive
title: Workshop bridge
mechanism: bridge
speed: 40 m/min
capacity: 10 t
trolley_mass: 2.5 t
bridge_mass: 14 t
span: 20 m
hook_approach: 1.2 m
rail: A65
hours_per_day: 4
days_per_year: 250
years: 15
load_spectrum: L2
