"""Crews at work. The recording says when a crew works on which wagons, and it is shown walking along them."""

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.recording.recording import Recording
from gorka.recording.shift import Nature
from gorka.recording.state.lookup import joined, under_way
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette
from gorka.scene.drawing.layers import Instances, Layers
from gorka.scene.drawing.mesh import LEFT, Mesh, about, box, join, turned

_INDOORS = "office"  # the crew of the bundled processes that works on papers
_FASTEST_MS = 1.4
_ASIDE_M, _GROUND_M = 2.2, -0.6  # from the middle of the track and from rail level: on the ballast's shoulder
_STRIDE_M, _SWING_RAD = 1.3, 0.42  # of two steps
_LARGEST_PIXEL_M = 0.3
# Of the body, the legs and the arms: leftward and up to the joint, and which way each swings.
_JOINTS = np.array([(0, 0, 0), (0.1, 0.88, 1), (-0.1, 0.88, -1), (0.28, 1.42, -0.8), (-0.28, 1.42, 0.8)])
_CLOTH = palette.colour("2c3a52")


class CrewWalks:
    """Each crew is two people, one on either side. Every other crew starts from the far end."""

    def __init__(self, recording: Recording) -> None:
        shift, rows = recording.shift, []
        self._wagons: list[Ints] = []
        crew_of = {each: crew for crew, members in shift.crews.items() for each in members} if shift else {}
        for booking in shift.bookings if shift else ():
            assert shift
            work, crew = shift.activities[booking.activity], crew_of.get(booking.executor, "")
            outdoors = crew in shift.scenario.crews and crew.casefold() != _INDOORS
            if outdoors and work.nature is Nature.WORK and work.vehicles and booking.end_s > booking.start_s:
                way = -1 if list(shift.scenario.crews).index(crew) % 2 else 1
                self._wagons.append(np.array(work.vehicles[::way]))
                rows.append((booking.start_s, booking.end_s))
        self._spans_s = np.reshape(rows, (-1, 2))
        self._lengths_m = np.array([vehicle.length_m for vehicle in recording.vehicles])
        self._current = under_way(self._spans_s, self._lay_out)

    def beside(self, time_s: float) -> tuple[Ints, Ints, Floats, Floats]:
        """Return each crew's wagon, a neighbour of it, how far past its middle the crew is, and has walked.

        The neighbour is the next wagon, or for the last one the wagon before, given as its complement `~`.
        """
        wagons, onward, ends_m, (from_s, speed_ms, begin_m) = self._current(time_s)
        walked_m = (time_s - from_s) * speed_ms
        place = np.minimum(ends_m.searchsorted(begin_m + walked_m, "right"), len(wagons) - 1)
        past_m = begin_m + walked_m - ends_m[place] + self._lengths_m[wagons[place]] / 2
        return wagons[place], onward[place], past_m, walked_m

    def people(self, state: State) -> tuple[Floats, Floats, Floats]:
        """Return where each person stands, the way that they face, and how far they have walked."""
        wagons, onward, past_m, walked_m = self.beside(state.time_s)
        own, other = (state.pivots_m.take(rows, 0) for rows in (wagons, np.maximum(onward, ~onward)))
        middle, way = (own[:, 0] + own[:, 1]) / 2, own[:, 0] - own[:, 1]
        backward = (np.einsum("ij,ij->i", other[:, 0] - middle, way) < 0) ^ (onward < 0)
        way *= (np.where(backward, -1, 1) / np.sqrt(np.einsum("ij,ij->i", way, way)))[:, None]
        at, aside = middle + way * past_m[:, None] + [0, 0, _GROUND_M], _ASIDE_M * way @ LEFT
        feet = np.concatenate([at + aside, at - aside])
        return feet, np.concatenate([way, way]), np.concatenate([walked_m, walked_m])

    def _lay_out(self, rows: Ints) -> tuple[Ints, Ints, Floats, Floats]:
        """Lay the wagons of all present walks end to end, to be searched at once."""
        from_s, to_s = self._spans_s[rows].T
        trains = [self._wagons[row] for row in rows]
        wagons = joined(trains, np.int64)
        onward = joined([np.append(train[1:], ~train[-2:][0]) for train in trains], np.int64)
        lengths_m = np.array([self._lengths_m[train].sum() for train in trains])
        speed_ms = np.minimum(lengths_m / (to_s - from_s), _FASTEST_MS)
        walks = np.array([from_s, speed_ms, lengths_m.cumsum() - lengths_m])
        return wagons, onward, self._lengths_m[wagons].cumsum(), walks


class Crews:
    def __init__(self, layers: Layers, recording: Recording) -> None:
        self.walks, self._copies = CrewWalks(recording), Instances(layers)
        body, leg, arm = (self._copies.add_model(part) for part in (_body(), _leg(), _arm()))
        self._models = np.array([body, leg, leg, arm, arm])

    def update(self, detail: float, state: State, pixel_m: Floats) -> None:
        """`pixel_m` is the size of a pixel at each vehicle."""
        if not (pixel_m[self.walks.beside(state.time_s)[0]] < _LARGEST_PIXEL_M * detail).any():
            self._copies.show()
            return
        feet, way, walked_m = self.walks.people(state)
        joints = feet[:, None] + (way @ LEFT)[:, None] * _JOINTS[:, :1]
        joints[..., 2] += _JOINTS[:, 1]
        swing = np.outer(_SWING_RAD * np.sin(2 * np.pi * walked_m / _STRIDE_M), _JOINTS[:, 2])
        heading = np.arctan2(way[:, 1], way[:, 0]).repeat(len(_JOINTS))
        models = np.tile(self._models, len(feet))
        self._copies.show(self._copies.copies(models, joints.reshape(-1, 3), heading, swing.ravel()))


def _body() -> Mesh:
    return join(
        [
            box(about(0.13), about(0.21), (0.85, 1.48), palette.VEST),
            *(
                box(about(0.135), about(0.215), about(0.03, z), palette.glow(palette.WHITE))
                for z in (1.0, 1.18)
            ),
            turned(2, (0, 0, 0), [(1.48, 0.06), (1.56, 0.1), (1.7, 0.105)], palette.SKIN, 8, False),
            turned(2, (0, 0, 0), [(1.67, 0.15), (1.7, 0.125), (1.77, 0.1), (1.81, 0.04)], palette.WHITE, 8),
        ]
    )


def _leg() -> Mesh:
    boot = box((-0.08, 0.17), about(0.07), (-0.9, -0.78), palette.BLACK)
    return join([box(about(0.085), about(0.08), (-0.8, 0.03), _CLOTH), boot])


def _arm() -> Mesh:
    hand = box(about(0.04), about(0.04), (-0.64, -0.52), palette.SKIN)
    return join([box(about(0.06), about(0.06), (-0.52, 0.04), palette.VEST), hand])
