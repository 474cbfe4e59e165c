"""The two orders that spare a weak place: close its track, or limit the speed there."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from gorka.analysis.shift_index import index_of, is_half_run, shift_of
from gorka.gui.views.inspector.order_words import OrderType
from gorka.gui.widgets.basic import button
from gorka.gui.widgets.layout import NO_MARGINS, hbox
from gorka.gui.widgets.text import tooltip
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import tr
from gorka.model.orders import CloseTrack, LimitSpeed
from gorka.model.scenario import Action
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording

_CLEAR_S = 1.0  # after a route is released


class Remedies(QWidget):
    """They are for the track of the chosen control point, from the playhead on."""

    def __init__(self, study: StressModel, bench: Workbench) -> None:
        super().__init__()
        self._study, self._model, self._work = study, bench.model, bench.work
        self.close_track = button(tr("Close the track…"), partial(self._ask, CloseTrack))
        self.limit_speed = button(tr("Limit the speed…"), partial(self._ask, LimitSpeed))
        hbox(self.close_track, self.limit_speed, on=self, margins=NO_MARGINS)
        for each in (self.close_track, self.limit_speed):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for signal in (study.changed, study.look_changed, bench.work.busy_changed):
            signal.connect(self._refresh)

    @property
    def _track(self) -> str:
        results, point = self._study.results, self._study.look.point
        return results.assessment.bed.points.tracks[point] if results and point is not None else ""

    def _refresh(self) -> None:
        self.setVisible(self._study.player.is_shift)
        self.setEnabled(bool(self._track) and not self._work.busy)
        tip = tr("Run on from this moment as a branch, with an order for track {}", self._track)
        self.setToolTip(tooltip(tip) if self._track else tr("First choose a warning or a control point"))

    def _ask(self, order: OrderType) -> None:
        player = self._study.player
        is_closure = order is CloseTrack
        free_s = free_from_s(player.recording, self._track, player.clock.time_s) if is_closure else 0.0
        self._model.order_wanted.emit(order, free_s, self._track)  # track does not mend in half an hour


def free_from_s(recording: Recording, name: str, time_s: float) -> float:
    """Return the first moment from `time_s` on with no route over a track, and no shunting that needs it.

    A warning comes under a move, and a track is never closed under one.
    """
    station, shift, index = recording.station, shift_of(recording), index_of(recording)
    track = next((at for at, each in enumerate(station.tracks) if each.name == name), None)
    edges = {at for at, edge in enumerate(station.graph.edges) if edge.track == name}
    spans = [
        (route.locked_s, released_s)
        for route in shift.routes
        for dart, released_s in zip(route.darts, route.released_s, strict=True)
        if dart >> 1 in edges
    ]
    is_bowl = track is not None and Role.BOWL in station.tracks[track].roles
    is_rolled_on = is_bowl or any(not edges.isdisjoint(hump.edges) for hump in station.humps)
    for at, each in enumerate(shift.activities):
        operation = shift.activities[index.operation_of[at]]
        is_own = track is not None and track in (each.track, operation.track)
        if is_half_run(each) and (
            is_own or (is_rolled_on and operation.action in (Action.HUMP, Action.KICK))
        ):
            spans.append((operation.start_s, operation.end_s))
    for start_s, end_s in sorted(spans):
        if start_s <= time_s < end_s + _CLEAR_S:
            time_s = end_s + _CLEAR_S
    return time_s
