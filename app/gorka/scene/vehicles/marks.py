"""What a vehicle's look takes from the run: the colour of its bowl track, and which end has the cab."""

from itertools import groupby

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.model.stock.vehicle import Kind
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import under_way
from gorka.scene.drawing import palette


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


def cab_ends(recording: Recording) -> Ints:
    """Return 1 for a unit whose only cab is at pivot 1, -1 at pivot 2, and 0 for any other vehicle.

    Main-line units that are first seen coupled are one locomotive, with its cabs outward.
    """
    ends = np.zeros(len(recording.vehicles), np.int64)
    unseen = np.array([vehicle.kind is Kind.MAINLINE for vehicle in recording.vehicles], bool)
    for move in recording.moves:
        if not unseen.any():
            break
        new = unseen[move.vehicles]
        for is_new, same in groupby(range(len(new)), new.__getitem__) if new.any() else ():
            places = np.array(list(same))
            if is_new and len(places) > 1:
                outward = np.where(places < places.mean(), -1, 1)
                ends[move.vehicles[places]] = outward * move.facing[places]
        unseen[move.vehicles] = False
    return ends
