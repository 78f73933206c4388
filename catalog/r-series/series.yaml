format: 1
maker: Not named in the catalogue
title: R-series right-angle bevel gearboxes, sizes 19-48
publication: R-series catalogue, chapters 1 and 5 (English, Polish and Russian; it names no maker), model-transcribed
basis: printed
tables:
  ratings: {title: "Ratings at 1400 rpm, shafts and shaft loads by ratio", source: "sections 5.7, 5.9, 5.12"}
  sizes: {title: Data by size, source: "sections 1.4, 5.3, 5.4, 5.6, 5.9, 5.12"}
  inputs: {title: Mass and motor frames by input type, source: "sections 5.7, 5.9"}
  oil: {title: Oil quantity by mounting position, source: "section 5.11"}
  service_factors: {title: Service factor FS, source: "section 1.2, table 2"}
  prime_movers: {title: Factor on FS for the prime mover, source: "section 1.2"}
  speed_factors: {title: Share of the rated power at lower input speeds, source: "section 5.3"}
  ambient_factors: {title: Temperature factor f_t, source: "section 1.4, table 3"}
  cooling_factors: {title: Cooling factor f_v, source: "section 1.4"}
  duty_factors: {title: Utilisation factor f_u, source: "section 1.4, table 4"}
  transmissions: {title: Radial load factor K_R, source: "section 5.12"}
errata:
  - table: sizes
    column: max_input_speed
    section: "5.3"
    basis: corrected
    printed: 1400 (English), 3000 (Polish and Russian)
    used: 3000, with no more power than at 1400 rpm
    reason: Two of the three languages allow 3000 rpm and only advise 1400.
  - table: sizes
    column: advised_input_speed
    section: "5.3"
    basis: inferred
    printed: "1400"
    used: "1500"
    reason: Four-pole motors run at up to 1485 rpm.
  - table: ratings
    where: {size: R38, ratio: [2.56, 4.9, 9.85]}
    column: rated_torque
    section: "5.7"
    basis: inferred
    printed: Gearmotor torques of 373, 357 and 359, above T2M
    used: "T2M: 365, 350 and 350"
    reason: The gearbox's own rating is the limit.
  - table: inputs
    where: {input_type: [RC, RF]}
    column: [frame_min, frame_max]
    section: "5.7"
    basis: inferred
    printed: An IEC matrix whose columns are lost
    used: The frames that section 5.9 gives a length P for
    reason: A frame with no length for this input type and ratio is taken as not offered.
  - table: ratings
    where: {ratio: [2.56, 4.9, 9.85]}
    column: hollow_bores
    section: "5.9"
    basis: inferred
    printed: D4 under i = 1 only
    used: No hollow shaft above i = 1
    reason: The drawing also marks the hollow output i = 1, and at other ratios one shaft seal is no larger than D4.
  - table: ratings
    column: input_length
    section: "5.9"
    basis: inferred
    printed: One row L1, beside a label split into i = 1 and i > 1
    used: The same length at every ratio
    reason: The label is read as one merged cell.
  - section: "5.9"
    basis: inferred
    printed: D2 and L2 in a block whose label is split into i = 1 and i > 1
    used: The same output shaft at every ratio
    reason: The label is read as one merged cell, and section 5.12 rates shaft D2 at every ratio.
  - table: ratings
    where: {size: R19, ratio: 2.56}
    column: Fa3
    section: "5.12"
    basis: doubtful
    printed: "130"
    used: "130"
    reason: The other axial loads are a fifth of the radial one, which would give 126.
  - section: "5.12"
    basis: inferred
    printed: K_R = 2500 for wheels (English) or belt pulleys (Polish and Russian)
    used: 2500 for a pulley
    reason: Two of the three languages agree.
parts:
  - join: [inputs, ratings, sizes]
    set: {low_speed_table: "yes", double_shaft: "yes"}
    designation: "{input_type}{number} i={ratio}"
