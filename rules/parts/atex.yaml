format: 1
title: Site and reserve

inputs:
  atex:
    title: Explosive atmosphere (ATEX)
    help: Only the couplings are checked for it. GEARex is assessed for zones 1, 2, 21 and 22.
    type: flag
    default: false
