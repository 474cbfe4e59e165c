"""What is pointed out: the chosen thing, the chosen cut's way, alarms, rolling cuts and names."""

import math
from bisect import bisect_right
from collections.abc import Iterator

import numpy as np

from gorka.arrays import Floats
from gorka.language import localize
from gorka.model.messages import Message
from gorka.recording.recording import CutStatus, EventKind, Recording, Severity
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.labels import Label
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import strokes
from gorka.scene.drawing.mesh import EMPTY, Colour, Mesh, join
from gorka.scene.drawing.view import View
from gorka.scene.overlays.names import TrackNames, TrainNames
from gorka.scene.picking import Pick
from gorka.scene.track.retarders import Retarders
from gorka.scene.track.switches import Switches
from gorka.scene.vehicles.fleet import Fleet

_ALARM_SHOWN_S = 20.0
_MOST_CUTS = 4  # labelled at once, besides the chosen one
_OVER_ROOF_M = 0.8
_ON_SLEEPERS = np.array([0, 0, -0.13])
_ALARMS = {
    EventKind.HARD_IMPACT: Message("hard impact"),
    EventKind.NOT_SEPARATED: Message("not separated"),
    EventKind.MISROUTED: Message("misrouted"),
    EventKind.STRUCK_STOP: Message("struck stop"),
    EventKind.ACCIDENT: Message("accident"),
    EventKind.STUCK: Message("stuck"),
    EventKind.LOAD_TIPPED: Message("load tipped"),
    EventKind.LASHING_BROKE: Message("lashing broke"),
    EventKind.LOAD_DAMAGED: Message("load damaged"),
}

Tag = tuple[str, int, Colour]
"""A text, the vehicle that it stands above, and its ground."""


class Annotations:
    def __init__(
        self,
        layers: Layers,
        recording: Recording,
        fleet: Fleet,
        switches: Switches,
        retarders: Retarders,
        names: TrackNames,
    ) -> None:
        self._fleet, self._switches, self._retarders = fleet, switches, retarders
        station = recording.station
        self._tracks = () if recording.hump is None else station.humps[recording.hump].bowl_tracks
        self._names = names
        self.revise(recording)
        self._route, self._patches = (Layer(layers, shaders.RIBBON, DrawOrder.MARKS) for _ in range(2))
        self._pick: Pick | None = None
        self._cut: int | None = None
        self._state: State | None = None
        self._rolling: list[int] = []

    def revise(self, recording: Recording) -> None:
        self._recording, self._trains = recording, TrainNames(recording)
        self._alarms = [event for event in recording.events if event.severity is Severity.ALARM]

    def show(self, state: State) -> None:
        if self._state is None or state.cut_status is not self._state.cut_status:
            rolls = CutStatus.ROLLING
            self._rolling = [index for index, status in enumerate(state.cut_status) if status is rolls]
        self._state = state

    def select(self, pick: Pick | None, cut: int | None) -> None:
        self._pick, self._cut = pick, cut
        if cut is None:
            self._route.set(EMPTY)
            return
        path = self._recording.station.route_path(self._tracks[self._recording.cuts[cut].track])
        xyz, heading = path.locate(np.linspace(0, path.end_m, int(path.end_m / 3) + 2)[None])
        self._route.set(strokes(xyz + _ON_SLEEPERS, heading, 0.6, palette.sheer(palette.CHOSEN, 0.75)))

    def update(self, view: View) -> list[Label]:
        """Draw the highlights, and return the labels in falling order of importance."""
        alarms = self._recent_alarms()
        chosen = [] if self._cut is None else list(self._recording.cuts[self._cut].vehicles)
        if self._pick and self._pick.kind == "vehicle":
            chosen.append(self._pick.index)
        patches = [_patch(view, self._vehicle_bars(list(alarms)), palette.ALARM)] if alarms else []
        if chosen:
            patches.append(_patch(view, self._vehicle_bars(sorted(set(chosen))), palette.CHOSEN))
        labels, tags = [], []
        if (pick := self._pick) and pick.kind == "vehicle":
            tags.append((localize(self._recording.vehicles[pick.index].number), pick.index, palette.CHOSEN))
        elif pick and pick.kind != "front" and len(bars := self._equipment_bars(pick)):
            patches.append(_patch(view, bars, palette.CHOSEN))
            station = self._recording.station
            name = (station.graph.nodes if pick.kind == "switch" else station.retarders)[pick.index].name
            labels.append(
                Label(localize(name), _over(view, bars[0].mean(axis=0).tolist(), 1.5), palette.CHOSEN)
            )
        self._patches.set(join(patches))
        tags += [(f"⚠ {text}", vehicle, palette.ALARM) for vehicle, text in alarms.items()]
        tags += self._cut_tags()
        if self._state is not None:
            named = self._trains.nearest(view, self._fleet, self._state.time_s)
            tags += [(name, vehicle, palette.INK) for name, vehicle in named]
        return labels + self._above(view, tags) + self._names.labels(view, self._fleet)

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
                found[vehicle] = localize(_ALARMS.get(event.kind, event.text))
        return found

    def _cut_tags(self) -> Iterator[Tag]:
        """Name the track of the chosen cut, and of the nearest in sight of those that roll."""
        rolling = [index for index in self._rolling if index != self._cut]
        if len(rolling) > 1:
            leaders = [self._recording.cuts[index].vehicles[0] for index in rolling]
            nearest = self._fleet.centre_pixel_m(np.array(leaders)).argsort(kind="stable")
            rolling = [rolling[place] for place in nearest[:_MOST_CUTS].tolist()]
        for index in ([] if self._cut is None else [self._cut]) + rolling:
            cut = self._recording.cuts[index]
            # While wagons are coloured by something else, a track's colour would mislead.
            usual = palette.INK if self._fleet.colouring else palette.track_colour(cut.track)
            ground = palette.CHOSEN if index == self._cut else usual
            yield f"→ {localize(self._tracks[cut.track].name)}", cut.vehicles[0], ground

    def _above(self, view: View, tags: list[Tag]) -> list[Label]:
        fleet = self._fleet
        if not (tags := [tag for tag in tags if fleet.present[tag[1]]]):
            return []
        anchors = [
            _over(view, fleet.feet[vehicle].tolist(), fleet.sizes_m.item(vehicle, 2) + _OVER_ROOF_M)
            for _, vehicle, _ in tags
        ]
        hidden = fleet.hides(view, [first for first, _ in anchors])
        return [
            Label(text, own, ground)
            for (text, _, ground), own, behind in zip(tags, anchors, hidden, strict=True)
            if not behind or ground in (palette.CHOSEN, palette.ALARM)
        ]

    def _vehicle_bars(self, vehicles: list[int]) -> Floats:
        fleet = self._fleet
        here = [vehicle for vehicle in vehicles if fleet.present[vehicle]]
        return fleet.feet[here, None] + (fleet.way[here] * fleet.sizes_m[here, :1])[:, None] * [[-0.5], [0.5]]

    def _equipment_bars(self, pick: Pick) -> Floats:
        if pick.kind == "retarder":
            return self._retarders.bars[[pick.index]]
        nodes, bars = self._switches.bars
        return bars[nodes == pick.index]


def _over(view: View, point: list[float], up_m: float) -> list[tuple[float, float, float]]:
    """Return two places for a label above a point, the second one line higher."""
    (x, y, z), (east, north, up) = point, view.axes[1].tolist()
    line_m = math.dist(point, view.eye.tolist()) * view.size[1] / 30 / view.focal_px
    return [(x + m * east, y + m * north, z + m * up + up_m) for m in (0.1 * line_m, 1.1 * line_m)]


def _patch(view: View, bars: Floats, colour: Colour) -> Mesh:
    """Return coloured ground under bars [bar, 2, 3], wide enough to be seen from any distance."""
    way = bars[:, 1] - bars[:, 0]
    heading = np.repeat(np.arctan2(way[:, 1], way[:, 0])[:, None], 2, axis=1)
    half_m = np.maximum(2.5, 4 * np.linalg.norm(bars - view.eye, axis=2) / view.focal_px)
    return strokes(bars + _ON_SLEEPERS, heading, half_m, palette.sheer(colour, 0.7))
