# A whole new problem, with its own parts. The figures and the method are made up, to show the format.
format: 1
problem: buffer
title: End buffers
description: Two buffers that stop a crane at the end of its track.
source: Made-up example

inputs:
  crane_mass: {title: Mass of the crane, unit: t, above: 0, max: 2000, required: true, example: 20}
  speed: {title: Travel speed, unit: m/min, above: 0, max: 300, required: true, example: 60, repair: {rank: site, direction: down}}
  limit_switch: {title: A switch slows the crane first, choices: [none, single, double], default: none, repair: {rank: design}}

tables:
  impact:
    title: The share of the speed at impact
    columns: [limit_switch, "share [-]"]
    rows: [[none, 1], [single, 0.85], [double, 0.7]]
    keys: {limit_switch: exact}

slots:
  buffer:
    title: Buffer
    catalog: buffers.csv
    quantity: 2
    columns:
      energy: {title: Energy absorbed, unit: kJ, above: 0, required: true, main: true}
      stroke: {title: Stroke, unit: mm, above: 0, main: true}

quantities:
  impact_speed: {title: Speed at impact, unit: m/s, formula: impact.share(limit_switch) * speed / 60}
  impact_energy: {title: Energy on one buffer, unit: kJ, formula: crane_mass * impact_speed ** 2 / 4}
  deceleration: {title: Mean deceleration, unit: m/s^2, formula: impact_speed ** 2 / (2 * buffer.stroke / 1000)}

rules:
  - id: buffer.energy
    title: The buffer absorbs the impact
    kind: load
    require: buffer.energy >= impact_energy
    fails: the impact brings {demand}, and the buffer absorbs {limit}
  - id: buffer.deceleration
    title: The driver can bear the stop
    require: deceleration <= 5
    fails: the crane stops at {demand}, and {limit} is allowed

tests:
  - name: 20 t at 1 m/s is 5 kJ a buffer, and needs 100 mm to stop in
    request: {crane_mass: 20, speed: 60}
    expect: {status: optimal, mass_kg: 25, parts: {buffer: P-200}, values: {impact_energy: 5, deceleration: 5}}
  - name: no buffer stops 500 t
    request: {crane_mass: 500, speed: 60}
    expect: {status: infeasible}
