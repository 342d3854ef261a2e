"""What the moment diagram and the load's height do to M_cr, between fork supports.

The twist φ obeys κ²·φ'''' − φ'' = (λ²·m² + λ·ζ·q)·φ, with m the diagram over its peak and q = −m''.
Its lowest λ is found by inverse iteration in a sine series, for all load cases at once.
"""

import numpy as np
from numpy.typing import NDArray

from calculations.inputs.load_cases import Column
from calculations.sheet import Citation

STABILITY_THEORY = Citation("Stability theory", "Stabilitätstheorie")
_SAMPLES = 25  # odd, so that a point load at mid-length falls on a sample
_ITERATIONS = 5
_AT_ONCE = 500  # load cases, so that the iteration stays in the processor's cache

PLACES = ((np.arange(_SAMPLES) + 0.5) / _SAMPLES)[:, None]
"""Where a diagram is sampled, as fractions of the length. Diagrams have a column for each load case."""

_WAVES = np.pi * np.arange(1, _SAMPLES)
_SINES = np.sqrt(2 / _SAMPLES) * np.sin(PLACES * _WAVES)


def moment_factor(diagram: Column) -> Column:
    """C1 of a beam without warping stiffness.

    Warping only raises C1, so this is the safe value, and the one that the usual tables give.
    """
    return np.where(diagram.any(axis=0), np.maximum(_lowest_factor(diagram, 0) / np.pi, 1), 1.0)


def height_factor(diagram: Column, kappa_squared: float, zeta: Column, may_help: NDArray[np.bool_]) -> Column:
    """M_cr with the load at its height, over M_cr with the load at the shear centre.

    κ² = E·I_w/(G·I_t·L²) and ζ = z_g/L·√(E·I_z/(G·I_t)). Load that steadies the beam counts only where it
    `may_help`: beside end moments the beam finds another mode, which the iteration could miss.
    """
    tipping = np.zeros_like(diagram)
    tipping[1:-1] = (2 * diagram[1:-1] - diagram[:-2] - diagram[2:]) * (zeta * _SAMPLES**2)
    tipping = np.maximum(tipping, np.where(may_help, -np.inf, 0))
    factor = _lowest_factor(diagram, kappa_squared, tipping) / _lowest_factor(diagram, kappa_squared)
    return np.where(np.abs(factor - 1) > 1e-9, factor, 1.0)


def _lowest_factor(diagram: Column, kappa_squared: float, tipping: Column | None = None) -> Column:
    stiffness = _WAVES**2 + kappa_squared * _WAVES**4
    flexibility = (_SINES / stiffness) @ _SINES.T
    parts = (np.s_[:, start : start + _AT_ONCE] for start in range(0, diagram.shape[1], _AT_ONCE))
    return np.concatenate(
        [
            _iterate(flexibility, stiffness[0], diagram[part], None if tipping is None else tipping[part])
            for part in parts
        ]
    )


def _iterate(flexibility: Column, first_stiffness: float, diagram: Column, tipping: Column | None) -> Column:
    loading = weights = diagram * diagram + 1e-12
    mode = _SINES[:, :1] + np.zeros_like(diagram[:1])
    energy = np.full(diagram.shape[1], first_stiffness)
    for step in range(_ITERATIONS):
        # The estimate of λ settles much sooner than the mode.
        if tipping is not None and step % 2 == 0:
            loading = weights + tipping / _rayleigh(energy, mode, weights, tipping)
        torque = loading * mode
        mode = flexibility @ torque
        if step == _ITERATIONS - 1 or (tipping is not None and step % 2):
            energy = np.einsum("ij,ij->j", torque, mode)
    return _rayleigh(energy, mode, weights, tipping)


def _rayleigh(energy: Column, mode: Column, weights: Column, tipping: Column | None) -> Column:
    """The positive root of energy = λ²·∫m²φ² + λ·∫ζqφ²."""
    squares = mode * mode
    bending = np.einsum("ij,ij->j", weights, squares)
    lowering = 0.0 if tipping is None else np.einsum("ij,ij->j", tipping, squares)
    root: Column = 2 * energy / (lowering + np.sqrt(lowering**2 + 4 * bending * energy))
    return root
