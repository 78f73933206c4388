format: 1
problem: travel-drive
title: Travel drive
description: "A whole travel mechanism: wheelsets, couplings, gearboxes and motors, and a diesel's coupling if it has one."
source: Travel resistance and starting, in the form of NORD's and SEW's drive manuals

include:
  - file: parts/wheelset.yaml
  - file: parts/atex.yaml
  - file: parts/gear-coupling.yaml
    when: arrangement != 'shaft-mounted' and present(coupling)
    bind:
      S_B: coupling_service_factor
      coupling_speed: output_speed
      shaft_1: gearbox.output_shaft
      shaft_1_length: gearbox.output_length
      shaft_2: wheelset.journal_diameter
      shaft_2_length: wheelset.journal_length
  - file: parts/gearbox.yaml
    bind:
      output_torque: T_N
      peak_torque: T_S
      input_speed: motor.speed
      input_power: motor.power
      motor_frame: motor.frame
      prime_mover: "'electric'"
      output_shaft: "'hollow' if not present(coupling) else 'solid' if driven_wheels == drives else 'double'"
  - file: parts/motor.yaml
  - file: parts/engine-coupling.yaml
    when: has_engine
    bind: {speed: engine_speed, T_N: engine_torque}
    rename:
      T_S: engine_T_S
      service_factor: engine_service_factor
      starts_per_hour: engine_starts_per_hour
      peak_torque: engine_peak_torque
      peak_torque_ratio: engine_peak_torque_ratio
      speed_min: engine_speed_min
      speed_max: engine_speed_max
      design: engine_coupling_design
      axial_misalignment: engine_axial_misalignment
      radial_misalignment: engine_radial_misalignment
      angular_misalignment: engine_angular_misalignment

inputs:
  drives:
    title: Drives
    help: Each is one motor and one gearbox.
    type: integer
    min: 1
    max: 64
    default: 2
    essential: true
    repair:
      rank: design
      direction: up
      values: [2, 4, 6, 8, 12, 16]
      also: {driven_wheels: drives}
  driven_wheels:
    title: Driven wheels
    help: As many as drives, or twice that for a central drive.
    type: integer
    min: 1
    max: 64
    default_formula: drives
    repair: {rank: design, values: [2, 4, 8]}
  arrangement:
    title: Arrangement
    help: Through a gear coupling, or with the gearbox's hollow shaft on the wheel's journal.
    choices: [coupled, shaft-mounted, any]
    default: coupled
    essential: true
    repair: {rank: design, values: [coupled, shaft-mounted]}
  acceleration: {title: Acceleration, unit: m/s^2, above: 0, max: 5, default: 0.2, essential: true,
                 repair: {rank: design, direction: down, limit: 0.02}}
  speed_tolerance: {title: Tolerance on the speed, unit: "%", min: 0, max: 50, default: 5,
                    repair: {rank: design, direction: up, limit: 25}}
  starts_per_hour: {title: Starts an hour, unit: 1/h, min: 0, max: 10000, default: 25,
                    repair: {rank: site, direction: down}}
  brake_motor: {title: The motors have brakes, type: flag, default: true, help: Their starts count twice for the gearbox.}
  torque_limit: {title: Torque limit over rated torque, min: 1, max: 5, default: 1.5, help: The inverter's setting.,
                 repair: {rank: design, limit: 2}}
  slope: {title: Slope of the track, unit: "%", min: 0, max: 20, default: 0, repair: {rank: site, direction: down}}
  wind_force: {title: Wind force, unit: kN, min: 0, max: 10000, default: 0, help: "In service, on the whole crane.",
               repair: {rank: site, direction: down}}
  adhesion: {title: Adhesion between wheel and rail, above: 0, max: 0.5, default: 0.14}
  load_class:
    title: Load class of the gearbox
    help: B for L1 and L2, C for L3 and L4.
    choices: [A, B, C]
    default_formula: "'B' if load_spectrum in ('L1', 'L2') else 'C'"
  coupling_service_factor:
    title: Service factor S_B of the coupling
    help: 1.5 for L1 and L2, 2.0 for L3 and L4.
    min: 1
    max: 10
    default_formula: 1.5 if load_spectrum in ('L1', 'L2') else 2
  bearing_friction: {title: Friction in the wheel bearings, min: 0, max: 0.2, default: 0.005}
  rolling_lever: {title: Lever of rolling friction, unit: mm, min: 0, max: 20, default: 0.5}
  flange_friction: {title: Friction of flanges or guide rollers, min: 0, max: 0.1, default: 0.003}
  engine_power: {title: Power of the crane's own diesel, unit: kW, above: 0, max: 100000,
                 help: "With engine_speed, flywheel and shaft, it adds the engine coupling.",
                 repair: {rank: design, direction: up}}
  engine_speed: {title: Speed of the diesel, unit: rpm, above: 0, max: 20000}
  transmission_efficiency: {title: Efficiency from engine to motors, above: 0, max: 1, default: 0.85}

input_checks:
  - require: driven_wheels <= wheels
    input: driven_wheels
    message: "{driven_wheels} driven wheels are more than the {wheels} wheels"
    cure: Lower drives or driven_wheels, or raise wheels.
  - require: driven_wheels > wheels or driven_wheels == drives or driven_wheels == 2 * drives
    input: driven_wheels
    message: "{drives} drives cannot turn {driven_wheels} wheels"
    cure: A drive turns one wheel, or two as a central drive.
  - require: not has_engine or (known(engine_power) and known(engine_speed))
    input: engine_power
    message: a crane with its own diesel needs both engine_power and engine_speed
    cure: Give both, or remove the engine's inputs.

slots:
  wheelset:
    quantity: driven_wheels
    differs_by: DK
    companions:
      idler:
        title: Idler wheelset
        designation:
          - "DNi-{wheelset.housing}-{wheelset.DK}-{wheelset.variant}-{wheelset.rim}-{wheelset.wheel_fit}-{wheelset.material}"
          - "{wheelset.designation} idler"
        quantity: wheels - driven_wheels
        mass: 0.98 * wheelset.mass  # Detrans, section 11
  coupling: {quantity: driven_wheels, optional: arrangement == 'any', differs_by: []}
  gearbox: {quantity: drives}
  motor: {quantity: drives}
  engine_coupling: {differs_by: []}

quantities:
  has_engine: {formula: known(engine_power) or known(engine_speed) or known(flywheel), report: false}
  total_weight:
    title: Total weight
    unit: kN
    formula: >-
      9.81 * (capacity + trolley_mass + (bridge_mass if mechanism == 'bridge' else 0)) if known(capacity)
      else wheels * (wheel_load_max + wheel_load_min) / 2 if mechanism == 'bridge' else wheels * wheel_load_max
  drive_weight: {title: Weight on one drive, unit: kN, formula: "min(wheels * wheel_load_max / drives, total_weight)"}
  rolling_resistance:
    title: Resistance of bearings and rolling
    unit: "-"
    formula: 2 / wheelset.DK * (bearing_friction * wheelset.bearing_bore / 2 + rolling_lever)
  resistance: {title: Specific resistance, unit: "-", formula: rolling_resistance + flange_friction + slope / 100}
  running_torque:
    title: Running torque at the wheel
    unit: N*m
    formula: (drive_weight * resistance + wind_force / drives) * wheelset.DK / 2
  starting_torque:
    title: Starting torque at the wheel
    unit: N*m
    formula: running_torque + drive_weight * acceleration / 9.81 * wheelset.DK / 2
  output_speed: {title: Speed of the wheel, unit: rpm, formula: motor.speed / gearbox.ratio}
  actual_speed: {title: Actual travel speed, unit: m/min, formula: output_speed * (pi * wheelset.DK / 1000)}
  speed_deviation: {title: Deviation of the speed, unit: "%", formula: abs(actual_speed - speed) * (100 / speed)}
  torque_ratio: {title: Output torque over motor torque, unit: "-", formula: gearbox.ratio * gearbox.efficiency}
  T_N: {title: Installed torque at the wheel, unit: N*m, formula: motor_torque * torque_ratio}
  T_S: {title: Peak torque at the wheel, unit: N*m, formula: torque_limit * T_N}
  rotor_torque:
    title: Torque that accelerates the rotor
    unit: N*m
    formula: motor.inertia * acceleration * gearbox.ratio / (wheelset.DK / 2000)
  motor_starting_torque:
    title: Starting torque at the motor
    unit: N*m
    formula: starting_torque / torque_ratio + first(rotor_torque, 0)
  slip_weight: {title: Weight to move without slipping, unit: kN,
                formula: total_weight if mechanism == 'bridge' else wheels * wheel_load_min}
  traction:
    title: Traction at a driven wheel
    unit: kN
    formula: (slip_weight * (resistance + acceleration / 9.81) + wind_force) / driven_wheels
  # Downhill and before the wind, with no help from the flanges.
  brake_torque:
    title: Brake torque at each motor
    unit: N*m
    formula: >-
      max(0, drive_weight * (acceleration / 9.81 + slope / 100 - rolling_resistance) + wind_force / drives)
      * wheelset.DK / 2 * gearbox.efficiency / gearbox.ratio + first(rotor_torque, 0)
    report: true
  installed_power: {title: Installed power, unit: kW, formula: drives * motor.power, report: true}
  output_diameter: {title: Output diameter, unit: mm, report: false,
                    formula: gearbox.output_shaft if present(coupling) else wheelset.journal_diameter}
  engine_torque: {title: Rated torque of the engine, unit: N*m, formula: 9550 * engine_power / engine_speed}
  starting_power: {title: Starting power of all drives, unit: kW, formula: drives * motor_starting_torque * motor.speed / 9550}

rules:
  - id: drive.speed
    title: The travel speed is within tolerance
    require: speed_deviation <= speed_tolerance
    fails: the crane runs at {actual_speed} m/min, off by {demand}, and {limit} is allowed
  - id: motor.running_torque
    title: The motor keeps the crane running
    kind: load
    part: motor
    require: running_torque <= T_N
    fails: running needs {demand} at the wheel, and the motor gives {limit}
  - id: motor.starting_torque
    title: The motor starts the crane
    kind: load
    part: motor
    require: starting_torque / torque_ratio + rotor_torque <= motor_torque * min(torque_limit, motor.start_torque_ratio)
    fails: starting needs {demand} at the motor, and it gives {limit}
  # Without this, a motor that lacks a rating would be chosen however weak it is.
  - id: motor.starting_load
    title: The motor starts the crane, by its known ratings
    kind: load
    part: motor
    when: not (known(motor.inertia) and known(motor.start_torque_ratio))
    require: motor_starting_torque <= motor_torque * min(torque_limit, first(motor.start_torque_ratio, torque_limit))
    fails: starting needs at least {demand} at the motor, and it gives at most {limit}
  - id: drive.slip
    title: The driven wheels do not slip
    kind: load
    part: wheelset
    require: traction <= adhesion * wheel_load_min
    fails: "the wheels slip: {demand} needed at each driven wheel, {limit} available"
  - id: drive.mounting
    title: The gearbox joins the wheel
    source: Detrans wheelsets, sections 1 and 12
    part: gearbox
    require: >-
      wheelset.journal_type == 'A' and (true if known(gearbox.output_shaft) else missing) if present(coupling)
      else driven_wheels == drives and wheelset.journal_type == 'B' and wheelset.journal_diameter in gearbox.hollow_bores
    fails: >-
      {'a coupling needs journal A' if present(coupling) else 'a shaft-mounted gearbox turns one wheel, not two'
      if driven_wheels != drives else 'a shaft-mounted gearbox needs journal B, and a hollow bore of its diameter'};
      the wheelset has journal {wheelset.journal_type}, Ø{wheelset.journal_diameter} mm
  - id: engine.power
    title: The engine covers the start of all drives
    kind: load
    when: has_engine
    require: starting_power <= engine_power * transmission_efficiency
    fails: starting takes {demand}, and {limit} of the engine's power reaches the motors

notes:
  - text: >-
      Brakes, inverters, line shafts and torque arms are not selected, and not in the mass. Stopping at {acceleration} m/s²
      needs a brake of {ceil(10 * brake_torque) / 10} N·m on each motor.
  - text: An inverter holds each motor to {torque_limit} times its rated torque. On the mains it may give more.
  - when: mechanism == 'trolley' and wind_force > 0 and given(wheel_load_max) and not given(wheel_load_min)
    warning: true
    text: Slip is checked for the loaded trolley only, and in wind an empty one slips sooner. Give wheel_load_min.
  - when: coupling_service_factor < 1.5 and present(coupling)
    warning: true
    text: coupling_service_factor is below the maker's 1.5 for crane travel.
  - when: hours_per_day > 24 * minutes_per_hour / 60
    warning: true
    text: >-
      {minutes_per_hour} running minutes an hour cannot make {hours_per_day} running hours a day. The gearbox's heat is
      checked for the lighter of the two duties.
  - when: has_engine
    text: The engine is checked against the travel drives alone, with no hoist or other load at the same time.
  - when: driven_wheels > drives and not gearbox.double_shaft
    warning: true
    text: A central drive needs a double output shaft, which the figures of {gearbox.designation} do not cover. Confirm it.
  - when: mechanism == 'bridge' and driven_wheels % 2 == 1
    warning: true
    text: An odd number of driven wheels pushes one side of the bridge harder. The skewing is not calculated.
  - when: actual_speed > 1.05 * speed
    warning: true
    text: The crane runs at {actual_speed} m/min, and its wheels and their bearings are checked at the {speed} m/min asked for.
  - when: ambient_temperature > 40
    warning: true
    text: The motors are not derated for {ambient_temperature} °C, and a standard motor is rated up to 40 °C. Ask its maker.
  - when: not present(coupling) and (given(coupling_service_factor) or arrangement == 'any')
    text: The gearbox is shaft-mounted, so coupling_service_factor and the gear coupling's other inputs have no effect.
  - when: not has_engine and given(transmission_efficiency)
    warning: true
    text: transmission_efficiency has no effect without engine_power.
  - when: atex
    warning: true
    text: Only the couplings are checked for ATEX. The listed motors, gearboxes and wheelsets are not rated for it.

drawing:
  - slot: engine_coupling
    shape: engine
    when: has_engine
    size: first(engine_coupling.flange_diameter, engine_coupling.outer_diameter)
    labels: ["on the {engine_power} kW diesel", "flange Ø{engine_coupling.flange_diameter}", "drives the generator or pump"]
    output: ["Ø{shaft}", "{spline}", "{engine_speed} rpm", "{engine_torque} N·m"]
  - slot: motor
    shape: motor
    size: 2 * motor.frame
    labels: ["{motor.power} kW", "frame {motor.frame}"]
    output: ["Ø{motor.shaft}", "{motor.speed} rpm", "{motor_torque} N·m"]
  - slot: gearbox
    shape: gearbox
    size: gearbox.housing_size
    labels: ["i = {gearbox.ratio}", "η = {gearbox.efficiency}"]
    output:
      - "{'hollow' if not present(coupling) else 'solid' if driven_wheels == drives else 'double'} shaft"
      - "Ø{output_diameter}"
      - "{output_speed} rpm"
      - "{T_N} N·m"
  - slot: coupling
    shape: coupling
    size: coupling.outer_diameter
    labels: ["Ø{coupling.outer_diameter}"]
    output: ["journal", "Ø{wheelset.journal_diameter}", "{output_speed} rpm", "{T_N} N·m"]
    count: driven_wheels / drives
  - slot: wheelset
    shape: wheel
    size: wheelset.DK
    labels: ["Ø{wheelset.DK} on {rail}", "{actual_speed} m/min"]
    count: driven_wheels / drives

tests:
  - name: the bridge of Detrans 7.1
    request: &bridge {mechanism: bridge, speed: 80, wheel_load_min: 50, wheel_load_max: 150, rail: A65,
                      hours_per_day: 4, days_per_year: 200, years: 10, load_spectrum: L2}
    expect:
      mass_kg: 618.56
      parts: {motor: 132MB-4, gearbox: B103 i=19.06, coupling: GEARex FA 15}
      values: {running_torque: 344.25, starting_torque: 1307.6, actual_speed: 76.32, T_NS: 1845.5}
  - name: shaft-mounted, it needs a larger gearbox and no coupling
    request: {<<: *bridge, arrangement: shaft-mounted}
    expect: {mass_kg: 661.2, parts: {wheelset: "*-B4", coupling: none}}
  - name: wind makes two driven wheels slip
    request: {<<: *bridge, wind_force: 6}
    expect: {status: infeasible}
  - name: four drives cure that
    request: {<<: *bridge, wind_force: 6, drives: 4}
    expect: {mass_kg: 677.92, checks: {drive.slip: pass}}
