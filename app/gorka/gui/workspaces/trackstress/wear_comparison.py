"""What the track bears, side by side: in the original and a branch, and over the hump and by kicks."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTreeWidget, QWidget

from gorka.analysis.shift_index import shift_of
from gorka.gui.model.runs import Run
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow, label, show_text
from gorka.gui.widgets.layout import NO_MARGINS, hbox
from gorka.gui.widgets.tables import add_band, add_row, flat_table
from gorka.gui.workspaces.trackstress.readings import done_since
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import figure, tr
from gorka.trackstress.findings import Verdict
from gorka.trackstress.measures import STRESSES, TRACK_MEASURES
from gorka.trackstress.results import StressResults

_COMPARED = (*STRESSES, "wheel_kn", "tonnage_t", "settlement_mm", "shift_mm", "creep_mm", "condition")
_MOST_METHODS = 4  # two in each of two runs
_FIGURES = range(1, 1 + _MOST_METHODS)


class WearComparison(RefreshedOnShow, QWidget):
    def __init__(self, study: StressModel) -> None:
        super().__init__()
        self._study, self._runs = study, study.runs
        self.runs = flat_table(["", tr("Original"), "", tr("Change")], 0, _FIGURES[:3])
        self.methods = flat_table([tr("Hump against kicks"), *[""] * _MOST_METHODS], 0, _FIGURES)
        self.hint = label(role="muted", wrap=True)
        self.hint.setContentsMargins(10, 4, 10, 4)
        hbox((self.runs, 2), (self.methods, 2), (self.hint, 1), on=self, margins=NO_MARGINS, spacing=1)
        for signal in (study.changed, study.look_changed):
            signal.connect(self._refresh)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        runs = [run for run in (*self._runs.all[:1], self._runs.branch) if run and self._study.results]
        pairs = [(run, results) for run in runs if (results := self._study.results_of(run))]
        methods = [(run, *each) for run, results in pairs for each in results.break_ups.items()]
        for tree, is_shown in ((self.runs, len(pairs) == 2), (self.methods, bool(methods))):
            tree.clear()
            tree.setVisible(is_shown)
        hints = []
        if len(pairs) == 2:
            self._compare_runs(*pairs)
        elif self._study.player.is_shift:
            hints.append(
                tr("Close a track or limit its speed, and the branch appears here beside the original.")
            )
        if methods:
            self._compare_methods(methods, named=len(pairs) == 2)
        if len(pairs) < 2 and len(methods) < 2:
            hints.append(
                tr("To set kicks beside the hump, give a shift the order “Break up by hump or kicks”.")
            )
        show_text(self.hint, "\n\n".join(hints))

    def _compare_runs(self, original: tuple[Run, StressResults], branch: tuple[Run, StressResults]) -> None:
        """Until its first order a branch is the original, whose peaks would hide what the order did."""
        shift, both = branch[0].recording.shift, (original[1], branch[1])
        given = shift.scenario.orders[len(shift_of(original[0].recording).scenario.orders) :] if shift else ()
        since_s = min((order.at_s for order in given), default=0.0)
        heading = tr(
            "The worst point, under trains that reach it after {}", self._study.player.times.text(since_s)
        )
        self.runs.headerItem().setText(0, heading)
        self.runs.headerItem().setText(2, branch[0].name)
        tracks, point = np.array(both[0].assessment.bed.points.tracks, object), self._study.look.point
        names = [getattr(order, "track", "") for order in given] + ([] if point is None else [tracks[point]])
        groups = [(tr("Track {}", name), tracks == name) for name in dict.fromkeys(names) if name in tracks]
        values = [done_since(each.assessment, since_s) for each in both]
        for title, within in (*groups, (tr("The whole station"), np.ones(len(tracks), bool))):
            add_band(self.runs, title)
            counts = [
                sum(
                    f.verdict is Verdict.EXCEEDED and f.time_s > since_s and bool(within[f.point])
                    for f in each.findings
                )
                for each in both
            ]
            _add_pair(self.runs, tr("Exceedances"), list(map(str, counts)), counts)
            for key in _COMPARED:
                measure, more_is_better = TRACK_MEASURES[key], key == "condition"
                worst = [float((np.min if more_is_better else np.max)(each[key][within])) for each in values]
                _add_pair(self.runs, measure.title, list(map(measure.text, worst)), worst, more_is_better)
            counts = [int(np.isfinite(each.forecast.first_days()[within]).sum()) for each in both]
            ahead = tr("Points at a limit in {:g} mo", both[0].forecast.months)
            _add_pair(self.runs, ahead, list(map(str, counts)), counts)

    def _compare_methods(self, methods: list[tuple[Run, str, dict[str, Any]]], named: bool) -> None:
        tree, found = self.methods, [each for *_, each in methods]
        for column in _FIGURES:
            tree.setColumnHidden(column, column > len(methods))
        for column, (run, method, _) in enumerate(methods, 1):
            name = tr("Kicks") if method == "kick" else tr("Hump")
            tree.headerItem().setText(column, f"{run.name}\n{name}" if named else name)
        add_row(tree, [tr("Wagons"), *(str(each["wagons"]) for each in found)], _FIGURES)
        add_row(tree, [tr("Top speed"), *(tr("{:.1f} km/h", each["top_kmh"]) for each in found)], _FIGURES)
        add_band(tree, tr("For 100 wagons, summed along the track"))
        for key, title, decimals in (
            ("tonne_km", tr("Traffic, t·km"), 0),
            ("axle_km", tr("Axles, km"), 0),
            ("settlement_mm_m", tr("Settlement, mm·m"), 1),
            ("shift_mm_m", tr("Shift of line, mm·m"), 2),
            ("creep_mm_m", tr("Rail creep, mm·m"), 2),
        ):
            sums = (figure(each["per_100_wagons"][key], f".{decimals}f") for each in found)
            add_row(tree, [title, *sums], _FIGURES)
        add_band(tree, tr("Peaks"))
        for key in found[0]["peak"]:
            measure = TRACK_MEASURES[key]
            add_row(tree, [measure.title, *(measure.text(each["peak"][key]) for each in found)], _FIGURES)


def _add_pair(
    tree: QTreeWidget, title: str, texts: list[str], values: Sequence[float], more_is_better: bool = False
) -> None:
    first, second = values
    change = ""
    if texts[0] != texts[1]:
        change = f"{second / first - 1:+.0%}".replace("-", "−") if first > 0 else "↑"
    item = add_row(tree, [title, *texts, change], _FIGURES)
    item.setForeground(3, QColor(theme.GOOD if (second > first) == more_is_better else theme.ALARM))
