format: 1
maker: KTR
title: GEARex all-steel gear couplings, sizes 10-120
publication: KTR GEARex catalogue (German and Polish editions, whose size tables agree), model-transcribed
basis: printed
tables:
  sizes: {title: "Bores, hubs, grease a half, bolts and misalignment (angular: a hub)", source: "type tables, misalignments"}
  ratings: {title: Rated torque by steel, source: "technical data"}
  types: {title: Data by type and size (mass and inertia at the largest bore), source: "type tables, technical data"}
  start_factors: {title: Start factor S_Z, source: "coupling selection"}
  applications: {title: Service factor S_B, source: "coupling selection"}
  flanges: {title: Flanges to AGMA 9008-B00, source: "flange dimensions"}
errata:
  - section: coupling selection, step 6
    basis: corrected
    printed: Size 15 for shafts of 70 and 65 mm
    used: Size 20
    reason: The bore of size 15 ends at 64 mm.
  - section: coupling selection, step 6
    basis: corrected
    printed: T_S = 1146 · 2.5 = 3581 N·m
    used: 2865 N·m from 2.5 T_N, or 3581 N·m from 2.5 T_NS
    reason: The product is 2865; 3581 follows from T_NS, which the German edition names.
  - table: applications
    where: {application: crane-travel}
    column: S_B
    section: service factors
    basis: corrected
    printed: 1.5 for cranes lifting (Polish) or travelling (German)
    used: 1.5 for travel
    reason: The German edition is the original.
  - table: applications
    where: {application: non-reversing-cold-mill}
    column: S_B
    section: service factors
    basis: inferred
    printed: Both 1.5 and 2.0
    used: "2.0"
    reason: The machine is listed twice, and the higher factor is the safer one.
  - table: types
    where: {coupling_type: DA, size: 50}
    column: length
    section: types DA, DB, DAB
    basis: corrected
    printed: "388"
    used: "308"
    reason: Two hubs and the gap make 308.
  - table: types
    where: {coupling_type: [DA, DAB], size: 20}
    column: length
    section: types DA, DB, DAB
    basis: doubtful
    printed: 133 (DA), 144 (DAB)
    used: As printed
    reason: Two hubs and the gap make 127 and 141.
  - table: types
    where: {coupling_type: DA, size: 120}
    column: length
    section: types DA, DB, DAB
    basis: doubtful
    printed: "864"
    used: "864"
    reason: Two hubs and the gap make 865.
  - table: sizes
    column: axial
    section: misalignments
    basis: inferred
    printed: Three merged cells
    used: 1.0 to size 40, 1.5 to size 70, 2.0 above
    reason: Each figure is read as standing in the middle of its range of sizes.
  - table: types
    where: {coupling_type: [DA, DB, DAB], size: [20, 25, 30, 35, 40, 45, 50, 55, 60, 70]}
    column: mass
    section: types DA, DB, DAB
    basis: at-least
    printed: No mass
    used: That of the FA of this size
    reason: The technical data of the D types begin at size 80.
  - table: types
    where: {coupling_type: [DA, DB, DAB], size: [20, 25, 30, 35, 40, 45, 50, 55, 60, 70]}
    column: n_max
    section: types DA, DB, DAB
    basis: inferred
    printed: No speed
    used: That of the FA of this size
    reason: The technical data of the D types begin at size 80.
  - section: types DA, DB, DAB
    basis: inferred
    printed: No torque or bolts for sizes 20-70
    used: Those of the FA of the same size
    reason: Every other type has one set of these figures for each size.
  - table: types
    where: {coupling_type: [FH, DH, FR, DR]}
    column: mass
    section: types FH, DH, FR, DR
    basis: at-least
    printed: No mass
    used: That of the FA or DA of this size
    reason: The spacer or the rigid hub adds an unknown mass.
  - table: types
    where: {coupling_type: [FH, DH, FR, DR]}
    column: n_max
    section: types FH, DH, FR, DR
    basis: inferred
    printed: No speed
    used: That of the FA or DA of this size
    reason: These types have no speed of their own, and a long spacer may allow less.
  - table: types
    where: {coupling_type: [FH, DH]}
    column: min_gap
    section: types FH, DH
    basis: inferred
    printed: No shortest gap
    used: More than the gap of the FA or DA of this size
    reason: A spacer can only add to the gap; the shortest one that is made may add much more.
  - table: types
    where: {coupling_type: [FR, DR]}
    column: gap
    section: types FR, DR
    basis: inferred
    printed: No gap
    used: L_R less two hub lengths
    reason: The other types are as long as two hubs and the gap.
  - table: types
    where: {coupling_type: [FR, DR]}
    column: rigid_hub
    section: types FR, DR; misalignments
    basis: doubtful
    printed: No pilot bore or misalignment of their own
    used: Those of the size
    reason: With one hub rigid, a single gear mesh is left, which cannot take up radial offset alone.
parts:
  - join: [types, sizes, ratings]
    # What the catalogue states once for every GEARex: T_Kmax = 2 T_KN, -20 to +80 degC, ATEX category 2G/2D.
    sum: {T_Kmax: [T_KN, T_KN]}
    set: {t_min: -20, t_max: 80, atex: "yes"}
    designation: "GEARex {coupling_type} {size} {steel_suffix}"
