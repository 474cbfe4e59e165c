"""Pages of plain facts: the result of a run, and a station with all that was assumed about it."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from gorka.gui.model.known_events import KnownEvents, known_events
from gorka.gui.model.player import Player
from gorka.gui.model.time_format import clock_text
from gorka.gui.widgets.basic import Facts, FactTable, ScrollPage, label, room_for, scrolled
from gorka.gui.widgets.layout import STRETCH, vbox
from gorka.gui.widgets.text import hump_size_text
from gorka.language import tr
from gorka.model.messages import joined
from gorka.model.stock.vehicle import IMPACT_LIMIT_KMH
from gorka.recording.recording import EventKind, Recording, Severity
from gorka.recording.state.so_far import has_struck
from gorka.units import KMH_PER_MS


class FactSheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._rows = vbox(STRETCH, on=self, margins=(10, 0, 10, 10))

    def add_facts(self, heading: str, facts: Facts) -> None:
        if known := [(name, value) for name, value in facts if value]:
            table = FactTable()
            table.show_facts(known)
            self._add(heading, [table])

    def add_list(self, heading: str, lines: Sequence[str]) -> None:
        if lines:
            self._add(heading, [label(line, wrap=True, selectable=True) for line in lines])

    def _add(self, heading: str, widgets: Sequence[QWidget]) -> None:
        self._rows.insertSpacing(self._rows.count() - 1, 10)
        for widget in (label(heading, "heading", wrap=True), *widgets):
            self._rows.insertWidget(self._rows.count() - 1, widget)


def show_report(parent: QWidget, title: str, report: FactSheet) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok)
    buttons.accepted.connect(dialog.accept)
    vbox(scrolled(report), buttons, on=dialog)
    dialog.finished.connect(dialog.deleteLater)
    dialog.resize(QSize(620, 520).boundedTo(room_for(dialog)))
    dialog.open()


class Page(ScrollPage):
    """A report on the open recording, written when it is first looked at."""

    def __init__(self, player: Player, write: Callable[[Player], FactSheet]) -> None:
        super().__init__()
        self._player, self._write, self._stale = player, write, False
        player.opened.connect(self._renew)
        player.revised.connect(self._renew)
        KnownEvents(player, self).changed.connect(self._renew)

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._renew()

    def _renew(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.setWidget(self._write(self._player))


def run_report(player: Player) -> FactSheet:
    """In a live attempt it has only what has happened."""
    recording, events = player.recording, known_events(player)
    is_whole = player.known_s >= recording.duration_s
    report, summary, inputs = FactSheet(), recording.summary if is_whole else {}, recording.inputs
    severities = [event.severity for event in events]
    hump = "" if recording.hump is None else recording.station.humps[recording.hump].name
    ended = [cut for cut in recording.cuts if is_whole or has_struck(cut, player.known_s)]
    struck_kmh = [cut.impact_ms * KMH_PER_MS for cut in ended if cut.impact_ms is not None]

    def given(values: dict, key: str, worded: Callable[[Any], str] = str) -> str:
        return "" if values.get(key) is None else worded(values[key])

    report.add_list(tr("The run could not finish"), summary.get("stuck", ()))
    result = [
        *((name, given(summary, key)) for key, name in _shift_counts().items()),
        (tr("Wagons"), given(summary, "wagons")),
        (tr("Cuts"), str(summary["cuts"] - summary.get("cuts_taken_down", 0)) if "cuts" in summary else ""),
        (tr("Humping time"), clock_text(summary["humping_s"]) if summary.get("humping_s") else ""),
        (tr("Taken down by the engine"), _taken_down(summary)),
        (tr("Misrouted wagons"), given(summary, "misrouted")),
        *_impacts(summary.get("impacts_kmh", struck_kmh), summary.get("hardest_impact_kmh", 0.0)),
        (tr("Gap per wagon"), given(summary, "gap_m_per_wagon", lambda gap_m: tr("{:.1f} m", gap_m))),
        (tr("Piece loads"), _loads(summary)),
        (tr("Warnings"), str(severities.count(Severity.WARNING))),
        (tr("Alarms"), str(severities.count(Severity.ALARM))),
    ]
    trains = "" if recording.shift else joined(", ", dict.fromkeys(cut.train for cut in recording.cuts))
    standing = given(inputs, "standing", lambda share: tr("up to {:.0%} of a track", share))
    conditions = [
        (tr("Trains"), trains),
        (tr("Hump"), hump),
        (tr("Standing wagons"), standing),
        (tr("Temperature"), given(inputs, "temperature_c", lambda degrees: tr("{:+g} °C", degrees))),
        (tr("Head wind"), given(inputs, "wind_ms", lambda wind_ms: tr("{:g} m/s", wind_ms))),
        (tr("Seed"), given(inputs, "seed")),
        (tr("Digest"), given(summary, "digest")[:16]),
    ]
    report.add_facts(tr("Result of the whole run") if is_whole else tr("Result so far"), result)
    report.add_facts(tr("Conditions"), conditions)
    report.add_list(tr("Warnings about the scenario"), summary.get("warnings", ()) if recording.shift else ())
    report.add_list(tr("Notes"), [event.text for event in events if event.kind is EventKind.NOTE])
    return report


def _taken_down(summary: dict) -> str:
    if not (wagons := summary.get("wagons_taken_down")):
        return ""
    return tr("{:wagon|wagons}, in {}", wagons, clock_text(summary["taking_down_s"]))


def _shift_counts() -> dict[str, str]:
    return {
        "trains_arrived": tr("Trains arrived"),
        "trains_departed": tr("Trains departed"),
        "wagons_initial": tr("Wagons at the start"),
        "wagons_arrived": tr("Wagons arrived"),
        "wagons_departed": tr("Wagons departed"),
        "wagons_remaining": tr("Wagons remaining"),
        "wagons_humped": tr("Wagons humped"),
    }


def _loads(summary: dict) -> str:
    if "loads" not in summary:
        return ""
    counts = len(summary["loads"]), summary["loads_shifted"], summary["loads_damaged"]
    return tr("{}; shifted: {}; damaged: {}", *counts)


def _impacts(impacts_kmh: Sequence[float], hardest_kmh: float) -> Facts:
    """The hardest of a whole run may be that of an engine or a kicked cut, and so none of the list."""
    hardest_kmh = max([hardest_kmh, *impacts_kmh])
    hard = sum(impact > IMPACT_LIMIT_KMH for impact in impacts_kmh)
    return [
        (tr("Impacts"), tr("{}, {} over {:g} km/h", len(impacts_kmh), hard, IMPACT_LIMIT_KMH)),
        (tr("Hardest impact"), tr("{:.1f} km/h", hardest_kmh) if hardest_kmh else ""),
    ]


def station_report(recording: Recording) -> FactSheet:
    report, station = FactSheet(), recording.station
    facts = [
        (tr("Track"), tr("{:.1f} km", station.graph.length_m.sum() / 1000)),
        (tr("Gauge"), tr("{:g} mm", station.spec.gauge_mm)),
        (tr("Switches"), str(sum(node.kind.is_switch for node in station.graph.nodes))),
        (tr("Source"), station.spec.attribution),
    ]
    report.add_facts(station.name, facts)
    humps = [
        tr("{}: {}", hump.name, hump_size_text(len(hump.bowl_tracks), len(hump.retarders)))
        for hump in station.humps
    ]
    report.add_list(tr("Humps"), humps or [tr("This station has no hump.")])
    report.add_list(tr("Assumptions"), [*station.warnings, *station.spec.assumptions])
    return report
