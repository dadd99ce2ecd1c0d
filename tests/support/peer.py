"""NTIA's LFMF, through proplib-lfmf."""

import pytest


def lfmf():
    """A function that gives LFMF's field for 1 kW, in dB(µV/m)."""
    try:
        from ITS.Propagation import LFMF
    except (ImportError, OSError, NotImplementedError) as error:
        pytest.skip(f"proplib-lfmf does not load here: {error}")
    polarisations = (LFMF.Polarization.Vertical, LFMF.Polarization.Horizontal)

    def field(km, khz, sigma, eps, tx=0.0, rx=0.0, refractivity=315.0, polarization=0):
        return LFMF.LFMF(
            tx, rx, khz / 1000, 1000.0, refractivity, km, eps, sigma, polarisations[polarization]
        ).E__dBuVm

    return field
