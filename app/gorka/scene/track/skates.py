"""Skates on the rails: those that secure standing wagons, and the pair at the far end of each bowl track."""

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.recording.recording import CommandKind, Recording
from gorka.recording.state.lookup import Stepwise
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette
from gorka.scene.drawing.layers import Instances, Layers
from gorka.scene.drawing.lines import along_darts, forward, leftward
from gorka.scene.drawing.mesh import Mesh, about, along_y, box, join, rod
from gorka.scene.drawing.view import View
from gorka.scene.track.permanent_way import RAIL_HALF_M

_LARGEST_PIXEL_M = 0.045
_SLIDE_M, _SAME_TRACK_M = 30.0, 2.0  # how far on, and how far aside, a wheel may have pushed a pair

Places = tuple[Floats, Floats]
"""Where wheels would touch the rail, and the headings against which they are held."""


class LaidSkates:
    """Where the skates of a recording lie."""

    def __init__(self, recording: Recording) -> None:
        self._vehicles, self._rail_m = recording.vehicles, recording.station.gauge_m / 2 + RAIL_HALF_M
        self._securings = [command for command in recording.commands if command.order is CommandKind.SECURE]
        self._layings = [command for command in recording.commands if command.order is CommandKind.SKATES]
        self.secured = Stepwise(self._secured, [command.time_s for command in self._securings])
        self._lying = Stepwise(self._lying_at, [command.time_s for command in self._layings])
        spots = sorted({(command.subject, command.value) for command in self._layings if command.value >= 0})
        self._spots = {spot: index for index, spot in enumerate(spots)}
        darts, along_m = np.reshape(spots, (-1, 2)).T
        xyz, heading = along_darts(recording.station.geometry, darts.astype(np.int64), along_m[:, None])
        self.ends, self._headings = xyz[:, 0], heading[:, 0]  # of every pair that ever lies in the bowl

    def under(self, state: State, vehicle: int) -> list[Places]:
        """Return those that secure a vehicle. Each has an axle of its own, while there are axles left."""
        found = []
        for count in self.secured(state.time_s)[vehicle]:
            xyz, heading = self._axles(state, vehicle)
            nth = np.arange(abs(count))
            axles = (nth if count < 0 else -1 - nth) % len(xyz)
            aside_m = self._rail_m * np.where((nth + nth // len(xyz)) % 2, 1, -1)[:, None]
            found.append(
                (xyz[axles] + aside_m * leftward(heading[axles]), heading[axles] + np.pi * (count < 0))
            )
        return found

    def at_ends(self, state: State, ends: Ints) -> list[Places]:
        """Return those of some pairs that lie now. A wheel that has run onto a pair carries it on."""
        found = []
        for end in self._lying(state.time_s).intersection(ends.tolist()):
            xyz, heading = self.ends[end], self._headings[end]
            axes = np.array([forward(heading), leftward(heading)]).T
            ahead, aside = ((state.pivots_m.reshape(-1, 3) - xyz) @ axes).T
            near = (
                (ahead > -3) & (ahead < _SLIDE_M) & (np.abs(aside) < _SAME_TRACK_M) & state.present.repeat(2)
            )
            if near.any():
                axles = self._axles(state, int(np.where(near, ahead, -np.inf).argmax()) // 2)[0]
                xyz = max([xyz, *axles], key=axes[:, 0].dot)
            found.append((xyz + np.outer(about(self._rail_m), axes[:, 1]), np.full(2, heading)))
        return found

    def _axles(self, state: State, vehicle: int) -> Places:
        """Return them from the end of pivot 2 to that of pivot 1."""
        own = self._vehicles[vehicle]
        offsets_m = np.array(own.axle_offsets_m)
        bogie = (np.arange(len(offsets_m)) < len(offsets_m) // 2).astype(np.int64)
        heading, (one, two) = state.bogie_heading_rad[vehicle, bogie], state.pivots_m[vehicle]
        way = forward(heading)
        way[:, 2] = (one[2] - two[2]) / own.pivots_m
        from_pivot_m = offsets_m - (0.5 - bogie) * own.pivots_m
        return state.pivots_m[vehicle, bogie] + way * from_pivot_m[:, None], heading

    def _secured(self, time_s: float) -> dict[int, list[int]]:
        """Return the signed counts of skates, by vehicle. One securing may be a command for each way."""
        since_s: dict[int, float] = {}
        counts: dict[int, list[int]] = {}
        for command in self._securings:
            if command.time_s <= time_s:
                count, same = int(command.value), since_s.get(command.subject) == command.time_s
                kept = [other for other in counts[command.subject] if other * count < 0] if same else []
                since_s[command.subject], counts[command.subject] = command.time_s, [*kept, count]
        return {vehicle: list(filter(None, own)) for vehicle, own in counts.items() if any(own)}

    def _lying_at(self, time_s: float) -> set[int]:
        latest = {command.subject: command.value for command in self._layings if command.time_s <= time_s}
        return {self._spots[spot] for spot in latest.items() if spot[1] >= 0}


class Skates:
    def __init__(self, layers: Layers, recording: Recording) -> None:
        self._copies = Instances(layers)
        self._model = self._copies.add_model(_skate())
        self._visibility, self._ends = layers.visibility, np.zeros(0, np.int64)
        self.revise(recording)

    def revise(self, recording: Recording) -> None:
        self.laid = LaidSkates(recording)
        self._pixel_m = self._visibility.add(self.laid.ends, _SLIDE_M)
        self._view: View | None = None

    def update(self, view: View, detail: float, state: State, fine: Ints) -> None:
        """`fine` are the vehicles that are drawn with their wheels."""
        laid = self.laid
        if view is not self._view:
            self._view, self._ends = view, (self._pixel_m(view) < _LARGEST_PIXEL_M * detail).nonzero()[0]
        found = laid.at_ends(state, self._ends)
        for vehicle in laid.secured(state.time_s).keys() & fine.tolist():
            found += laid.under(state, vehicle)
        self._copies.show(*(self._copies.copies(self._model, *places) for places in found))


def _skate() -> Mesh:
    """Return a skate whose tongue is under a wheel at the origin. It is a little larger than in life."""
    head = [(0.17, 0.0), (0.56, 0.0), (0.52, 0.1), (0.38, 0.19)]
    return join(
        [
            box((-0.1, 0.56), about(0.075), (-0.05, 0.014), palette.SKATE),
            along_y(head, about(0.065), palette.SKATE),
            rod((0.48, 0, 0.09), (0.62, 0, 0.2), 0.016, palette.SKATE),
            rod((0.61, 0, 0.2), (0.78, 0, 0.2), 0.016, palette.SKATE),
        ]
    )
