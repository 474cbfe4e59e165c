"""What the track diagram needs of a station, and the map from it to pixels."""

import numpy as np
from PySide6.QtCore import QPointF, QSize

from gorka.arrays import Floats
from gorka.gui.views.diagram.schematic import Schematic
from gorka.model.track.geometry import Path
from gorka.recording.recording import Recording

_MARGIN_PX = np.array([14.0, 12.0])
_TRACK_SPACING_M = 5.0
_WIDEST_SPACING_PX, _LONGEST_METRE_PX = 22.0, 6.0
_NAME_SAMPLES = 41


class DiagramPlan:
    """Places are those of the schematic."""

    def __init__(self, recording: Recording) -> None:
        station = recording.station
        self.schematic = schematic = Schematic(station)
        self.track_of_edge = np.full(len(station.graph.edges), -1)
        self.levels: list[Floats] = []  # [track][place, 2] where it is clear of the ladders, left to right
        for index, track in enumerate(station.tracks):
            self.track_of_edge[np.array(track.darts) >> 1] = index
            path = Path(station.geometry, track.darts)
            samples_m = path.locate(np.linspace(0, path.end_m, _NAME_SAMPLES))[0]
            self.levels.append(_level(schematic.project(samples_m)))
        self.nodes = schematic.project(station.node_xyz_m)
        self.switches = np.flatnonzero([node.kind.is_switch for node in station.graph.nodes])
        middles = [(r.start_m + r.end_m) / 2 for r in station.retarders]
        self.retarders = schematic.project(
            station.geometry.locate([r.edge for r in station.retarders], middles)[0]
        )
        signals = recording.shift.signals if recording.shift else ()
        posts = [Path(station.geometry, [s.dart]).locate([s.along_m - 1, s.along_m + 1])[0] for s in signals]
        ends = schematic.project(np.reshape(posts, (-1, 2, 3)))
        self.signals, self.signal_senses = ends.mean(axis=1), np.where(ends[:, 1, 0] < ends[:, 0, 0], -1, 1)
        self.entries = {line.name: self.nodes[line.entries[0]] for line in station.lines if line.entries}


def _level(places: Floats) -> Floats:
    flat = places[np.abs(places[:, 1] - np.median(places[:, 1])) < _TRACK_SPACING_M / 4]
    return flat[np.argsort(flat[:, 0])] if len(flat) else places


class DiagramTransform:
    """Fits the whole diagram at a magnification of 1, with a scale of its own each way."""

    def __init__(self, low: Floats, high: Floats) -> None:
        self._low, self._high = low, high
        self._middle = (low + high) / 2
        self._magnification = 1.0
        self._size = np.ones(2)

    @property
    def scale(self) -> Floats:
        """Pixels to the metre, along and across."""
        return np.minimum(
            self._fitting * self._magnification, [np.inf, _WIDEST_SPACING_PX / _TRACK_SPACING_M]
        )

    @property
    def spacing_px(self) -> float:
        return float(self.scale[1]) * _TRACK_SPACING_M

    def resize(self, size: QSize) -> None:
        self._size = np.array([size.width(), size.height()], float)
        self._keep_inside()

    def pixels(self, places: Floats) -> Floats:
        return (places - self._middle) * self.scale * [1, -1] + self._size / 2

    def fit(self) -> None:
        self._magnification = 1.0
        self._keep_inside()

    def centre(self, place: Floats) -> None:
        self._middle = place
        self._keep_inside()

    def pan(self, by: QPointF) -> None:
        self.centre(self._middle - np.array([by.x(), -by.y()]) / self.scale)

    def zoom(self, factor: float, at: QPointF) -> None:
        off = (np.array([at.x(), at.y()]) - self._size / 2) * [1, -1]
        fixed = self._middle + off / self.scale
        most = max(_LONGEST_METRE_PX / float(self._fitting[0]), 1.0)
        self._magnification = min(max(self._magnification * factor, 1.0), most)
        self.centre(fixed - off / self.scale)

    @property
    def _room_px(self) -> Floats:
        return np.maximum(self._size - 2 * _MARGIN_PX, 1)

    @property
    def _fitting(self) -> Floats:
        return self._room_px / np.maximum(self._high - self._low, 1)

    def _keep_inside(self) -> None:
        half = np.minimum(self._room_px / self.scale, self._high - self._low) / 2
        self._middle = np.clip(self._middle, self._low + half, self._high - half)
