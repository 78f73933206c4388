format: 1
maker: Motovario
title: B and B3H bevel-helical gearboxes
publication: Motovario B and PBH (2018) catalogues, read in the public extract github.com/zavodelevator/motovario_mr
basis: second-hand
tables:
  sizes: {title: Data by size (mass of the version with a solid input shaft), source: "B and PBH catalogues"}
  ratings: {title: Ratings at 1400 rpm and motor frames, source: "1400 rpm tables"}
errata:
  - table: sizes
    where: {size: [B3H 180, B3H 200, B3H 225, B3H 250, B3H 280, B3H 355]}
    column: efficiency
    section: 1400 rpm tables
    basis: inferred
    printed: No efficiency in the extract
    used: "0.94"
    reason: It follows from the rated torque and the input power.
  - section: selection
    basis: inferred
    printed: No overload figure in the extract
    used: Twice the rated torque
    reason: The selection method of the R series is applied to these gearboxes too.
parts:
  - join: [ratings, sizes]
    designation: "{size} i={ratio}"
