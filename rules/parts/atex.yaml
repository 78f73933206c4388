format: 1
title: Site and reserve

inputs:
  atex: {title: Explosive atmosphere (ATEX), type: flag, default: false, help: Only the couplings are checked for it.}
