"""Ground-wave propagation on plain arrays, with no QGIS. What `__all__` lists is public."""

from .api import field_strength, grwave_model, predict_path
from .errors import InputError, ValidityWarning
from .ground import GROUND_TYPES, Ground
from .prediction import Prediction
from .radio import Radio
from .reception import Reception

__all__ = [
    "GROUND_TYPES",
    "Ground",
    "InputError",
    "Prediction",
    "Radio",
    "Reception",
    "ValidityWarning",
    "field_strength",
    "grwave_model",
    "predict_path",
]
