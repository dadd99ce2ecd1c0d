"""Names for the array types that the engine passes around."""

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    FloatArray = NDArray[np.floating[Any]]
    ComplexArray = NDArray[np.complexfloating[Any, Any]]
    IntArray = NDArray[np.integer[Any]]
    BoolArray = NDArray[np.bool_]
else:  # NumPy 1.20 has no NDArray.
    FloatArray = ComplexArray = IntArray = BoolArray = np.ndarray
