"""Finds room for the labels of the track diagram, so that none hides a vehicle or a route."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from gorka.arrays import Floats
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.model.status import ShiftStatus
from gorka.gui.model.subjects import exists, failed_engines, wagons_in
from gorka.gui.views.diagram.plan import DiagramPlan, DiagramTransform
from gorka.gui.views.diagram.tags import TAG_PX, Obstacles, Tag, Tags, boxes_at
from gorka.gui.widgets import theme
from gorka.language import localize, tr
from gorka.scene.picking import Pick

_SWITCH_NAMES_FROM_PX_PER_M = 1.2
_NAME_INSET_PX, _NAME_STEP_PX, _END_GAP_PX = 26, 22, 7
_ALL_NAMED_FROM_PX = 7.0  # of track spacing: with less, a name would hide the neighbours' rails too
_QUEUE_SHOWN = 4
_TRAIN_SHARES = (0.2, 0.8, 0.5, 0.05, 0.95)  # of a train's length: where its number is tried
# Where a label may stand apart from what it names, the nearest first. Leaders that are upright read best.
_AROUND_PX = np.array(
    sorted(
        ((x, y) for x in range(-72, 73, 24) for y in range(-72, 73, 4) if abs(y) > 8),
        key=lambda step: abs(step[0]) + abs(step[1]),
    )
)


@dataclass(frozen=True)
class DiagramTraffic:
    """What a state has put on the tracks, in pixels."""

    ends: Floats  # [vehicle, 2, 2], also of those that are not present
    obstacles: Obstacles  # the vehicles that are present, in order, and then routes and marks
    width_px: float  # of the widest vehicle


class DiagramLabels:
    """Made for one view of the tracks. `place` then fits the labels to a state."""

    def __init__(self, player: Player, plan: DiagramPlan, lens: DiagramTransform, painter: QPainter) -> None:
        self._player, self._plan, self._lens = player, plan, lens
        self._metrics, self._room = painter.fontMetrics(), painter.window()
        self._rails = Obstacles((lens.pixels(plan.schematic.segments), 1.0))
        self._tags = Tags()
        self._names: list[tuple[Tag, Floats]] = []  # each at its usual place, and the others on its track
        tries = 4 if lens.spacing_px >= _ALL_NAMED_FROM_PX else 1
        station = player.recording.station
        for index, track in enumerate(station.tracks):
            front, look = station.front_on(index), (Topic("track", index), theme.PAPER, theme.MUTED)
            own = localize(track.name)
            for name in (tr("{} {}", own, front.name), own) if front else (own,):
                spots = self._name_spots(index, name)
                # A front's track is short and often full, so its name is better beyond its end.
                beyond = self._beyond_ends(index, name) if front else None
                is_beyond = beyond is not None and self._add(name, beyond, *look, [self._rails])
                if is_beyond or self._add(name, spots[:tries], *look):
                    self._names.append((self._tags[-1], spots))
                    break

    def place(self, traffic: DiagramTraffic) -> Tags:
        self._tags = Tags()
        if self._player.is_shift:
            self._queues(traffic)
            self._switch_list(traffic)
        self._tracks(traffic)
        if self._player.is_shift:
            self._trains(traffic)
            for name, units in failed_engines(self._player).items():
                text, choice = tr("{} failed", name), Pick("vehicle", units[0])
                self._apart(traffic, text, traffic.ends[units].mean(axis=1), choice, theme.ALARM)
        self._switches(traffic)
        return self._tags

    def _boxes_at(self, text: str, middles: ArrayLike) -> Floats:
        return boxes_at(self._room, self._metrics.horizontalAdvance(text) + 6, middles)

    def _add(
        self,
        text: str,
        spots: ArrayLike,
        choice: Choice,
        paper: str,
        ink: str,
        clear_of: Sequence[Obstacles] = (),
    ) -> bool:
        box = next(self._tags.rooms(self._boxes_at(text, spots), clear_of), None)
        if box is not None:
            self._tags.append(Tag(box, text, choice, paper, ink))
        return box is not None

    def _apart(self, traffic: DiagramTraffic, text: str, anchors: Floats, choice: Choice, paper: str) -> None:
        """Put a label on empty ground, with a leader to the nearest of some places."""
        corner = self._room.width(), self._room.height()
        anchors = anchors[((anchors >= 0) & (anchors <= corner)).all(axis=1)]
        for steps in np.split(_AROUND_PX, [8, 40]) if len(anchors) else ():  # most find room close by
            boxes = self._boxes_at(text, steps[:, None] + anchors)
            for box in self._tags.rooms(boxes, (self._rails, traffic.obstacles)):
                nearest = anchors[np.abs(anchors - [box.center().x(), box.center().y()]).sum(axis=1).argmin()]
                tag = Tag(box, text, choice, paper, theme.PAPER, QPointF(*nearest))
                if not any(tag.tangles(other) for other in self._tags):
                    self._tags.append(tag)
                    return

    def _name_spots(self, track: int, name: str) -> Floats:
        """Return places along a track, from near its start, where wagons stand least often."""
        places = self._lens.pixels(self._plan.levels[track])
        first_x, last_x = max(places[0, 0], 0), min(places[-1, 0], self._room.width())
        if last_x - first_x <= 12:
            return np.empty((0, 2))
        half_px = self._metrics.horizontalAdvance(name) / 2
        x = min(first_x + _NAME_INSET_PX + half_px, (first_x + last_x) / 2)
        xs = np.r_[np.arange(x, last_x, _NAME_STEP_PX), np.arange(x - 4, first_x, -4)]
        return np.stack([xs, np.interp(xs, *places.T)], axis=1)

    def _beyond_ends(self, track: int, name: str) -> Floats:
        places = self._lens.pixels(self._plan.levels[track])
        aside = np.array([self._metrics.horizontalAdvance(name) / 2 + _END_GAP_PX, 0])
        return np.array([places[0] - aside, places[-1] + aside])

    def _tracks(self, traffic: DiagramTraffic) -> None:
        """A name that is in the way moves along its track, or else beside it, or else is left out."""
        usual = np.reshape([tag.box.getCoords() for tag, _ in self._names], (-1, 4))
        covered, pick = traffic.obstacles.touch(usual), self._player.selection.pick
        aside = np.array([0, traffic.width_px / 2 + TAG_PX / 2])
        for number in np.argsort(covered, kind="stable").tolist():
            tag, spots = self._names[number]
            look = tag.choice, theme.CHOSEN if tag.choice == pick else theme.PAPER, theme.MUTED
            if not covered[number]:
                if self._tags.leave_free(tag.box):
                    self._tags.append(Tag(tag.box, tag.text, *look))
                continue
            along = spots[np.argsort(np.abs(spots[:, 0] - tag.box.center().x()))]
            if not self._add(tag.text, along, *look, [traffic.obstacles]):
                beside = along[:, None] + [-aside, aside]
                self._add(tag.text, beside, *look, [self._rails, traffic.obstacles])

    def _trains(self, traffic: DiagramTraffic) -> None:
        player = self._player
        for index, train in enumerate(player.shift.trains):
            if train.category == "local" or not exists(train, player.state.time_s):
                continue
            if wagons := wagons_in(player, train):
                choice, picked = Topic("train", index), [wagons[int(len(wagons) * s)] for s in _TRAIN_SHARES]
                spots = traffic.ends[picked].mean(axis=1)
                on_it = self._on_train(self._boxes_at(train.number, spots), wagons, traffic)
                if (box := next(self._tags.rooms(on_it), None)) is not None:
                    self._tags.append(Tag(box, train.number, choice, theme.INK, theme.PAPER))
                else:
                    self._apart(traffic, train.number, spots, choice, theme.ACCENT)

    def _on_train(self, boxes: Floats, wagons: list[int], traffic: DiagramTraffic) -> Floats:
        """Keep the boxes that read as a part of a train: within its length, and over no other track."""
        state, xs = self._player.state, traffic.ends[wagons, :, 0]
        boxes = boxes[(boxes[:, 0] >= xs.min()) & (boxes[:, 2] <= xs.max())]
        if self._lens.spacing_px < TAG_PX / 2 or not len(boxes):
            return boxes[:0]
        under = self._player.playback.motion.occupied(state.time_s, np.array(wagons))
        # Its own route lies under it, so only vehicles are left to avoid.
        spared = np.ones(traffic.obstacles.count, bool)
        spared[: state.present.sum()] = np.isin(np.flatnonzero(state.present), wagons)
        crossed = self._rails.touch(boxes, under[self._plan.schematic.segment_edge])
        return boxes[~crossed & ~traffic.obstacles.touch(boxes, spared)]

    def _queues(self, traffic: DiagramTraffic) -> None:
        trains, room = self._player.shift.trains, self._room
        outside = ShiftStatus(self._player).outside()
        for line, entry in self._plan.entries.items():
            queue = [index for index in outside if trains[index].line == line]
            x, y = np.clip(self._lens.pixels(entry), 0, [room.width(), room.height()])
            step = (TAG_PX + 2) * (1 if y < room.height() / 2 else -1)
            texts = [tr("{} waits", trains[index].number) for index in queue[:_QUEUE_SHOWN]]
            texts += [tr("{} more", len(queue) - _QUEUE_SHOWN)] * (len(queue) > _QUEUE_SHOWN)
            for row, (text, index) in enumerate(zip(texts, queue, strict=False), 1):
                spots = [(x, y + step * (row + more)) for more in range(8)]
                look = Topic("train", index), theme.WAITING_PALE, theme.INK
                self._add(text, spots, *look, [traffic.obstacles])

    def _switch_list(self, traffic: DiagramTraffic) -> None:
        nodes = self._player.recording.station.graph.nodes
        for index in listed_switches(self._player):
            spots = self._lens.pixels(self._plan.nodes[index]) + np.outer([-10, 10, -16, 16], [0, 1])
            look = Pick("switch", index), theme.ACCENT, theme.PAPER
            self._add(nodes[index].name, spots, *look, [traffic.obstacles])

    def _switches(self, traffic: DiagramTraffic) -> None:
        if self._lens.scale[0] < _SWITCH_NAMES_FROM_PX_PER_M:
            return
        nodes, switches = self._player.recording.station.graph.nodes, self._plan.switches
        places = self._lens.pixels(self._plan.nodes[switches])
        for index, (x, y) in zip(switches.tolist(), places, strict=True):
            if 0 < x < self._room.width() and nodes[index].name != nodes[index].id:
                spots, look = [(x, y - 10), (x, y + 10)], (Pick("switch", index), "", theme.MUTED)
                self._add(nodes[index].name, spots, *look, [traffic.obstacles])


def listed_switches(player: Player) -> list[int]:
    """Return the switches of the chosen half-run."""
    activity = player.selection.index_of("activity")
    if activity is None:
        return []
    names, nodes = player.shift.activities[activity].switches, player.recording.station.graph.nodes
    return [index for index, node in enumerate(nodes) if node.kind.is_switch and node.name in names]
