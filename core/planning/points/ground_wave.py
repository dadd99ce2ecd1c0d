"""The ground wave of each transmitter at each receiver."""

from __future__ import annotations

from collections.abc import Sequence

from ... import columns as c
from ...language import tr
from ...log import Log
from ...paths.pairs import MAX_PAIRS, Pairs, Places, check_count
from ...paths.prediction import Prediction
from ...paths.result_columns import (
    case_columns,
    field_columns,
    log_limits,
    reception_columns,
    station_columns,
)
from ...propagation.scene import Scene
from ...station.station import Station
from ...table import Column, Table
from ..standards.account import account_of
from ..standards.service import Service

TOA_US = Column(
    "toa_us", float, tr("Travel time"), "µs", "through the air at REFRACTIVITY, plus delay_us"
)
H_DBUAM = Column(
    "h_dbuam", float, tr("Magnetic field"), "dB(µA/m)", "empty for horizontal polarisation"
)


def point_to_point(
    stations: Sequence[Station], receivers: Places, service: Service, scene: Scene, log: Log
) -> Table:
    """Return a line for each pair, station by station."""
    propagation = service.propagation(scene)
    wanted = service.wanted(stations, propagation, log)
    check_count(len(wanted), len(receivers.ids), MAX_PAIRS)
    account_of(service, propagation, wanted).log(log)
    tables = []
    for pairs, prediction in propagation.to_receivers(wanted, receivers, log):
        log_limits(log, prediction)
        tables.append(pairs_table(pairs, prediction))
    return Table.stacked(tables)


def pairs_table(pairs: Pairs, prediction: Prediction) -> Table:
    radio = pairs.transmitter.radio
    return Table(
        {
            **pairs.id_columns(),
            **case_columns(radio, pairs.ground_columns()),
            c.DIST_KM: pairs.distance_km,
            c.AZIMUTH: pairs.azimuth,
            **field_columns(prediction, pairs.remarks),
            **reception_columns(radio, prediction),
            **station_columns(pairs.transmitter),
            TOA_US: radio.primary_us(pairs.distance_km) + prediction.delay_us,
            H_DBUAM: radio.magnetic_dbuam(pairs.distance_km, prediction.field_dbuvm),
            **pairs.line_column(),
        }
    )
