format: 1
problem: gearbox
title: Bevel gearbox with a chain sprocket
output_torque: 120 N*m
input_speed: 1400 rpm
output_speed: 285 rpm
load_class: B
hours_per_day: 8
starts_per_hour: 8
input_type: RF
motor_frame: 112
transmission: sprocket
transmission_diameter: 125 mm
mounting_position: B3
