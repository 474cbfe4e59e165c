"""Where the entry, exit and shunting signals stand, and of what build they are."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.model.track.signals import Signal
from gorka.model.track.station import Station
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.track.lines import along_darts, leftward

_MAST_CLEAR_M = 2.45  # the structure gauge
_DWARF_CLEAR_M = 1.9  # for what stays below the floor of a wagon
# Leftward of the track, best first: a signal belongs on the right.
_MAST_SPOTS_M, _DWARF_SPOTS_M = (-3.1, -2.6), (-2.3, -2.0, 2.3, 2.0)


class SignalSites(NamedTuple):
    feet: Floats  # [signal, 3] at rail level
    heading: Floats  # of the moves that it governs
    tall: Bools  # on a mast; or else a dwarf
    shunting: Bools  # it governs nothing else


def signal_sites(station: Station, signals: Sequence[Signal], survey: Clearance) -> SignalSites:
    darts = np.array([signal.dart for signal in signals], np.int64)
    along_m = np.array([signal.along_m for signal in signals])
    xyz, heading = (part[:, 0] for part in along_darts(station.geometry, darts, along_m[:, None]))
    shunting = np.array([signal.kind == "shunting" for signal in signals], bool)
    left_m = np.array([*_MAST_SPOTS_M, *_DWARF_SPOTS_M])
    is_mast = np.arange(len(left_m)) < len(_MAST_SPOTS_M)
    spots = xyz[:, None] + left_m[:, None] * leftward(heading)[:, None]
    clear_m = np.tile(np.where(is_mast, _MAST_CLEAR_M, _DWARF_CLEAR_M), len(signals))
    fits = survey.free(spots.reshape(-1, 3), clear_m, (-4, 4)).reshape(-1, len(left_m))
    fits &= ~(shunting[:, None] & is_mast)
    # Where tracks lie closer than the norm, a dwarf on the right is still the least in the way.
    best = np.where(fits.any(axis=1), fits.argmax(axis=1), len(_MAST_SPOTS_M) + 1)
    return SignalSites(spots[np.arange(len(signals)), best], heading, is_mast[best], shunting)
