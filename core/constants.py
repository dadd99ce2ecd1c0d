"""Physical constants, and the reference values of Recommendation ITU-R P.368."""

import math

LIGHT_SPEED_M_S = 299_792_458.0
VACUUM_PERMITTIVITY_F_M = 8.854187817e-12
FREE_SPACE_OHM = 1 / (VACUUM_PERMITTIVITY_F_M * LIGHT_SPEED_M_S)
EARTH_RADIUS_M = 6_370_000.0

DB_PER_NEPER = 20 / math.log(10)

# P.368's reference radiator: 1 kW into a short monopole gives 300 mV/m at 1 km over a perfect plane.
REFERENCE_FIELD_DBUVM = 20 * math.log10(300_000)
MONOPOLE_GAIN_DBI = 4.77

MIN_DISTANCE_KM = 0.001
MAX_DISTANCE_KM = 10_000.0


KM_PER_NAUTICAL_MILE = 1.852


# The reference field in mV/m: that of 1 kW from a short monopole, at 1 km.
MONOPOLE_MVM = 10 ** (REFERENCE_FIELD_DBUVM / 20 - 3)
