format: 1
problem: wheelset
title: Wheelset
description: One driven wheelset for a crane's duty.

include:
  - file: parts/wheelset.yaml

inputs:
  journal:
    title: Drive journal
    help: A takes a coupling. B (keyed) and C (splined) take a shaft-mounted gearbox.
    choices: [A, B, C, any]
    default: A

rules:
  - id: wheel.journal
    title: The journal is the one asked for
    source: Detrans wheelsets, section 12
    option: journal
    yields_to_parts: true
    when: journal != 'any'
    require: wheelset.journal_type == journal
    fails: the journal is of type {wheelset.journal_type}, and {journal} is asked for

notes:
  - when: given(wheels) and given(wheel_load_max)
    text: wheels has no effect on one wheelset, as the wheel loads are given.

drawing:
  - slot: wheelset
    shape: wheel
    size: wheelset.DK
    labels: ["Ø{wheelset.DK} on {rail}", "journal Ø{wheelset.journal_diameter}", "{wheel_load_max} kN at {speed} m/min"]
