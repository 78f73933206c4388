"""The two-mass figures against closed forms. An ELASTIC 65 HE 50 Sh has 2200 N·m/rad, and 0.0377 and 0.0064 kg·m²."""

from math import pi, sqrt

import numpy as np
import pytest

from tests.rules.designs import ELASTIC, check_of, checked, value

STIFFNESS, PSI = 2200, 0.8


def with_inertias(driving, driven):
    """The totals, of which the coupling brings its own share."""
    return ELASTIC | {"engine_inertia": driving - 0.0377, "load_inertia": driven - 0.0064, "cylinders": 4}


def test_two_equal_masses_swing_like_one_on_half_the_spring():
    assert value(with_inertias(0.5, 0.5), "natural_frequency") == pytest.approx(sqrt(2 * STIFFNESS / 0.5) / (2 * pi))


def test_a_load_on_a_very_heavy_engine_swings_as_if_on_a_wall():
    frequency = value(with_inertias(10_000, 0.1), "natural_frequency")
    assert frequency == pytest.approx(sqrt(STIFFNESS / 0.1) / (2 * pi), rel=1e-5)


@pytest.mark.parametrize("inertias", [(1.2, 0.3), (0.05, 4)])
def test_the_natural_frequency_is_the_eigenvalue_of_the_equations_of_motion(inertias):
    spring = STIFFNESS * np.array([[1, -1], [-1, 1]])
    squared = max(np.linalg.eigvals(np.linalg.solve(np.diag(inertias), spring)).real)
    assert value(with_inertias(*inertias), "natural_frequency") == pytest.approx(sqrt(squared) / (2 * pi))


@pytest.mark.parametrize(("cylinders", "strokes", "firings"), [(4, 4, 2), (3, 4, 1.5), (1, 4, 0.5), (3, 2, 3)])
def test_resonance_is_where_the_firings_meet_the_natural_frequency(cylinders, strokes, firings):
    speed = value(with_inertias(1, 1), "resonance_speed", cylinders=cylinders, strokes=strokes)
    assert firings * speed / 60 == pytest.approx(sqrt(2 * STIFFNESS) / (2 * pi))


def test_the_vibratory_torque_is_the_steady_response_of_the_two_masses():
    inertias, omega = (1.2, 0.3), 2 * pi * 50  # four cylinders at 1500 rpm
    damped = STIFFNESS * (1 + 1j * PSI / (2 * pi))
    angles = np.linalg.solve(damped * np.array([[1, -1], [-1, 1]]) - omega**2 * np.diag(inertias), [400, 0])
    assert value(with_inertias(*inertias), "T_W", exciting_torque=400) == pytest.approx(
        abs(damped * (angles[0] - angles[1]))
    )


def test_one_inertia_alone_checks_nothing_and_lightens_no_shock():
    result = checked(ELASTIC, engine_inertia=5, cylinders=4)
    assert check_of(result, "engine_coupling.resonance").verdict == "not-checked"
    assert result.values["T_S"].value == pytest.approx(2 * 9550 * 30 / 1500 * 1.8)
