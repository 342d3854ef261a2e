from itertools import product

import numpy as np
import pytest

from calculations.mechanics.critical_moment import PLACES, height_factor, moment_factor

SHAPES = {"uniform": lambda x: 4 * x * (1 - x), "point": lambda x: 2 * np.minimum(x, 1 - x)}


@pytest.mark.parametrize(
    ("diagram", "critical"),
    [
        (np.ones_like(PLACES), np.pi),
        (1 - PLACES, 2 * 2.7809),  # twice the first zero of the Bessel function J(1/4)
        (1 - 2 * PLACES, 4 * 2.0063),  # four times that of J(−1/4)
        (SHAPES["uniform"](PLACES), 28.3 / 8),
        (SHAPES["point"](PLACES), 16.94 / 4),
    ],
)
def test_C1_meets_the_classical_solutions_for_a_narrow_beam(diagram, critical):
    assert moment_factor(diagram)[0] == pytest.approx(critical / np.pi, rel=3e-3)


def by_eigenvalues(diagram, span_load, span_moment, kappa_squared, zeta):
    """The same beam by Ritz's method with 30 terms, as a quadratic eigenvalue problem."""
    x, waves = (np.arange(300) + 0.5) / 300, np.pi * np.arange(1, 31)
    sines, middle = np.sin(x[:, None] * waves), np.sin(waves / 2)
    stiffness = (waves**2 + kappa_squared * waves**4)[:, None] / 2
    bending = (sines * diagram(x)[:, None] ** 2).T @ sines / 300
    lowering = 4 * zeta * span_moment * (np.eye(30) if span_load == "uniform" else np.outer(middle, middle))
    companion = np.block([[lowering / stiffness, bending / stiffness], [np.eye(30), np.zeros((30, 30))]])
    return 1 / np.linalg.eigvals(companion).real.max()


@pytest.mark.parametrize("span_load", SHAPES)
def test_the_critical_moment_never_passes_the_exact_one(span_load):
    ends = [(0, 0, 1), (1, 1, -1), (1, 1, -2), (1, 0.5, -1), (1, 0, -1), (1, -1, 0.5), (1, 0, 1)]
    for (start, end, span), kappa_squared, height in product(ends, (0.005, 0.1, 1), (-1, 1, 3)):
        if height < 0 and not start:
            may_help, least = True, 0.98
        else:
            may_help, least = False, 0.7 if height * span > 0 else 0

        def diagram(x, start=start, end=end, span=span):
            return start * (1 - x) + end * x + span * SHAPES[span_load](x)

        zeta, peak = height * np.sqrt(kappa_squared), np.abs(diagram(np.linspace(0, 1, 101))).max()
        shape = diagram(PLACES) / peak
        uniform = np.pi * np.sqrt(1 + np.pi**2 * kappa_squared)
        ours = (
            moment_factor(shape) * uniform * height_factor(shape, kappa_squared, zeta, np.array([may_help]))
        )
        exact = peak * by_eigenvalues(diagram, span_load, span, kappa_squared, zeta)
        assert least < ours[0] / exact < 1.001
