format: 1
title: Crane and wheels
source: Detrans wheelsets

include:
  - file: parts/common.yaml

inputs:
  mechanism: {title: Mechanism, choices: [bridge, trolley], required: true, example: bridge}
  speed: {title: Travel speed, unit: m/min, above: 0, max: 1000, required: true, example: 80, repair: {rank: site}}
  rail: {title: Rail, choices_from: rails.rail, required: true, example: A65, repair: {rank: site}}
  wheel_load_max:
    title: Largest wheel load
    help: Static. Give the wheel loads, or the crane's masses.
    unit: kN
    above: 0
    max: 20000
    essential: true
    example: 150
    calculated: true
    default_formula: >-
      9.81 * ((capacity + trolley_mass) * (span - hook_approach) / span + bridge_mass / 2) / (wheels / 2)
      if mechanism == 'bridge' else 9.81 * (capacity + trolley_mass) / wheels
    repair: {rank: site, direction: down, when: given(wheel_load_max)}
  wheel_load_min:
    title: Smallest wheel load
    help: Static. Optional for a trolley, where it then equals the largest.
    unit: kN
    above: 0
    max: 20000
    essential: true
    example: 50
    calculated: true
    default_formula: >-
      wheel_load_max if given(wheel_load_max) else
      9.81 * (trolley_mass * hook_approach / span + bridge_mass / 2) / (wheels / 2)
      if mechanism == 'bridge' else 9.81 * trolley_mass / wheels
  hours_per_day: {title: Running hours a day, unit: h, above: 0, max: 24, required: true, example: 4}
  days_per_year: {title: Working days a year, unit: day, above: 0, max: 366, required: true, example: 200}
  years: {title: Service life, unit: year, above: 0, max: 100, required: true, example: 10}
  load_spectrum:
    title: Load spectrum
    help: ISO 4301, from L1 (seldom at full load) to L4 (regularly at full load).
    choices: [L1, L2, L3, L4]
    required: true
    example: L2
  capacity: {title: Lifting capacity, unit: t, above: 0, max: 5000, help: In place of the wheel loads.,
             repair: {rank: site, direction: down}}
  trolley_mass: {title: Mass of the trolley, unit: t, above: 0, max: 5000, help: With the capacity.}
  bridge_mass: {title: Mass of the bridge, unit: t, above: 0, max: 10000, help: Without the trolley.}
  span: {title: Span, unit: m, above: 0, max: 300, help: "For a bridge, with the masses."}
  hook_approach: {title: Hook approach, unit: m, min: 0, max: 150, help: The least distance from hook to rail.}
  wheels:
    title: Wheels
    help: All of the mechanism's, driven or not.
    type: integer
    default: 4
    min: 2
    max: 64
    # More wheels help only where the loads follow from the masses.
    repair: {rank: design, direction: up, values: [8, 12, 16], when: given(capacity)}
  lateral_force_ratio:
    title: Lateral force over wheel load
    help: The bearing factor Y1 = 1.9 holds up to 0.35.
    default: 0.1
    min: 0
    max: 0.35
  bearing_life_basis:
    title: Bearing life to reach
    help: The lower bound of the class of utilisation, or the duty's total hours.
    choices: [class, hours]
    default: class
  housing:
    title: Bearing housing
    help: X1 angular, X2 cylindrical outside, X3 cylindrical inside.
    choices: [X1, X2, X3, any]
    default: any
    repair: {rank: design, values: any}
  flanges: {title: Flanged wheels, type: flag, default: true, help: Wheels without flanges need guide rollers.,
            repair: {rank: design, values: true}}
  wheel_fit:
    title: Wheel fit
    help: H is a press fit for hydraulic removal, W is keyed.
    choices: [H, W, any]
    default: any
    repair: {rank: design, values: any}
  wheel_material: {title: Wheel material, choices: [M1, M2, any], default: M1, help: M1 is the harder.}

input_checks:
  - require: given(wheel_load_max) or given(capacity)
    input: wheel_load_max
    message: the loads are missing
    cure: Give wheel_load_max and wheel_load_min in kN, or capacity and the crane's masses in t.
  - require: >-
      not ((given(wheel_load_max) or given(wheel_load_min))
      and (given(capacity) or given(trolley_mass) or given(bridge_mass)))
    input: wheel_load_max
    message: both wheel loads and masses are given
    cure: Keep the wheel loads, or the masses.
  - require: not given(wheel_load_max) or given(wheel_load_min) or mechanism == 'trolley'
    input: wheel_load_min
    message: a bridge needs its smallest wheel load too
    cure: Add wheel_load_min, in kN.
  - require: not given(capacity) or given(wheel_load_max) or given(trolley_mass)
    input: trolley_mass
    message: capacity needs the trolley's mass
    cure: Add trolley_mass, in t.
  - require: >-
      not given(capacity) or given(wheel_load_max) or mechanism == 'trolley'
      or (given(bridge_mass) and given(span) and given(hook_approach))
    input: capacity
    message: the wheel loads of a bridge need bridge_mass, span and hook_approach too
    cure: Add those that are missing.
  - require: hook_approach <= span / 2
    input: hook_approach
    message: "{hook_approach} m is more than half the span of {span} m"
    cure: Give the least distance from the hook to the rail, in m.
  - require: wheel_load_min <= wheel_load_max
    input: wheel_load_min
    message: "{wheel_load_min} kN is above wheel_load_max, {wheel_load_max} kN"
    cure: Swap them, or correct one.
  - require: mechanism == 'trolley' or wheels % 2 == 0
    input: wheels
    message: a bridge has as many wheels on each side, so it cannot have {wheels}
    cure: Give the number of all its wheels.

tables:
  rails: {title: The rail table, from: detrans/rails, keys: {rail: exact}}
  c1: {title: The speed factor C1, from: detrans/c1, keys: {DK: down, speed: up}}
  classes: {title: The classes of utilisation, from: detrans/classes, keys: {hours_to: up}}
  c2: {title: The duty factor C2, from: detrans/c2, keys: {load_spectrum: exact, T_class: exact}}

slots:
  wheelset:
    title: Driven wheelset
    catalog: detrans
    differs_by: [DK, variant]
    columns:
      DK: {title: Wheel diameter, unit: mm, above: 0, required: true, main: true, aliases: diameter, example: 315}
      variant: {title: Variant, type: text}
      B1: {title: Tread width, unit: mm, above: 0, main: true, example: 90}
      max_rail: {title: Largest rail, type: text, main: true, example: A75}
      P_max: {title: Largest load, unit: kN, above: 0, required: true, main: true, aliases: max_load, example: 220}
      bearing: {title: Bearing, type: text, main: true}
      bearing_rating: {title: Dynamic rating of a bearing, unit: kN, above: 0, example: 311}
      bearing_bore: {title: Bearing bore, unit: mm, above: 0, required: true, example: 70}
      C: {title: Half the distance between the bearings, unit: mm, above: 0, example: 95}
      D1: {title: Flange diameter, unit: mm, above: 0}
      housing: {title: Housing, type: text}
      rim: {title: Rim (OB has flanges), choices: [OB, BO], example: OB}
      wheel_fit: {title: Wheel fit, choices: [H, W]}
      material: {title: Material, type: text}
      journal_type: {title: "Journal (A for a coupling, B keyed, C splined)", choices: [A, B, C], required: true, example: A}
      journal_diameter: {title: Journal diameter, unit: mm, above: 0, required: true, main: true, example: 60}
      journal_length: {title: Journal length, unit: mm, above: 0, example: 140}
      mass: {required: true, example: 95}
    plausible:
      - require: 0.0004 * wheelset.DK ** 2 <= wheelset.mass
        message: "{wheelset.mass} kg is very light for a wheel of {wheelset.DK} mm"
      - require: wheelset.P_max <= 3 * wheelset.DK
        message: "{wheelset.P_max} kN is very much for a wheel of {wheelset.DK} mm"

quantities:
  total_hours: {title: Total running time, unit: h, formula: hours_per_day * days_per_year * years}
  T_class: {title: Class of utilisation, formula: "classes.T_class(min(total_hours, 100000))", source: "Detrans 4.2"}
  mechanism_group: {title: Mechanism group, formula: "c2.group(load_spectrum, T_class)", report: true, source: "Detrans 4.2"}
  P_kek:
    title: Equivalent wheel load
    unit: kN
    formula: (wheel_load_min + 2 * wheel_load_max) / 3 if mechanism == 'bridge' else wheel_load_max
    source: Detrans 6
  b_ef: {title: Effective rail width, unit: mm, formula: rails.b_ef(rail), source: Detrans 5}
  C1: {title: Speed factor, unit: "-", formula: "c1.C1(wheelset.DK, speed)", source: "Detrans 4.1"}
  C2: {title: Duty factor, unit: "-", formula: "c2.C2(load_spectrum, T_class)", source: "Detrans 4.2"}
  wheel_pressure: {title: Contact pressure, unit: MPa, formula: 1000 * P_kek / (wheelset.DK * b_ef * C1 * C2), source: Detrans 6}
  wheel_speed: {title: Wheel speed at the requested speed, unit: rpm, formula: 1000 * speed / (pi * wheelset.DK)}
  V_L:
    title: Vertical load on a bearing
    unit: kN
    formula: 0.5 * P_kek + 0.6 * (0.5 * wheelset.DK / (2 * wheelset.C)) * lateral_force_ratio * P_kek
    source: Detrans 6
  H_L: {title: Horizontal load on a bearing, unit: kN, formula: 0.6 * lateral_force_ratio * P_kek, source: Detrans 6}
  bearing_load: {title: Equivalent bearing load, unit: kN, formula: V_L + 1.9 * H_L, source: Detrans 7}
  bearing_life:
    title: Bearing life
    unit: h
    formula: 16660 / wheel_speed * (wheelset.bearing_rating / bearing_load) ** (10 / 3)
    source: Detrans 7
  class_hours: {title: Lower bound of the class, unit: h, formula: "classes.hours_from(min(total_hours, 100000))"}
  required_life:
    title: Required bearing life
    unit: h
    formula: max(total_hours, class_hours) if bearing_life_basis == 'hours' else class_hours
    source: Detrans 7.3
  wheel_diameter: {title: Wheel diameter, unit: mm, formula: wheelset.DK, report: true}

rules:
  - id: wheel.pressure
    title: The tread bears the contact pressure
    source: Detrans wheelsets, sections 4 and 6
    kind: load
    require: wheel_pressure < 7.2
    fails: the wheel presses on the rail with {demand}, and {limit} is allowed
  - id: wheel.bearing_life
    title: The bearings last
    source: Detrans wheelsets, sections 6 and 7
    kind: load
    require: bearing_life >= required_life
    fails: the bearings last {limit}, and {demand} is needed
    advise: bearing_life >= total_hours
    advice: >-
      The bearings last {floor(bearing_life)} h, which reaches class {T_class} but not the duty's {total_hours} h.
      Set bearing_life_basis: hours to require that.
  - id: wheel.max_load
    title: The wheelset bears the largest load
    source: Detrans wheelsets, section 2 (P maks)
    kind: load
    require: wheel_load_max <= wheelset.P_max
    fails: the wheel load is {demand}, and the wheelset bears {limit}
  - id: wheel.rail_fit
    title: The rail fits the tread
    source: Detrans wheelsets, sections 2 and 5
    require: rails.head(rail) <= rails.head(wheelset.max_rail)
    fails: the head of rail {rail} is {demand} wide, and the wheel takes {limit}
  - id: wheel.temperature
    title: The wheelset stands the temperature
    source: Detrans wheelsets, section 4
    part: wheelset
    require: -20 <= ambient_temperature <= 60
    fails: the wheelsets are rated from -20 to +60 °C, and the ambient is {ambient_temperature} °C
  - id: wheel.housing
    title: The housing is the one asked for
    source: Detrans wheelsets, section 3.1
    option: housing
    when: housing != 'any'
    require: wheelset.housing == housing
    fails: the housing is {wheelset.housing}, and {housing} is asked for
  - id: wheel.flanges
    title: The wheel has flanges, or none, as asked for
    source: Detrans wheelsets, section 3.1
    option: flanges
    require: wheelset.rim == ('OB' if flanges else 'BO')
    fails: >-
      {'the wheel has no flanges, and they are asked for' if flanges
      else 'the wheel has flanges, and none are asked for'}
  - id: wheel.fit
    title: The wheel fit is the one asked for
    source: Detrans wheelsets, section 3.1
    option: wheel_fit
    when: wheel_fit != 'any'
    require: wheelset.wheel_fit == wheel_fit
    fails: the wheel fit is {wheelset.wheel_fit}, and {wheel_fit} is asked for
  - id: wheel.material
    title: The wheel material is the one asked for
    source: Detrans wheelsets, section 3.1
    option: wheel_material
    yields_to_parts: true
    when: wheel_material != 'any'
    require: wheelset.material == wheel_material
    fails: the wheel is of {wheelset.material}, and {wheel_material} is asked for

notes:
  - when: wheelset.rim == 'BO'
    warning: true
    text: Wheels without flanges need guide rollers, which are not selected or counted in the mass.
  - when: mechanism == 'trolley' and given(wheel_load_max) and not given(wheel_load_min)
    text: wheel_load_min = {wheel_load_min} kN, the same as the largest.
  - when: total_hours > 100000
    warning: true
    text: The duty's {total_hours} h are past the last class, T9, which ends at 100 000 h. T9 is used.
  - when: given(wheel_load_max) and (given(span) or given(hook_approach))
    warning: true
    text: span and hook_approach have no effect, as the wheel loads are given.
  - when: mechanism == 'trolley' and given(capacity) and (given(bridge_mass) or given(span) or given(hook_approach))
    warning: true
    text: bridge_mass, span and hook_approach have no effect on a trolley.
  - when: given(capacity)
    text: >-
      The wheel loads follow from the masses: static, and shared equally by the wheels of
      {'the trolley' if mechanism == 'trolley' else 'each side'}.
