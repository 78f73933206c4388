format: 1
maker: DIN
title: Parallel keys and keyways
publication: DIN 6885-1, read in five public tables that agree
basis: second-hand
tables:
  keys: {title: Key section and shaft keyway depth by shaft diameter, source: "DIN 6885-1"}
errata: []
