"""The Processing algorithms: each reads layers, calls core and writes layers."""

from .curves import Curves
from .mixedpath import MixedPath
from .pointtopoint import PointToPoint

ALGORITHMS = (PointToPoint, Curves, MixedPath)
