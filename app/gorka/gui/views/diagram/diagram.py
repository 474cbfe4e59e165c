"""The track diagram: where everything stands, which routes are locked and what the signals show."""

from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QMouseEvent, QPainter, QResizeEvent

from gorka.arrays import Floats
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.model.subjects import chosen_place
from gorka.gui.views.diagram.paint import DiagramPainter
from gorka.gui.views.diagram.plan import DiagramPlan, DiagramTransform
from gorka.gui.views.inspector.facts import describe
from gorka.gui.widgets.canvas import Canvas
from gorka.language import tr
from gorka.scene.picking import Pick

_REACH_PX, _MARKED_ZOOM = 6.0, 4.0
# What is small wins over what it stands on, by so many pixels.
_SIGNAL_FIRST_PX, _VEHICLE_FIRST_PX, _FITTING_FIRST_PX = 3.0, 1.0, 2.0


class Diagram(Canvas):
    """Its plan is made when it is first looked at."""

    def __init__(self, player: Player) -> None:
        super().__init__(player, tr("Track diagram"))
        self.marked: Sequence[Sequence[int]] = ()  # ways, by their edges
        player.opened.connect(self._open)
        player.moved.connect(self.update)
        player.selection.changed.connect(self.update)
        player.sought.connect(self._bring_into_view)

    @cached_property
    def plan(self) -> DiagramPlan:
        return DiagramPlan(self._player.recording)

    @cached_property
    def lens(self) -> DiagramTransform:
        lens = DiagramTransform(self.plan.schematic.low, self.plan.schematic.high)
        lens.resize(self.size())
        return lens

    @cached_property
    def painter(self) -> DiagramPainter:
        return DiagramPainter(self._player, self.plan, self.lens)

    def pixel_of(self, xyz_m: Floats) -> QPointF:
        return QPointF(*self.lens.pixels(self.plan.schematic.project(xyz_m)))

    def draw_still(self, painter: QPainter) -> None:
        self.painter.draw_tracks(painter)

    def draw_live(self, painter: QPainter) -> None:
        self.painter.draw_state(painter)
        self.painter.draw_ways(painter, self.marked)

    def mark(self, ways: Sequence[Sequence[int]]) -> None:
        """Draw some ways, each in its own colour, and look at them."""
        self.marked, schematic = ways, self.plan.schematic
        self.lens.fit()
        if ways:
            inner = [edge for way in ways for edge in way[1:-1] or way]
            places = schematic.segments[np.isin(schematic.segment_edge, inner)].reshape(-1, 2)
            self.zoom(min(self.width() / (np.ptp(self.lens.pixels(places)[:, 0]) + 1) / 3, _MARKED_ZOOM))
            self.lens.centre(places.mean(axis=0))
        self.redraw()

    def pan(self, by: QPointF) -> None:
        self.lens.pan(by)
        self.redraw()

    def zoom(self, factor: float, at: QPointF | None = None) -> None:
        self.lens.zoom(factor, QRectF(self.rect()).center() if at is None else at)
        self.redraw()

    def fit(self) -> None:
        self.lens.fit()
        self.redraw()

    def choose_at(self, at: QPointF, seek: bool) -> None:
        self._player.selection.choose(self._choice_at(at))

    def tip_at(self, at: QPointF) -> str:
        choice = self._choice_at(at)
        if choice is None:
            return ""
        heading, facts = describe(self._player, choice)
        return "\n".join([heading, *(f"{name}: {value}" for name, value in facts[:2])])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Show in the scene what the first click chose, or else zoom in."""
        if self._player.selection.pick:
            self._player.sought.emit()
        else:
            self.zoom(2, event.position())

    def resizeEvent(self, event: QResizeEvent) -> None:
        if "lens" in vars(self):
            self.lens.resize(self.size())
        super().resizeEvent(event)

    def _open(self) -> None:
        self.marked = self.marked if self._player.resumed else ()
        for made in ("painter",) if self._player.resumed else ("painter", "lens", "plan"):
            vars(self).pop(made, None)
        self.redraw()

    def _bring_into_view(self) -> None:
        place = chosen_place(self._player) if self.isVisible() else None
        if place is not None and not QRectF(self.rect()).contains(self.pixel_of(place)):
            self.lens.centre(self.plan.schematic.project(place))
            self.redraw()

    def _choice_at(self, at: QPointF) -> Choice | None:
        if tag := next((tag for tag in self.painter.tags if tag.box.contains(at)), None):
            return tag.choice
        plan, pixels, pixel = self.plan, self.lens.pixels, np.array([at.x(), at.y()])
        present, signals = np.flatnonzero(self._player.state.present), self.painter.signals_shown()
        tracks = plan.track_of_edge[plan.schematic.segment_edge]
        switches, retarders = pixels(plan.nodes[plan.switches, None]), pixels(plan.retarders[:, None])
        found: list[tuple[float, Choice | None]] = [(_REACH_PX, None)]
        for make, indices, ends, first_px in (
            (partial(Topic, "signal"), signals, pixels(plan.signals[signals, None]), _SIGNAL_FIRST_PX),
            (partial(Pick, "vehicle"), present, self.painter.vehicle_ends(present), _VEHICLE_FIRST_PX),
            (partial(Pick, "switch"), plan.switches, switches, _FITTING_FIRST_PX),
            (partial(Pick, "retarder"), range(len(retarders)), retarders, _FITTING_FIRST_PX),
            (partial(Topic, "track"), tracks[tracks >= 0], pixels(plan.schematic.segments[tracks >= 0]), 0.0),
        ):
            if len(ends):
                misses = _misses_px(pixel, ends)
                choice = make(int(indices[int(misses.argmin())]))
                found.append((float(misses.min()) - first_px, choice))
        return min(found, key=lambda entry: entry[0])[1]


def _misses_px(pixel: Floats, ends: Floats) -> Floats:
    """Return the distance to each of some lines [line, 2, 2] or points [point, 1, 2]."""
    way, to = ends[:, -1] - ends[:, 0], pixel - ends[:, 0]
    share = np.clip((way * to).sum(axis=1) / np.maximum((way * way).sum(axis=1), 1e-9), 0, 1)
    return np.linalg.norm(to - share[:, None] * way, axis=1)
