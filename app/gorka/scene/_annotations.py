"""What is pointed out: the chosen thing, the chosen cut's way, alarms, rolling cuts and names."""

from bisect import bisect_right
from collections.abc import Iterator

import numpy as np

from gorka._arrays import Floats
from gorka.record._playback import State
from gorka.record._recording import CutStatus, Recording, Severity
from gorka.scene import _palette as palette
from gorka.scene import _shaders as shaders
from gorka.scene._captions import TrackNames, TrainNames
from gorka.scene._fleet import Fleet
from gorka.scene._labels import Label
from gorka.scene._lines import strokes
from gorka.scene._mesh import EMPTY, Colour, Mesh, join
from gorka.scene._picking import Pick
from gorka.scene._retarders import Retarders
from gorka.scene._stage import Layer, Order, Stage
from gorka.scene._switches import Switches
from gorka.scene._view import View

_ALARM_SHOWN_S = 20.0
_MOST_CUTS = 4  # labelled at once, besides the chosen one
_ON_SLEEPERS = np.array([0, 0, -0.13])


class Annotations:
    def __init__(
        self,
        stage: Stage,
        recording: Recording,
        fleet: Fleet,
        switches: Switches,
        retarders: Retarders,
        names: TrackNames,
    ) -> None:
        self._recording, self._fleet, self._switches, self._retarders = recording, fleet, switches, retarders
        station = recording.station
        self._tracks = () if recording.hump is None else station.humps[recording.hump].bowl_tracks
        self._names, self._trains = names, TrainNames(recording)
        self._alarms = [event for event in recording.events if event.severity is Severity.ALARM]
        self._route, self._patches = (Layer(stage, shaders.RIBBON, Order.MARKS) for _ in range(2))
        self._pick: Pick | None = None
        self._cut: int | None = None
        self._state: State | None = None

    def show(self, state: State) -> None:
        self._state = state

    def select(self, pick: Pick | None, cut: int | None) -> None:
        self._pick, self._cut = pick, cut
        if cut is None:
            self._route.set(EMPTY)
            return
        path = self._recording.station.route_path(self._tracks[self._recording.cuts[cut].track])
        xyz, heading = path.locate(np.linspace(0, path.end_m, int(path.end_m / 3) + 2)[None])
        self._route.set(strokes(xyz + _ON_SLEEPERS, heading, 0.6, palette.sheer(palette.CHOSEN, 0.75)))

    def look(self, view: View) -> list[Label]:
        """Draw the highlights, and return the labels in falling order of importance."""
        alarms = self._recent_alarms()
        chosen = [] if self._cut is None else list(self._recording.cuts[self._cut].vehicles)
        if self._pick and self._pick.kind == "vehicle":
            chosen.append(self._pick.index)
        patches = [
            _patch(view, self._vehicle_bars(list(alarms)), palette.ALARM),
            _patch(
                view, np.r_[self._vehicle_bars(sorted(set(chosen))), self._fitting_bars()], palette.CHOSEN
            ),
        ]
        self._patches.set(join(patches))
        labels = [*self._chosen_label(view)]
        labels += [
            Label(f"⚠ {text}", self._above(view, vehicle), palette.ALARM) for vehicle, text in alarms.items()
        ]
        labels += self._cut_labels(view)
        if self._state is not None:
            named = self._trains.nearest(view, self._fleet, self._state.time_s)
            labels += [Label(name, self._above(view, vehicle), palette.INK) for name, vehicle in named]
        return [*labels, *self._names.labels(view, self._fleet)]

    def _recent_alarms(self) -> dict[int, str]:
        """Return what has just gone wrong, by vehicle."""
        if self._state is None:
            return {}
        span = self._state.time_s - _ALARM_SHOWN_S, self._state.time_s
        first, last = (bisect_right(self._alarms, time_s, key=lambda event: event.time_s) for time_s in span)
        found = {}
        for event in self._alarms[first:last]:
            vehicle = event.vehicle if event.cut is None else self._recording.cuts[event.cut].vehicles[0]
            if vehicle is not None:
                found[vehicle] = event.kind.replace("_", " ")
        return found

    def _chosen_label(self, view: View) -> Iterator[Label]:
        pick, station = self._pick, self._recording.station
        if pick and pick.kind == "vehicle":
            yield Label(
                self._recording.vehicles[pick.index].number, self._above(view, pick.index), palette.CHOSEN
            )
        elif pick and len(bars := self._fitting_bars()):
            name = (station.graph.nodes if pick.kind == "switch" else station.retarders)[pick.index].name
            yield Label(name, _over(view, bars[0].mean(axis=0), 1.5), palette.CHOSEN)

    def _cut_labels(self, view: View) -> Iterator[Label]:
        """Name the track of the chosen cut, and of the nearest in sight of those that roll."""
        statuses = self._state.cut_status if self._state else ()
        rolling = [i for i, status in enumerate(statuses) if status is CutStatus.ROLLING and i != self._cut]
        leaders = [self._recording.cuts[index].vehicles[0] for index in rolling]
        pixel_m = view.pixel_m(self._fleet.feet[leaders], 0.0)
        nearest = [rolling[place] for place in np.argsort(pixel_m)[:_MOST_CUTS]]
        for index in ([] if self._cut is None else [self._cut]) + nearest:
            cut = self._recording.cuts[index]
            ground = palette.CHOSEN if index == self._cut else palette.track_colour(cut.track)
            yield Label(f"→ {self._tracks[cut.track].name}", self._above(view, cut.vehicles[0]), ground)

    def _above(self, view: View, vehicle: int) -> Floats:
        fleet = self._fleet
        return _over(view, fleet.feet[vehicle], fleet.sizes_m[vehicle, 2] + 0.8)[: 2 * fleet.present[vehicle]]

    def _vehicle_bars(self, vehicles: list[int]) -> Floats:
        fleet = self._fleet
        here = [vehicle for vehicle in vehicles if fleet.present[vehicle]]
        return fleet.feet[here, None] + (fleet.way[here] * fleet.sizes_m[here, :1])[:, None] * [[-0.5], [0.5]]

    def _fitting_bars(self) -> Floats:
        if self._pick and self._pick.kind == "retarder":
            return self._retarders.bars[[self._pick.index]]
        nodes, bars = self._switches.bars
        return bars[nodes == (self._pick.index if self._pick and self._pick.kind == "switch" else -1)]


def _over(view: View, xyz: Floats, up_m: float) -> Floats:
    """Return two places for a label above a point, the second one line higher."""
    line_m = np.linalg.norm(xyz - view.eye) * view.size[1] / 30 / view.focal_px
    return xyz + np.array([0, 0, up_m]) + np.outer([0.1, 1.1], line_m * view.axes[1])


def _patch(view: View, bars: Floats, colour: Colour) -> Mesh:
    """Return coloured ground under bars [bar, 2, 3], wide enough to be seen from any distance."""
    way = bars[:, 1] - bars[:, 0]
    heading = np.repeat(np.arctan2(way[:, 1], way[:, 0])[:, None], 2, axis=1)
    half_m = np.maximum(2.5, 4 * np.linalg.norm(bars - view.eye, axis=2) / view.focal_px)
    return strokes(bars + _ON_SLEEPERS, heading, half_m, palette.sheer(colour, 0.7))
