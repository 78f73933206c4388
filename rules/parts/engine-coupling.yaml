format: 1
title: Engine and its coupling
source: KTR BoWex

include:
  - file: parts/common.yaml
  - file: parts/atex.yaml
  - file: parts/misalignment.yaml

needs:
  speed: {title: Rated speed of the engine, unit: rpm}
  T_N: {title: Rated torque of the engine, unit: N*m}

inputs:
  flywheel:
    title: Flywheel (SAE J620)
    help: Give a flywheel, a listed engine, a three_bolt_circle or a driving_shaft.
    choices_from: flywheels.flywheel
    spellings:
      "6.5": [6 1/2, SAE 6.5, SAE 6 1/2, 6.5 in, 6.5 inch]
      "7.5": [7 1/2, SAE 7.5, SAE 7 1/2, 7.5 in, 7.5 inch]
      "8": [SAE 8, 8 in, 8 inch]
      "10": [SAE 10, 10 in, 10 inch]
      "11.5": [11 1/2, SAE 11.5, SAE 11 1/2, 11.5 in, 11.5 inch]
      "14": [SAE 14, 14 in, 14 inch]
      "16": [SAE 16, 16 in, 16 inch]
      "18": [SAE 18, 18 in, 18 inch]
    essential: true
    example: 10
    repair: {rank: site, when: given(flywheel)}
  engine: {title: Listed engine, choices_from: engines.engine, help: For an engine with a special flange.}
  three_bolt_circle: {title: Bolt circle of a three-bolt flywheel, unit: mm, above: 0, max: 1000,
                      help: "For a MONOLASTIC: 100, 125, 140 or 170 mm."}
  driving_shaft: {title: Driving shaft, unit: mm, above: 0, max: 1000, help: For a coupling from shaft to shaft (HEW).}
  shaft:
    title: Driven shaft
    help: Of the pump or generator. Give a shaft, a spline, or a cardan_flange.
    unit: mm
    above: 0
    max: 1000
    essential: true
    example: 40
    repair: {rank: site}
  spline:
    title: Driven spline
    help: SAE J498 or DIN 5480.
    choices_from: splines.spline
    spellings:
      SAE 16/32 z11: [PI-S, 16/32 z11, SAE 16/32 11T, 11T 16/32]
      SAE 16/32 z13: [PB-S, 16/32 z13, SAE 16/32 13T, 13T 16/32]
      SAE 16/32 z15: [PB-BS, 16/32 z15, SAE 16/32 15T, 15T 16/32]
      SAE 12/24 z14: [PC-S, 12/24 z14, SAE 12/24 14T, 14T 12/24]
      SAE 16/32 z21: [PA-S, 16/32 z21, SAE 16/32 21T, 21T 16/32]
      SAE 16/32 z23: [PD-S, 16/32 z23, SAE 16/32 23T, 23T 16/32]
      SAE 16/32 z27: [PE-S, 16/32 z27, SAE 16/32 27T, 27T 16/32]
      DIN 5480 25x1.25x18: [25x1.25x18, W25x1.25x18]
      DIN 5480 30x2x14: [30x2x14, W30x2x14]
      DIN 5480 35x2x16: [35x2x16, W35x2x16]
      DIN 5480 40x2x18: [40x2x18, W40x2x18]
      DIN 5480 45x2x21: [45x2x21, W45x2x21]
      DIN 5480 50x2x24: [50x2x24, W50x2x24]
  cardan_flange: {title: Driven cardan flange, choices_from: cardan_flanges.cardan_flange}
  family:
    title: Coupling family
    help: FLE-PA is stiff, for hydraulic pumps. ELASTIC damps, for generators and compressors.
    choices: [FLE-PA, ELASTIC, MONOLASTIC, any]
    spellings: {FLE-PA: BoWex FLE-PA, ELASTIC: BoWex-ELASTIC}
    default: any
    essential: true
    repair: {rank: design}
  design: {title: Design of an ELASTIC, choices: [HE, HE-ZS, HEW, HEW-ZS, HEG, any], default: any,
           repair: {rank: design, values: any}}
  hardness: {title: Hardness in Shore A, type: integer, min: 40, max: 70}
  spacer_length: {title: Length of the spacer (ZS designs), unit: mm, above: 0, max: 1000}
  application: {title: Machine, choices_from: machines.application, example: mobile-crane,
                help: It sets the factor K of FLE-PA and MONOLASTIC.}
  service_factor:
    title: Factor K
    help: For FLE-PA and MONOLASTIC. Without an application, the highest of the table.
    min: 1
    max: 10
    default_formula: machines.K(application) if known(application) else 1.6
  engine_housing:
    title: Flywheel housing (SAE J617)
    choices_from: housings.housing
    spellings: {SAE 1: 1, SAE 2: 2, SAE 3: 3, SAE 4: 4, SAE 5: 5}
  pump_flange: {title: Pump flange (SAE), choices_from: pump_flanges.pump_flange, help: The size and its number of bolts.}
  starts_per_hour: {title: Engine starts an hour, unit: 1/h, min: 0, max: 10000, default: 5,
                    repair: {rank: site, direction: down}}
  shock: {title: Shocks, choices_from: shocks.shock, default: medium, help: For ELASTIC and MONOLASTIC.}
  peak_torque: {title: Peak torque of the engine, unit: N*m, above: 0, max: 10000000}
  peak_torque_ratio: {title: Peak torque over rated torque, min: 1, max: 20, default: 2}
  load_peak_torque: {title: Peak torque from the load side, unit: N*m, above: 0, max: 10000000}
  engine_inertia: {title: Inertia of engine and flywheel, unit: kg*m^2, above: 0, max: 10000,
                   help: "Without the coupling, whose own inertia is added."}
  load_inertia: {title: Inertia of the load, unit: kg*m^2, above: 0, max: 10000, help: Without the coupling.}
  cylinders: {title: Cylinders, type: integer, min: 1, max: 24}
  strokes: {title: Strokes, type: integer, min: 2, max: 4, default: 4}
  speed_min: {title: Lowest operating speed, unit: rpm, above: 0, max: 20000, default_formula: speed,
              help: The idle speed if the engine stays there., repair: {rank: site, direction: up, when: given(speed_min)}}
  speed_max: {title: Highest operating speed, unit: rpm, above: 0, max: 20000, default_formula: speed}
  vibratory_torque: {title: Vibratory torque in the coupling, unit: N*m, min: 0, max: 10000000,
                     help: "T_W, the largest amplitude in operation."}
  exciting_torque: {title: Exciting torque of the engine, unit: N*m, min: 0, max: 10000000,
                    help: "The amplitude at the firing order. Without vibratory_torque, T_W is calculated from it."}
  start_radial_misalignment: {title: Radial misalignment while starting, unit: mm, min: 0, max: 100}
  start_angular_misalignment: {title: Angular misalignment while starting, unit: deg, min: 0, max: 20}

input_checks:
  - require: >-
      (1 if known(flywheel) else 0) + (1 if known(engine) else 0) + (1 if known(three_bolt_circle) else 0)
      + (1 if known(driving_shaft) else 0) == 1
    input: flywheel
    message: the driving side takes exactly one of flywheel, engine, three_bolt_circle and driving_shaft
    cure: "Give one, such as flywheel: 11.5."
  - require: (1 if known(shaft) else 0) + (1 if known(spline) else 0) + (1 if known(cardan_flange) else 0) == 1
    input: shaft
    message: the driven side takes exactly one of shaft, spline and cardan_flange
    cure: "Give one, such as shaft: 40."
  - require: not (given(application) and given(service_factor))
    input: service_factor
    message: both an application and a factor are given
    cure: Keep one of them.
  - require: not (given(peak_torque) and given(peak_torque_ratio))
    input: peak_torque
    message: the peak torque is given both as a torque and as a ratio
    cure: Keep one of them.
  - require: peak_torque >= T_N
    input: peak_torque
    message: "{peak_torque} N·m is below the rated torque, {T_N} N·m"
    cure: Give the highest torque that occurs.
  - require: strokes != 3
    input: strokes
    message: an engine has 2 or 4 strokes
    cure: Write 2 or 4.
  - require: speed_min <= speed_max and speed_min <= speed and speed <= speed_max
    input: speed_min
    message: the operating range, {speed_min} to {speed_max} rpm, is reversed or leaves out the rated speed
    cure: Correct the speeds.

tables:
  flywheels: {title: The SAE flywheels, from: ktr-bowex/flywheels, keys: {flywheel: exact}, unlisted: missing}
  housings: {title: The SAE housings, from: ktr-bowex/housings, keys: {housing: exact}}
  pump_flanges: {title: The SAE pump flanges, from: ktr-bowex/pump_flanges, keys: {pump_flange: exact}}
  splines: {title: The splines, from: ktr-bowex/splines, keys: {spline: exact}}
  hubs: {title: The table of splined hubs, from: ktr-bowex/hubs, keys: {hub_size: exact, spline: exact, flange: exact},
         unlisted: missing}
  engines: {title: The listed engines, from: ktr-bowex/engines, keys: {engine: exact}}
  cardan_flanges: {title: The cardan flanges, from: ktr-bowex/cardan_flanges, keys: {cardan_flange: exact}}
  machines: {title: The factor K, from: ktr-bowex/applications, keys: {application: exact}}
  rubber_temperatures: {title: The temperature factor S_t, from: ktr-bowex/temperature_factors, keys: {ambient: up},
                        hint: the table ends at 80 °C}
  rubber_starts: {title: The start factor S_z, from: ktr-bowex/start_factors, keys: {starts_below: above},
                  hint: the table ends below 120 starts an hour}
  shocks: {title: The shock factor, from: ktr-bowex/shock_factors, keys: {shock: exact}}
  flange_bolts: {title: The flange bolts, from: ktr-bowex/flange_bolts, keys: {bolt_hole: exact}, unlisted: missing}
  clamp_bolts: {title: The clamping bolts, from: ktr-bowex/clamp_bolts, keys: {hub_size: exact}, unlisted: missing}

slots:
  engine_coupling:
    title: Engine coupling
    catalog: ktr-bowex
    differs_by: [family, size, design, hardness]
    order_code:
      - "{engine_coupling.designation}"
      - "L={engine_coupling.length if engine_coupling.design == 'HE' else missing}"
      - "Ø{driving_shaft} /"
      - "{first(hub_code, spline)}"
      - "Ø{shaft}"
      - "cardan flange {cardan_flange}"
      - "Lz={spacer_length}"
      - "{engine_housing if known(pump_flange) else missing}"  # these two order the pump's mounting flange
      - "{pump_flange}"
    columns:
      family: {title: Family, choices: [FLE-PA, ELASTIC, MONOLASTIC], required: true, example: ELASTIC}
      design: {title: Design, type: text, default: other}
      size: {title: Size, type: text}
      hardness: {title: Hardness in Shore A, above: 0}
      flange: {title: "Flange (an SAE size such as 11.5, or shaft)", type: text, required: true, example: 11.5}
      flange_diameter: {title: Flange diameter, unit: mm, above: 0, main: true, example: 352.42}
      three_bolt_circle: {title: Bolt circle of a three-bolt flange, unit: mm, above: 0}
      outer_diameter: {title: Outer diameter, unit: mm, above: 0}
      length: {title: Mounting length, unit: mm, above: 0, main: true}
      hub_size: {title: Size of its splined hubs, type: text}
      min_bore: {title: Smallest bore, unit: mm, above: 0}
      max_bore: {title: Largest bore, unit: mm, above: 0, main: true, example: 65}
      driving_max_bore: {title: Largest bore on the driving side, unit: mm, above: 0}
      cardan_flanges: {title: Cardan flanges, type: texts}
      spacer_lengths: {title: Spacer lengths, type: numbers, unit: mm, above: 0}
      T_KN: {title: Rated torque, unit: N*m, above: 0, required: true, main: true, aliases: torque, example: 500}
      T_Kmax: {title: Peak torque, unit: N*m, above: 0, main: true, example: 1500}
      T_KW: {title: Vibratory torque, unit: N*m, above: 0}
      max_power: {title: Engine power that it is meant for, unit: kW, above: 0}
      C_dyn: {title: Torsional stiffness, unit: N*m/rad, above: 0}
      C_dyn_min: {title: Torsional stiffness at part load, unit: N*m/rad, above: 0}
      psi: {title: Relative damping, above: 0}
      P_KW_60: {title: Damping power at 60 degC, unit: W, above: 0}
      P_KW_80: {title: Damping power at 80 degC, unit: W, above: 0}
      J_A: {title: Inertia of the driving side, unit: kg*m^2, above: 0}
      J_L: {title: Inertia of the driven side, unit: kg*m^2, above: 0}
      n_max: {title: Highest speed, unit: rpm, above: 0, example: 4500}
      t_min: {title: Lowest temperature, unit: degC}
      t_max: {title: Highest temperature, unit: degC}
      axial: {title: Axial misalignment, unit: mm, above: 0}
      radial: {title: Radial misalignment, unit: mm, above: 0}
      angular: {title: Angular misalignment, unit: deg, above: 0}
      radial_speed: {title: Speed of the misalignment ratings, unit: rpm, above: 0}
      angular_3000: {title: Angular misalignment at 3000 rpm, unit: deg, above: 0}
      radial_short: {title: Radial misalignment while starting, unit: mm, above: 0}
      angular_short: {title: Angular misalignment while starting, unit: deg, above: 0}
      atex: {title: Assessed for ATEX, type: flag, default: false}
      mass: {example: 7.2}
    plausible:
      - require: engine_coupling.T_KN <= 1000 * engine_coupling.mass
        message: "{engine_coupling.T_KN} N·m is very much for {engine_coupling.mass} kg"
    specification:
      search: {family: [FLE-PA, ELASTIC, MONOLASTIC]}
      ratings: [T_KN, T_Kmax, T_KW, n_max]
      also: ["flange {wanted_flange}", "bore Ø{shaft}", "spline {spline}", "cardan flange {cardan_flange}"]

quantities:
  is_stiff: {formula: engine_coupling.family == 'FLE-PA', report: false}
  wanted_flange:
    formula: >-
      flywheel if known(flywheel) else engines.flange(engine) if known(engine)
      else '3-bolt' if known(three_bolt_circle) else 'shaft'
    report: false
  hub_code:
    title: Hub code
    formula: hubs.hub_code(engine_coupling.hub_size, spline, engine_coupling.flange)
    source: KTR BoWex, SAE table 3
  other_hub_code:
    title: Code of the other hub for this spline
    formula: hubs.other_code(engine_coupling.hub_size, spline, engine_coupling.flange)
    report: true
  mounting_length:
    title: Mounting length
    unit: mm
    formula: >-
      hubs.mounting_short(engine_coupling.hub_size, spline, engine_coupling.flange)
      if known(spline) and is_stiff else engine_coupling.length
    report: true
  mounting_length_long:
    title: Mounting length, long
    unit: mm
    formula: hubs.mounting_long(engine_coupling.hub_size, spline, engine_coupling.flange)
    report: true
  driven_diameter: {title: Diameter of the driven shaft, unit: mm, formula: "first(shaft, splines.diameter(spline))"}
  # An FLE-PA takes a spline by its table of hubs, and not by diameter.
  wanted_bore: {unit: mm, formula: missing if is_stiff and known(spline) else driven_diameter, report: false}
  S_t:
    title: Temperature factor of the rubber
    unit: "-"
    formula: 1 if is_stiff else rubber_temperatures.S_t(ambient_temperature)
    source: KTR BoWex-ELASTIC selection, table 1
  S_z:
    title: Start factor of the rubber
    unit: "-"
    formula: 1 if is_stiff else rubber_starts.S_z(starts_per_hour)
    source: KTR BoWex-ELASTIC selection, table 2
  S_A: {title: Shock factor, unit: "-", formula: shocks.S_A(shock), source: "KTR BoWex-ELASTIC selection, table 3"}
  T_AS: {title: Peak torque of the engine, unit: N*m, formula: "first(peak_torque, peak_torque_ratio * T_N)"}
  J_A: {title: Inertia of the driving side, unit: kg*m^2, formula: "engine_inertia + first(engine_coupling.J_A, 0)"}
  J_L: {title: Inertia of the driven side, unit: kg*m^2, formula: "load_inertia + first(engine_coupling.J_L, 0)"}
  M_A: {title: Mass factor of the driving side, unit: "-", formula: "first(J_L / (J_A + J_L), 1)", source: DIN 740-2}
  M_L: {title: Mass factor of the driven side, unit: "-", formula: "first(J_A / (J_A + J_L), 1)", source: DIN 740-2}
  T_S:
    title: Peak torque in the coupling
    unit: N*m
    formula: >-
      max(T_AS, first(load_peak_torque, 0)) if is_stiff
      else max(T_AS * M_A * S_A, first(load_peak_torque * M_L * S_A, 0))
    source: KTR BoWex-ELASTIC selection, 1.2
  natural_frequency:
    title: Natural frequency
    unit: Hz
    formula: sqrt(engine_coupling.C_dyn * (J_A + J_L) / (J_A * J_L)) / (2 * pi)
    source: DIN 740-2, two masses
    report: true
  firing_order: {title: Firings a revolution, unit: "-", formula: 2 * cylinders / strokes}
  resonance_speed: {title: Speed of resonance, unit: rpm, formula: 60 * natural_frequency / firing_order}
  # An FLE-PA softens at part load, which brings its resonance down towards the operating range.
  resonance_speed_low:
    title: Speed of resonance at part load
    unit: rpm
    formula: resonance_speed * sqrt(first(engine_coupling.C_dyn_min / engine_coupling.C_dyn, 1))
  V_R: {title: Resonance factor, unit: "-", formula: 2 * pi / engine_coupling.psi}
  tuning:
    title: Nearest operating speed over the speed of resonance
    unit: "-"
    formula: speed_min / resonance_speed if speed_min > resonance_speed else min(1, speed_max / resonance_speed_low)
  T_W:
    title: Vibratory torque in the coupling
    unit: N*m
    formula: >-
      first(vibratory_torque, exciting_torque * M_A * sqrt((1 + 1 / V_R ** 2) / ((1 - tuning ** 2) ** 2 + 1 / V_R ** 2)))
    source: DIN 740-2
  resonance_torque:
    title: Torque in passing through resonance
    unit: N*m
    formula: first(exciting_torque * M_A, vibratory_torque) * V_R
    source: DIN 740-2
  firing_frequency: {title: Highest firing frequency, unit: Hz, formula: firing_order * speed_max / 60}
  damping_power:
    title: Damping power
    unit: W
    formula: engine_coupling.psi * T_W ** 2 * firing_frequency / (2 * engine_coupling.C_dyn)
    source: DIN 740-2
  # Past the tabulated speeds nothing is rated. Only the ELASTIC has a formula for other speeds, and what it
  # bears for a moment at a start caps that.
  radial_at_best: {unit: mm, formula: "first(engine_coupling.radial_short, engine_coupling.radial)", report: false}
  radial_allowance:
    title: Allowed radial misalignment
    unit: mm
    formula: >-
      min(engine_coupling.radial * sqrt(engine_coupling.radial_speed / speed_max), radial_at_best)
      if engine_coupling.family == 'ELASTIC'
      else engine_coupling.radial if speed_max <= engine_coupling.radial_speed else 0
  angular_allowance:
    title: Allowed angular misalignment
    unit: deg
    formula: >-
      engine_coupling.angular if speed_max <= engine_coupling.radial_speed
      else first(engine_coupling.angular_3000, 0) if speed_max <= 3000 else 0
  flange_bolt_torque:
    title: Tightening torque of the flange bolts (8.8)
    unit: N*m
    formula: flange_bolts.bolt_torque(flywheels.bolt_hole(engine_coupling.flange))
    report: is_stiff
  clamp_bolt_torque:
    title: Tightening torque of a clamping hub's bolts (12.9)
    unit: N*m
    formula: clamp_bolts.bolt_torque(engine_coupling.hub_size)
    report: known(hub_code)
  pump_pilot: {title: Pilot of the pump flange, unit: mm, formula: pump_flanges.pilot(pump_flange), report: true}
  pump_bolt_circle: {title: Bolt circle of the pump flange, unit: mm, formula: pump_flanges.bolt_circle(pump_flange),
                     report: true}
  cardan_pilot: {title: Pilot of the cardan flange, unit: mm, formula: cardan_flanges.pilot(cardan_flange), report: true}

rules:
  - id: engine_coupling.flange
    title: The coupling fits the engine
    source: KTR BoWex, dimensions, SAE tables 2 and 4, special flanges
    require: >-
      engine_coupling.flange == wanted_flange
      and (engine_coupling.three_bolt_circle == three_bolt_circle if known(three_bolt_circle)
      else engine_coupling.size == engines.size(engine) if wanted_flange == '3-bolt' else true)
      and (driving_shaft <= engine_coupling.driving_max_bore if known(driving_shaft) else true)
      and (first(engine_coupling.flange_diameter, engine_coupling.outer_diameter) <= housings.bore(engine_housing)
      if known(engine_housing) else true)
    fails:
      - >-
        the engine's connection is {missing if engine_coupling.flange == wanted_flange else wanted_flange}, and the
        coupling's is {engine_coupling.flange}
      - >-
        the driving shaft is {driving_shaft if driving_shaft > engine_coupling.driving_max_bore else missing} mm, and the
        hub bores up to {engine_coupling.driving_max_bore} mm
      - the coupling is {demand} across, and the bore of the {engine_housing} housing is {limit}
      - the bolt circle is {three_bolt_circle} mm, and the coupling's is {engine_coupling.three_bolt_circle} mm
      - the {engine} takes size {engines.size(engine)}, and the coupling is of size {engine_coupling.size}
    advise: engine_coupling.flange_diameter + 5 <= housings.bore(engine_housing)
    advice: The flange clears the bore of the {engine_housing} housing by less than 5 mm. Check the engine's drawing.
  - id: engine_coupling.hub
    title: The hub fits the driven side
    source: KTR BoWex, dimensions, SAE table 3, cardan shaft connections
    require: >-
      engine_coupling.design == 'HEG'
      and (cardan_flange in engine_coupling.cardan_flanges if known(engine_coupling.cardan_flanges) else missing)
      if known(cardan_flange)
      else known(hub_code) if known(spline) and is_stiff
      else engine_coupling.design != 'HEG' and first(engine_coupling.min_bore, 0) <= driven_diameter <= engine_coupling.max_bore
    fails:
      - the shaft is {wanted_bore} mm, and the hub bores from {engine_coupling.min_bore} to {engine_coupling.max_bore} mm
      - the shaft is {wanted_bore} mm, and the hub bores up to {engine_coupling.max_bore} mm
      - the shaft is {wanted_bore} mm, and the coupling is made for a cardan flange
      - the catalogue lists no hub for spline {spline} in this size and flange
      - the catalogue does not list this coupling with cardan flange {cardan_flange}
    advise: is_stiff or (not known(spline) and engine_coupling.family != 'MONOLASTIC')
    advice: >-
      The catalogue lists no hubs for this coupling (a MONOLASTIC comes splined), so only the diameter is checked.
      Confirm the hub with the maker.
  - id: engine_coupling.rated_torque
    title: The engine coupling carries the torque
    source: KTR BoWex, applications (K); BoWex-ELASTIC selection, 1.1
    kind: load
    require: engine_coupling.T_KN >= T_N * (S_t if engine_coupling.family == 'ELASTIC' else service_factor)
    fails: the coupling must carry {demand}, and is rated for {limit}
  - id: engine_coupling.power
    title: The coupling is meant for an engine of this power
    source: KTR BoWex, SAE table 1; MONOLASTIC, description
    kind: warning
    when: known(engine_coupling.max_power)
    require: T_N * speed / 9550 <= engine_coupling.max_power
    unit: kW
    fails: the engine gives {demand}, and the maker lists this coupling for up to {limit}
  - id: engine_coupling.peak_torque
    title: The engine coupling carries the shocks
    source: KTR BoWex-ELASTIC selection, 1.2; DIN 740-2
    kind: load
    require: engine_coupling.T_Kmax >= T_S * S_z * S_t
    fails: the shocks reach {demand}, and the coupling takes {limit}
  - id: engine_coupling.resonance
    title: The engine runs clear of resonance
    source: DIN 740-2, two masses
    require: sqrt(2) * resonance_speed <= speed_min or sqrt(2) * speed_max <= resonance_speed_low
    fails: >-
      resonance at {floor(resonance_speed)} rpm is within a factor √2 of the operating range, {speed_min} to
      {speed_max} rpm
  - id: engine_coupling.resonance_passage
    title: The coupling survives passing resonance
    source: KTR BoWex-ELASTIC selection, 1.3
    kind: load
    when: resonance_speed < speed_min
    require: engine_coupling.T_Kmax >= resonance_torque * S_z * S_t
    fails: passing through resonance brings {demand}, and the coupling takes {limit}
    advise: known(exciting_torque)
    advice: >-
      The torque in resonance rests on vibratory_torque, and the engine's excitation is larger than that. Give
      exciting_torque for the true figure.
  - id: engine_coupling.vibratory_torque
    title: The coupling bears the vibratory torque
    source: KTR BoWex-ELASTIC selection, 1.4
    kind: load
    require: engine_coupling.T_KW >= T_W * S_t
    fails: the vibratory torque is {demand}, and the coupling bears {limit}
  - id: engine_coupling.damping_power
    title: The coupling sheds its damping heat
    source: KTR BoWex-ELASTIC selection, 1.4
    kind: load
    when: firing_frequency > 10
    # A coupling with no figure for 80 °C sheds no more there than at 60 °C.
    require: >-
      damping_power <= engine_coupling.P_KW_60
      and (damping_power <= engine_coupling.P_KW_80 if ambient_temperature > 60 else true)
    fails: damping heats the coupling with {demand}, and it sheds {limit}
  - id: engine_coupling.speed
    title: The engine coupling stands the speed
    source: KTR BoWex, technical data
    require: speed_max <= engine_coupling.n_max
    fails: the engine turns at {demand}, and the coupling is rated for {limit}
  - id: engine_coupling.temperature
    title: The engine coupling stands the temperature
    source: KTR BoWex, descriptions; BoWex-ELASTIC selection, table 1
    # The FLE-PA has no printed lowest temperature, so frost is left unchecked for it. Rubber is sized with S_t, whose
    # table begins at -40 °C.
    require: >-
      ambient_temperature <= engine_coupling.t_max and (true if is_stiff else -40 <= ambient_temperature)
      and (engine_coupling.t_min <= ambient_temperature if ambient_temperature < 0 or known(engine_coupling.t_min) else true)
    fails:
      - >-
        the coupling is rated from {engine_coupling.t_min} to {engine_coupling.t_max} °C, and the ambient is
        {ambient_temperature} °C
      - the rubber is rated down to -40 °C, and the ambient is {ambient_temperature if ambient_temperature < -40 else missing} °C
      - the coupling is rated up to {engine_coupling.t_max} °C, and the ambient is {ambient_temperature} °C
  - id: engine_coupling.misalignment
    title: The engine coupling takes up the misalignment
    source: KTR BoWex, technical data and misalignments
    # Without a speed the allowances are unknown, but an offset that no speed allows still fails.
    require: >-
      (true if axial_misalignment == 0 else axial_misalignment <= engine_coupling.axial)
      and (true if radial_misalignment == 0 else radial_misalignment <= radial_allowance)
      and (true if angular_misalignment == 0 else angular_misalignment <= angular_allowance)
      and (true if known(speed_max) or radial_misalignment == 0 else radial_misalignment <= radial_at_best)
      and (true if known(speed_max) or angular_misalignment == 0 else angular_misalignment <= engine_coupling.angular)
    fails: the shafts are off by {demand}, and the coupling is rated for {limit} at {'this' if known(speed_max) else 'its best'} speed
  - id: engine_coupling.start_misalignment
    title: The coupling takes up the misalignment at a start
    source: KTR BoWex-ELASTIC, technical data
    when: known(start_radial_misalignment) or known(start_angular_misalignment)
    require: >-
      first(start_radial_misalignment, 0) <= engine_coupling.radial_short
      and first(start_angular_misalignment, 0) <= engine_coupling.angular_short
    fails: at a start the shafts are off by {demand}, and the coupling takes {limit}
  - id: engine_coupling.atex
    title: The engine coupling is assessed for ATEX
    source: KTR BoWex-ELASTIC, descriptions
    when: atex
    require: engine_coupling.atex
    fails: the coupling is not assessed for explosive atmospheres
  - id: engine_coupling.family
    title: The coupling family is the one asked for
    option: family
    when: family != 'any'
    require: engine_coupling.family == family
    fails: the coupling's family is {engine_coupling.family}, and {family} is asked for
  - id: engine_coupling.design
    title: The coupling design is the one asked for
    option: design
    when: design != 'any'
    require: engine_coupling.design == design
    fails: the coupling's design is {engine_coupling.design}, and {design} is asked for
  - id: engine_coupling.hardness
    title: The hardness is the one asked for
    option: hardness
    when: known(hardness)
    require: first(engine_coupling.hardness, 0) == hardness
    fails:
      - the rubber has {engine_coupling.hardness} Shore A, and {hardness} is asked for
      - the coupling has no rubber, and {hardness} Shore A is asked for
  - id: engine_coupling.spacer
    title: The spacer is offered in this length
    source: KTR BoWex-ELASTIC HE-ZS and HEW-ZS, dimensions
    option: spacer_length
    when: known(spacer_length)
    # Some HE-ZS rows have lost their marks under these five headings.
    require: >-
      spacer_length in engine_coupling.spacer_lengths if known(engine_coupling.spacer_lengths)
      else engine_coupling.design == 'HE-ZS' and spacer_length in (100, 120, 140, 180, 250) and missing
    fails: the coupling is not listed with a spacer of {spacer_length} mm

notes:
  - when: not known(resonance_speed + speed_min + speed_max)
    warning: true
    text: >-
      Torsional vibration is not checked, and it can destroy an engine coupling. It needs engine_inertia, load_inertia,
      cylinders, the speed and the coupling's stiffness; or have the maker calculate it.
  - when: known(resonance_speed + speed_min + speed_max)
    text: >-
      Resonance is checked with two masses, at the firing order only, from {speed_min} to {speed_max} rpm. The maker's
      calculation covers the other orders.
  - when: resonance_speed < speed_min and not given(speed_min)
    warning: true
    text: >-
      Resonance is at {floor(resonance_speed)} rpm, and the engine is taken never to stay below {speed_min} rpm. If it idles,
      give its idle speed as the lowest operating speed.
  - when: is_stiff and family == 'any' and not (given(application) or known(spline) or known(pump_flange))
    warning: true
    text: >-
      An FLE-PA is stiff, and is meant for a hydraulic pump. For a generator or a compressor the maker names the ELASTIC: set
      family: ELASTIC.
  - when: (known(exciting_torque) or known(vibratory_torque)) and not known(engine_coupling.psi)
    warning: true
    text: >-
      {engine_coupling.designation} has no figure for its damping, so its heat, the torque in resonance and the effect of
      exciting_torque are not checked.
  - when: >-
      (axial_misalignment > 0 and not known(engine_coupling.axial))
      or (radial_misalignment > 0 and not known(radial_allowance))
      or (angular_misalignment > 0 and not known(angular_allowance))
      or (start_radial_misalignment > 0 and not known(engine_coupling.radial_short))
      or (start_angular_misalignment > 0 and not known(engine_coupling.angular_short))
    warning: true
    text: >-
      The misalignment is not checked in full: {engine_coupling.designation} lacks a rating for it, or the speed is not
      given. Confirm it with the maker.
  - when: >-
      (known(cardan_flange) and not known(engine_coupling.cardan_flanges))
      or (known(spacer_length) and not known(engine_coupling.spacer_lengths))
    warning: true
    text: >-
      The {'cardan flanges' if known(cardan_flange) else 'spacer lengths'} of {engine_coupling.designation} could not be read
      from the catalogue. Confirm yours with the maker.
  - when: engine_coupling.design in ('HE-ZS', 'HEW-ZS') and not known(spacer_length)
    text: An order must name the length of the spacer. Give spacer_length to have it checked.
  - when: engine_coupling.family != engines.family(engine) or engine_coupling.size != engines.size(engine)
    warning: true
    text: For the {engine} the maker names {engines.family(engine)} size {engines.size(engine)}. Confirm this other choice with it.
  - when: engine_coupling.family == 'ELASTIC' and (given(application) or given(service_factor))
    warning: true
    text: >-
      The factor K of the application or service factor has no effect on an ELASTIC, which is sized by DIN 740-2 from shock,
      starts and temperature.
  - when: engine_coupling.family != 'ELASTIC' and service_factor < 1.3
    warning: true
    text: The factor K of {service_factor} is below the maker's range, 1.3 to 1.6.
  - when: is_stiff and (given(shock) or given(starts_per_hour))
    text: shock and the engine's starts have no effect on an FLE-PA, which is sized by the factor K.
  # 200 MPa of shear at the rated torque is no maker's limit: it only catches a slip, such as inches given as mm.
  - when: 16000 * T_N / (pi * min(driven_diameter, first(driving_shaft, driven_diameter)) ** 3) > 200
    warning: true
    text: >-
      A shaft of {min(driven_diameter, first(driving_shaft, driven_diameter))} mm is very thin for {T_N} N·m. Shafts, keys and
      splines are not checked.
  - when: known(pump_flange)
    text: The pump's mounting flange {pump_flange} is named in the order code. It is not checked, and not in the mass.
  - when: not known(engine_housing) and not known(driving_shaft)
    text: No engine_housing is given, so the flange's fit inside the housing is not checked.
