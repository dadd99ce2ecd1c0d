"""The output fields that several studies share. A study declares those that are its own."""

from .language import tr
from .table import Column

DBUVM = "dB(µV/m)"

TX_ID = Column(
    "tx_id", object, tr("Transmitter"), "", "its name if NAME_FIELD is set, else its feature id"
)
TX_NAME = Column("tx_name", str, tr("Station"), "", "its name, where its layer has one")
TX_FID = Column("tx_fid", int, tr("Transmitter's feature id"), "", "to join to the input by")
NAME = Column("name", str, tr("Station"))
TOWERS = Column("towers", str, tr("Towers"), "", "the array, as TOWERS_FIELD reads it")
RX_ID = Column("rx_id", int, tr("Receiver"), "", "its feature id")
PATH_ID = Column("path_id", object, tr("Path"), "", "the value of PATH_FIELD, or else a feature id")

FREQ_KHZ = Column("freq_khz", float, tr("Frequency"), "kHz")
POWER_KW = Column("power_kw", float, tr("Power"), "kW")
MODEL = Column("model", int, tr("Model"), "", "its number in MODEL")

GROUND = Column("ground", str, tr("Ground"), "", "a mixed path lists its grounds")
SIGMA = Column("sigma", float, tr("Conductivity"), "S/m", "empty for a mixed path")
EPS = Column("eps", float, tr("Relative permittivity"), "", "empty for a mixed path")
SECTION = Column("section", int, tr("Section"), "", "counted from the transmitter")
START_KM = Column("start_km", float, tr("Start"), "km", "from the transmitter")

DIST_KM = Column("dist_km", float, tr("Distance"), "km", "from the transmitter")
AZIMUTH = Column("azimuth", float, tr("Azimuth"), "°", "from true north, at the transmitter")

E_DBUVM = Column("e_dbuvm", float, tr("Field"), DBUVM)
E_MVM = Column("e_mvm", float, tr("Field"), "mV/m")
LOSS_DB = Column(
    "loss_db",
    float,
    tr("Basic transmission loss"),
    "dB",
    "142.0 + 20·log(f/MHz) − E, with E for 1 kW from a short monopole",
)
DELAY_US = Column(
    "delay_us",
    float,
    tr("Secondary phase delay"),
    "µs",
    "the ground wave's lag behind a wave in the air at the surface",
)
ASF_US = Column(
    "asf_us", float, tr("Additional secondary factor"), "µs", "that delay, less an all-sea path's"
)
MARGIN_DB = Column(
    "margin_db", float, tr("Margin"), "dB", "of the wanted field over what is needed"
)
WARNING = Column(
    "warning",
    str,
    tr("Warning"),
    "",
    "what was assumed, or why the value is outside its model's validity",
)

STREET_DB = Column("street_db", float, tr("Added by the street"), "dB")
INDOOR_DB = Column("indoor_db", float, tr("Added indoors"), "dB")
LOCAT_DB = Column("locat_db", float, tr("Added for the share of locations"), "dB")
SEASON_DB = Column("season_db", float, tr("Added by the season"), "dB")
SEA_DB = Column("sea_db", float, tr("Added by the rough sea"), "dB")
