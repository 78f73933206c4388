format: 1
title: Site and reserve

include:
  - file: parts/cost-index.yaml

inputs:
  ambient_temperature: {title: Ambient temperature, unit: degC, default: 30, min: -60, max: 200,
                        repair: {rank: site}}
  max_utilisation:
    title: Highest utilisation
    help: Below 100 % it keeps a reserve on every load rule.
    unit: "%"
    default: 100
    min: 1
    max: 100

utilisation_limit: max_utilisation
