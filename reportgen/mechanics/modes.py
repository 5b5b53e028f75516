"""Modes of a storey model (one mass and one spring a storey), and their combined response."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reportgen.units import GRAVITY

Array = NDArray[np.float64]

DAMPING = 0.05  # that of the codes' spectra


@dataclass(frozen=True)
class Response:
    """Peak responses by storey, bottom to top. Each is combined from its own modal values."""

    shears: list[float]
    moments: list[float]
    drifts: list[float]


class Modes:
    """Every mode, longest period first. Weights are in kN and stiffnesses in kN/m, bottom to top."""

    def __init__(self, weights: Sequence[float], stiffnesses: Sequence[float]) -> None:
        self._w = np.array(weights)
        self._k = np.array(stiffnesses)
        above = self._k[1:]
        K = np.diag(self._k + np.append(above, 0)) - np.diag(above, 1) - np.diag(above, -1)
        root_m = np.sqrt(self._w / GRAVITY)
        squares, vectors = np.linalg.eigh(K / np.outer(root_m, root_m))
        self._omega: Array = np.sqrt(squares)
        phi = vectors.T / root_m  # a row for each mode
        self._gamma_phi: Array = phi * ((phi @ self._w) / (phi**2 @ self._w))[:, None]

        self.periods: list[float] = (2 * np.pi / self._omega).tolist()
        self.effective_weights: list[float] = np.maximum(self._gamma_phi @ self._w, 0).tolist()
        signs = np.where(phi[:, -1] < 0, -1, 1)
        #: Scaled so that the largest movement is 1 and the top moves forwards.
        self.shapes: list[list[float]] = (phi * (signs / np.abs(phi).max(axis=1))[:, None]).tolist()

    def response(
        self, accelerations: Sequence[float], heights: Sequence[float], combination: str
    ) -> Response:
        """The response to one spectral acceleration a mode, in g, combined by "SRSS" or "CQC"."""
        forces = self._gamma_phi * self._w * np.array(accelerations)[:, None]
        shears = _from_the_top(forces)
        moments = _from_the_top(shears * np.array(heights))
        rho = self._correlation() if combination == "CQC" else np.eye(len(self.periods))

        def combined(modal: Array) -> list[float]:
            return [float(value) for value in np.sqrt(np.abs((modal * (rho @ modal)).sum(axis=0)))]

        return Response(combined(shears), combined(moments), combined(shears / self._k))

    def _correlation(self) -> Array:
        r = np.outer(1 / self._omega, self._omega)
        zeta = DAMPING
        rho: Array = 8 * zeta**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * zeta**2 * r * (1 + r) ** 2)
        return rho


def _from_the_top(values: Array) -> Array:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]
