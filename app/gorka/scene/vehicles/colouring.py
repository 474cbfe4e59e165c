"""Colour with a meaning: the class that each wagon is in at a time, or the track that it is humped to."""

from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.language import localize, tr
from gorka.model.stock.vehicle import Kind
from gorka.recording.handling import HolderKind
from gorka.recording.recording import Recording
from gorka.recording.state.lading import Lading
from gorka.recording.state.lookup import Stepwise, under_way
from gorka.scene.drawing import palette
from gorka.scene.drawing.mesh import Colour
from gorka.units import HOUR_S

_LOAD_SHARES = (0.5, 0.9)  # of the capacity
_DWELLS_H = (1, 2, 4, 8)


class LegendItem(NamedTuple):
    text: str
    colour: Colour
    band: Colour | None = None


class VehicleColours(NamedTuple):
    """Of each vehicle."""

    paint: Floats
    banded: Bools
    bands: Floats


class ColourScheme(Protocol):
    """Whatever gives vehicles colours with a meaning."""

    title: str
    entries: list[LegendItem]

    @property
    def at(self) -> Callable[[float], VehicleColours]: ...


Classes = tuple[str, list[LegendItem], Callable[[float], Ints], Floats]
"""A title, the classes, that of each vehicle at a time or -1 for none, and when any of those changes."""
_NEVER = np.zeros(0)


class Colouring:
    def __init__(self, recording: Recording, name: str) -> None:
        """`name` is one of `COLOURINGS`, but not the natural one."""
        self.title, entries, self._classes, changes_s = _SORTINGS[name](recording)
        self._wagons = np.array([not vehicle.traction for vehicle in recording.vehicles], bool)
        entries = [*entries, LegendItem(tr("Other"), palette.NO_CLASS)]
        self._paint = np.array([entry.colour[:3] for entry in entries])
        self._banded = np.array([entry.band is not None for entry in entries])
        self._bands = np.array([(entry.band or entry.colour)[:3] for entry in entries])
        others = (self._classes(0.0)[self._wagons] < 0).any()
        self.entries = entries if others else entries[:-1]
        self.at = Stepwise(self._at, changes_s)

    def _at(self, time_s: float) -> VehicleColours:
        classes = np.where(self._wagons, self._classes(time_s), -1)
        return VehicleColours(
            self._paint.take(classes, 0), self._banded[classes], self._bands.take(classes, 0)
        )


class Bands:
    """A wagon has its track's colour from the start of its humping until it is made up into a train."""

    def __init__(self, recording: Recording) -> None:
        made_up_s: dict[int, list[float]] = {}
        for train in recording.shift.trains if recording.shift else ():
            for wagon in train.wagons if train.made_up_s is not None else ():
                made_up_s.setdefault(wagon, []).append(train.made_up_s or 0.0)
        rows = []
        for cut in sorted(recording.cuts, key=lambda cut: cut.during_s[0]):
            from_s = cut.during_s[0]
            for wagon in cut.vehicles:
                to_s = min((time_s for time_s in made_up_s.get(wagon, ()) if time_s > from_s), default=np.inf)
                rows.append((wagon, from_s, to_s, *palette.track_colour(cut.track)[:3]))
        # Latest first, so that a wagon humped again takes its new colour.
        table = np.array(rows[::-1], float).reshape(-1, 6)
        self._wagons, self._colours = table[:, 0].astype(np.int64), table[:, 3:]
        self._count = len(recording.vehicles)
        self.at = under_way(table[:, 1:3], self._bands)

    def _bands(self, rows: Ints) -> tuple[Bools, Floats]:
        """Return which vehicles have a band, and its colour."""
        wagons, first = np.unique(self._wagons[rows], return_index=True)
        banded, colours = np.zeros(self._count, bool), np.zeros((self._count, 3))
        banded[wagons], colours[wagons] = True, self._colours[rows[first]]
        return banded, colours


def _by_type(recording: Recording) -> Classes:
    names = {
        Kind.BOX: tr("Box wagon"),
        Kind.GONDOLA: tr("Gondola"),
        Kind.TANK: tr("Tank"),
        Kind.FLAT: tr("Flat"),
        Kind.HOPPER: tr("Hopper"),
        Kind.REFRIGERATED: tr("Refrigerated"),
        Kind.COACH: tr("Coach"),
    }
    there = {vehicle.kind for vehicle in recording.vehicles}
    entries = {k: LegendItem(names[k], hue) for k, hue in zip(names, palette.HUES, strict=True) if k in there}
    places = {kind: place for place, kind in enumerate(entries)}
    classes = np.array([places.get(vehicle.kind, -1) for vehicle in recording.vehicles], np.int64)
    return tr("Type of wagon"), list(entries.values()), lambda _: classes, _NEVER


def _by_destination(recording: Recording) -> Classes:
    """Only seven hues can be told apart by all eyes, so further destinations also get a band."""
    hues = palette.HUES
    counts = Counter(v.destination for v in recording.vehicles if v.destination and not v.traction)
    codes = [(hue, band) for band in (None, palette.WHITE, palette.BLACK) for hue in hues]
    codes += [(hue, hues[place - 1]) for place, hue in enumerate(hues)]
    coded = dict(zip((name for name, _ in counts.most_common()), codes, strict=False))
    places = {
        name: place for place, name in enumerate(sorted(coded, key=lambda name: _in_order(localize(name))))
    }
    classes = np.array([places.get(vehicle.destination, -1) for vehicle in recording.vehicles], np.int64)
    entries = [LegendItem(localize(name), *coded[name]) for name in places]
    return tr("Destination"), entries, lambda _: classes, _NEVER


def _in_order(name: str) -> tuple[int, str]:
    return int(name) if name.isdecimal() else 0, name.casefold()


def _by_load(recording: Recording) -> Classes:
    low, high = (round(100 * share) for share in _LOAD_SHARES)
    texts = tr("Empty"), tr("Under {} %", low), f"{low}–{high} %", tr("Over {} %", high)
    lading, capacity_kg = Lading(recording), np.array([max(v.capacity_kg, 1) for v in recording.vehicles])
    found_s = [-1.0, recording.duration_s + 1]
    for flow in recording.handling.flows:
        for holder, sign in ((flow.source, -1), (flow.target, 1)):
            if holder.kind is HolderKind.WAGON:
                gaps_kg = (
                    np.multiply(_LOAD_SHARES, capacity_kg[holder.which])
                    - lading.held(holder, flow.start_s).mass_kg
                )
                found_s += np.interp(
                    [0, flow.mass_kg, *(sign * gaps_kg)], (0, flow.mass_kg), flow[:2]
                ).tolist()
    changes_s = np.unique(found_s)

    def classes(time_s: float) -> Ints:
        """At a change itself a wagon lies on the line between two classes, so ask midway to the next."""
        after = min(int(changes_s.searchsorted(time_s, "right")), len(changes_s) - 1)
        shares = lading.mass_kg(changes_s[after - 1 : after + 1].mean()) / capacity_kg
        return np.searchsorted(_LOAD_SHARES, shares, "right") + (shares > 0)

    colours = (palette.RAMP[step] for step in (0, 1, 3, 4))
    return tr("Load, of capacity"), list(map(LegendItem, texts, colours)), classes, changes_s


def _by_dwell(recording: Recording) -> Classes:
    """A wagon that is there at the start counts from then."""
    entered_s = np.zeros(len(recording.vehicles))
    for train in recording.shift.trains if recording.shift else ():
        if train.entered_s is not None:
            entered_s[list(train.wagons)] = train.entered_s
    passes_s = entered_s + HOUR_S * np.array(_DWELLS_H)[:, None]
    texts = [
        tr("Under {} h", _DWELLS_H[0]),
        *(tr("{}–{} h", *span) for span in pairwise(_DWELLS_H)),
        tr("Over {} h", _DWELLS_H[-1]),
    ]
    entries = list(map(LegendItem, texts, palette.RAMP))
    return tr("Time in the station"), entries, lambda time_s: (passes_s <= time_s).sum(axis=0), passes_s


_SORTINGS = {"type": _by_type, "destination": _by_destination, "load": _by_load, "dwell": _by_dwell}
