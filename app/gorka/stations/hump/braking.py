"""Where a hump's retarders go: first those of the map, then more for routes that lack braking."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gorka.arrays import Floats
from gorka.stations.hump.retarder_room import PlainStretch, RetarderRoom

RATING_PER_M = 0.125  # energy height for each metre of retarder
UNIT_M = 12.5
BOWL_UNIT_M = 11.5
JOINT_M = 0.5  # between the units of a position
SHORTEST_M = 5.0
USUAL_M = 2 * UNIT_M + JOINT_M
LONGEST_M = 3 * UNIT_M + 2 * JOINT_M
_LONGEST_UNIT_M = 16.0
_ROOMY_M = 15.0
_APART_M = 30.0  # between two positions on one edge
_FARTHEST_M = 60.0  # a position ends within this of where its room begins
_FEW_TRACKS = 6
_MAPPED_BOWL_M = 200.0  # a retarder farther than this past the fouling point holds wagons; it does not aim


@dataclass(eq=False)
class Position:
    """A row of retarders on one edge. Distances are from the crest."""

    stretch: PlainStretch
    start_m: float
    length_m: float
    room_m: tuple[float, float]  # what it may grow to fill
    mapped: bool = False

    @property
    def end_m(self) -> float:
        return self.start_m + self.length_m

    def units(self) -> list[tuple[float, float]]:
        """Return the middle and the length of each retarder."""
        count = math.ceil((self.length_m + JOINT_M) / (_LONGEST_UNIT_M + JOINT_M))
        pitch_m = (self.length_m + JOINT_M) / count
        return [(self.start_m + (i + 0.5) * pitch_m - JOINT_M / 2, pitch_m - JOINT_M) for i in range(count)]

    @property
    def rating_m(self) -> float:
        return RATING_PER_M * sum(length_m for _, length_m in self.units())


def _fitted(stretch: PlainStretch, room_m: tuple[float, float], middle_m: float, length_m: float) -> Position:
    """Return a position as near to a place and a length as its room allows."""
    length_m = min(length_m, room_m[1] - room_m[0])
    start_m = min(max(middle_m - length_m / 2, room_m[0]), room_m[1] - length_m)
    return Position(stretch, start_m, length_m, room_m)


def _span_m(room_m: tuple[float, float]) -> float:
    return room_m[1] - room_m[0]


class Braking:
    """The positions of one hump, with the ways to strengthen them.

    Each way takes the rating that every route still lacks, and does what it can for them.
    """

    def __init__(
        self,
        room: RetarderRoom,
        mapped: Sequence[tuple[int, float]],
        earliest_m: float,
        ahead_share: float = 1.0,
    ) -> None:
        """`mapped` holds edges and offsets. No bowl retarder begins before `earliest_m`.

        A position on a track's head lies at `ahead_share` of the way from its fouling point to there.
        """
        self._room, self._mapped, self._earliest_m = room, mapped, earliest_m
        self._ahead_share = ahead_share
        self.descent = [position for stretch in room.descent for position in self._from_map(stretch)]
        self.ahead: dict[int, Position] = {}  # [bowl track] on the track itself, before its bowl retarder
        self.bowl = [self._bowl_position(track, earliest_m) for track in room.tracks]

    @property
    def before_bowl(self) -> list[Position]:
        return sorted([*self.descent, *self.ahead.values()], key=lambda position: position.start_m)

    @property
    def length_m(self) -> float:
        return sum(position.length_m for position in (*self.before_bowl, *self.bowl))

    def open_usual(self) -> None:
        """Give a hump of some size an upper and a group position to keep cuts apart, if none is mapped."""
        if self.descent or len(self.bowl) < _FEW_TRACKS:
            return
        count = np.zeros(len(self.bowl))
        for stretch in self._room.descent:
            room_m = self._next_room(stretch)
            if _span_m(room_m) >= _ROOMY_M and count[stretch.routes].max() < 2 and stretch.routes.sum() > 1:
                self.descent.append(_fitted(stretch, room_m, room_m[1], USUAL_M))
                count += stretch.routes

    def open_roomy(self, lack_m: Floats, least_m: float = _ROOMY_M) -> None:
        lack_m = lack_m.copy()
        for stretch in self._room.descent:
            while lack_m[stretch.routes].max() > 0 and _span_m(room_m := self._next_room(stretch)) >= least_m:
                self.descent.append(_fitted(stretch, room_m, room_m[1], USUAL_M))
                lack_m[stretch.routes] -= self.descent[-1].rating_m

    def open_cramped(self, lack_m: Floats) -> None:
        self.open_roomy(lack_m, SHORTEST_M)

    def lengthen(self, lack_m: Floats) -> None:
        lack_m = lack_m.copy()
        for position in sorted(self.descent, key=lambda position: not position.mapped):
            wanted_m = lack_m[position.stretch.routes].max() / RATING_PER_M
            if wanted_m > 0:
                length_m = max(min(position.length_m + wanted_m + 2, LONGEST_M), position.length_m)
                middle_m = position.start_m + position.length_m / 2
                longer = _fitted(position.stretch, position.room_m, middle_m, length_m)
                lack_m[position.stretch.routes] -= longer.rating_m - position.rating_m
                position.start_m, position.length_m = longer.start_m, longer.length_m

    def lengthen_bowl(self, lack_m: Floats) -> None:
        for index in np.flatnonzero(lack_m > 0).tolist():
            position = self.bowl[index]
            length_m = min(position.length_m + lack_m[index] / RATING_PER_M + 2, USUAL_M)
            # Growing toward the crest first spares the bad runner a longer way.
            longer = _fitted(position.stretch, position.room_m, position.end_m - length_m / 2, length_m)
            position.start_m, position.length_m = longer.start_m, longer.length_m

    def brake_on_tracks(self, lack_m: Floats) -> None:
        """Use the heads of the bowl tracks, where the descent has no room."""
        for index in np.flatnonzero(lack_m > 0).tolist():
            track = self._room.tracks[index]
            had_m = self.ahead[index].length_m if index in self.ahead else 0.0
            length_m = max(had_m + lack_m[index] / RATING_PER_M + 2, SHORTEST_M)
            head_m = track[0].clear_m[0]
            spare_m = self._earliest_m - length_m - head_m
            ahead = _first_fit(track, head_m + self._ahead_share * spare_m, length_m)
            if ahead and _first_fit(track, ahead.end_m + 2, BOWL_UNIT_M):
                self.ahead[index] = ahead
                self.bowl[index] = self._bowl_position(track, max(ahead.end_m + 2, self._earliest_m))

    def _next_room(self, stretch: PlainStretch) -> tuple[float, float]:
        """Return the room for one more position. A long edge takes several, the first near the crest."""
        taken_m = [position.room_m[1] + _APART_M for position in self.descent if position.stretch is stretch]
        first_m = max([stretch.clear_m[0], *taken_m])
        return first_m, min(stretch.clear_m[1], first_m + _FARTHEST_M)

    def _places_m(self, stretch: PlainStretch) -> list[float]:
        return [stretch.place_m(offset_m) for edge, offset_m in self._mapped if edge == stretch.dart >> 1]

    def _from_map(self, stretch: PlainStretch) -> Iterator[Position]:
        """A mapped retarder shows that there is room, so even a tight edge is used."""
        places = np.sort(self._places_m(stretch))
        rows = np.split(places, np.flatnonzero(np.diff(places) > LONGEST_M + 2) + 1) if len(places) else []
        for middle_m in (float(row.mean()) for row in rows):
            near_m = middle_m - LONGEST_M / 2, middle_m + LONGEST_M / 2
            for first_m, last_m in (stretch.clear_m, stretch.free_m):
                if len(rows) > 1:  # each keeps to its own share of the edge
                    first_m, last_m = max(first_m, near_m[0]), min(last_m, near_m[1])
                if last_m - first_m >= SHORTEST_M and first_m < near_m[1] and last_m > near_m[0]:
                    room = _fitted(stretch, (first_m, last_m), middle_m, LONGEST_M)
                    position = _fitted(stretch, (room.start_m, room.end_m), middle_m, USUAL_M)
                    position.mapped = True
                    yield position
                    break

    def _bowl_position(self, track: Sequence[PlainStretch], earliest_m: float) -> Position:
        places = [place for stretch in track for place in self._places_m(stretch)]
        places = [place for place in places if place < track[0].clear_m[0] + _MAPPED_BOWL_M]
        wanted_m = max(earliest_m, min(places, default=0.0) - BOWL_UNIT_M / 2)
        position = _first_fit(track, wanted_m, BOWL_UNIT_M) or _first_fit(track, 0.0, BOWL_UNIT_M)
        if position is None:  # a stub, or a track in tiny pieces
            longest = max(track, key=lambda stretch: stretch.end_m - stretch.start_m)
            position = _fitted(longest, (longest.start_m, longest.end_m), longest.end_m, BOWL_UNIT_M)
        position.mapped = bool(places)
        position.room_m = min(max(position.room_m[0], earliest_m), position.start_m), position.room_m[1]
        return position


def _first_fit(track: Sequence[PlainStretch], from_m: float, length_m: float) -> Position | None:
    for stretch in track:
        start_m = max(stretch.clear_m[0], from_m)
        if start_m + length_m <= stretch.clear_m[1]:
            return Position(stretch, start_m, length_m, stretch.clear_m)
    return None
