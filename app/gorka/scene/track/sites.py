"""Where the fouling posts and the entry, exit and shunting signals stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.signals import Signal, place_signals
from gorka.model.track.station import Station
from gorka.scene.drawing.lines import along_darts, leftward
from gorka.scene.terrain.clearance import Clearance

_MAST_CLEAR_M = 2.45  # the structure gauge
_DWARF_CLEAR_M = 1.9  # for what stays below the floor of a wagon
# Leftward of the track, best first: a signal belongs on the right.
_MAST_SPOTS_M, _DWARF_SPOTS_M = (-3.1, -2.6), (-2.3, -2.0, 2.3, 2.0)


class SignalSites(NamedTuple):
    feet: Floats  # [signal, 3] at rail level
    heading: Floats  # of the moves that it governs
    tall: Bools  # on a mast; or else a dwarf
    shunting: Bools  # it governs nothing else


@dataclass
class LinesideSites:
    """These are slow to find, and too small to wait for.

    Whoever sets `pending` fills them in later. Otherwise the scene finds them when it needs them.
    """

    signals: SignalSites | None = None
    posts: Floats | None = None
    pending: bool = False


def signal_sites(station: Station, signals: Sequence[Signal], clearance: Clearance) -> SignalSites:
    darts = np.array([signal.dart for signal in signals], np.int64)
    along_m = np.array([signal.along_m for signal in signals])
    xyz, heading = (part[:, 0] for part in along_darts(station.geometry, darts, along_m[:, None]))
    shunting = np.array([signal.kind == "shunting" for signal in signals], bool)
    left_m = np.array([*_MAST_SPOTS_M, *_DWARF_SPOTS_M])
    is_mast = np.arange(len(left_m)) < len(_MAST_SPOTS_M)
    spots = xyz[:, None] + left_m[:, None] * leftward(heading)[:, None]
    clear_m = np.tile(np.where(is_mast, _MAST_CLEAR_M, _DWARF_CLEAR_M), len(signals))
    fits = clearance.free(spots.reshape(-1, 3), clear_m, (-4, 4)).reshape(-1, len(left_m))
    fits &= ~(shunting[:, None] & is_mast)
    # Where tracks lie closer than the norm, a dwarf on the right is still the least in the way.
    best = np.where(fits.any(axis=1), fits.argmax(axis=1), len(_MAST_SPOTS_M) + 1)
    return SignalSites(spots[np.arange(len(signals)), best], heading, is_mast[best], shunting)


def standing_signals(station: Station, clearance: Clearance) -> SignalSites:
    return signal_sites(station, place_signals(station) if station.lines else (), clearance)


def fouling_posts(station: Station, clearance: Clearance) -> Floats:
    """Return a place at each fouling point of each bowl track, halfway to the track that fouls it."""
    fouling, found = Fouling(station), []
    half_m = station.spec.fouling_clearance_m / 2
    for track in (track for hump in station.humps for track in hump.bowl_tracks):
        path = Path(station.geometry, track.darts)
        for at_m in fouling.clear_stretch_m(track.darts) or ():
            if 0 < at_m < path.end_m:
                xyz, heading = path.locate(at_m)
                left = half_m * leftward(heading)
                found.append(xyz - left if clearance.free((xyz + 2 * left)[None], 0.5)[0] else xyz + left)
    spots = np.array(found).reshape(-1, 3)
    # Two tracks that foul one another share a post.
    twin = np.tril(np.linalg.norm(spots[:, None] - spots, axis=2) < 3, -1).any(axis=1)
    return spots[~twin]
