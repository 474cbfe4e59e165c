"""The energy-height diagram of a cut: what the hump gave it, and where that went."""

import numpy as np
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from gorka.analysis.humping.cut_forces import LOSSES, Energy
from gorka.arrays import Floats, Ints
from gorka.gui.widgets import theme
from gorka.gui.workspaces.teaching.cut_page import FigureRow
from gorka.gui.workspaces.teaching.force_names import COLOURS, force_names
from gorka.gui.workspaces.teaching.plots import CutPlot, pen, sheer
from gorka.gui.workspaces.teaching.subject import Subject
from gorka.language import figure, tr

_BEFORE_M, _BEYOND_M, _LEAST_M = 25.0, 15.0, 250.0
_POINTS = 300


class EnergyDiagram:
    def __init__(self, subject: Subject) -> None:
        self._subject, self._player = subject, subject.player
        self.plot = CutPlot(tr("centre of the cut, m from the crest"), tr("height, m"), self._go_to)
        self.widget: QWidget = self.plot
        self.energy: Energy | None = None
        self.other: Energy | None = None

    def draw(self, cut: int) -> None:
        study, other, plot = self._subject.study(cut), self._subject.other_study(cut), self.plot
        known = study.roll.parted_s < self._player.known_s
        self.energy, self.other = study.energy if known else None, other.energy if other else None
        drawn = [
            (each, _thinned(each, to_s))
            for each, to_s in ((self.energy, self._player.known_s), (self.other, np.inf))
            if each
        ]
        end_m = max([_LEAST_M, *(each.centre_m[shown].max() + _BEYOND_M for each, shown in drawn)])
        along_m = np.linspace(-_BEFORE_M, end_m, _POINTS)
        rails_m = study.roll.path.locate(along_m)[0][:, 2] - study.roll.path.locate(0.0)[0][2]
        low_m = rails_m.min() - 0.3
        high_m = max([0.0, *(each.line_m[shown].max() for each, shown in drawn)]) + 0.25
        plot.begin((-_BEFORE_M, end_m), (low_m, high_m))
        self._band("ground", along_m, rails_m, np.full(_POINTS, low_m), QColor(theme.LINE))
        plot.line("rails", along_m, rails_m, pen(theme.MUTED))
        plot.retarders(study.roll, low_m, high_m)
        for each, shown in drawn:
            at_m, line_m = each.centre_m[shown], each.line_m[shown]
            if each is self.other:
                plot.line("other", at_m, line_m, pen(theme.INK, 1.5, dashed=True))
                continue
            self._band("speed", at_m, line_m, each.level_m[shown], sheer(COLOURS["gravity"], 0.3))
            upper_m = np.full(len(at_m), line_m[0])
            for name in LOSSES:
                lower_m = upper_m - each.losses_m[name][shown]
                self._band(name, at_m, upper_m, lower_m, sheer(COLOURS[name], 0.75))
                upper_m = lower_m
            plot.line("line", at_m, line_m, pen(theme.INK, 2))
        plot.end()

    def mark(self, time_s: float) -> list[FigureRow]:
        energy, other = self.energy, self.other
        if energy is None:
            self.plot.dots.setData([], [])
            return [FigureRow("", [tr("It has not left the train")])]
        now = max(int(np.searchsorted(energy.time_s, time_s, "right")) - 1, 0)
        at_m = energy.centre_m[now]
        self.plot.dots.setData([at_m], [energy.line_m[now]], brush=theme.INK)
        columns, headings = [_balance(energy, now)], [tr("Height at {:.0f} m", at_m), tr("m")]
        if other and (run := self._subject.other):
            there = int(np.searchsorted(np.maximum.accumulate(other.centre_m), at_m))
            columns.append(_balance(other, there) if there < len(other.time_s) else ["–"] * len(columns[0]))
            headings[1:] = self._subject.runs.shown.name, f"{run.name} ╌"
        names = [
            ("", tr("speed height at parting")),
            ("", tr("+ fall")),
            *((COLOURS[name], f"− {force_names()[name]}") for name in LOSSES),
            (sheer(COLOURS["gravity"], 0.3).name(QColor.NameFormat.HexArgb), tr("= speed height")),
            ("", tr("unexplained")),
        ]
        rows = [
            FigureRow(colour, [name, *figures])
            for (colour, name), *figures in zip(names, *columns, strict=True)
        ]
        return [FigureRow("", headings), *rows]

    def close(self) -> None:
        self.plot.close()

    def _band(self, key: str, at_m: Floats, upper_m: Floats, lower_m: Floats, colour: QColor) -> None:
        self.plot.area(key, np.r_[at_m, at_m[::-1]], np.r_[upper_m, lower_m[::-1]], colour)

    def _go_to(self, at_m: float) -> None:
        if self.energy:
            time_s = float(np.interp(at_m, np.maximum.accumulate(self.energy.centre_m), self.energy.time_s))
            self._player.selection.choose_cut(self._subject.cut)
            self._player.clock.seek(min(time_s, self._player.known_s))


def _thinned(energy: Energy, to_s: float) -> Ints:
    """Return the samples to draw, up to a time: evenly spaced along the track, with the last."""
    count = max(int(np.searchsorted(energy.time_s, to_s, "right")), 1)
    at_m = np.maximum.accumulate(energy.centre_m[:count])
    return np.unique(np.searchsorted(at_m, np.linspace(at_m[0], at_m[-1], _POINTS)).clip(max=count - 1))


def _balance(energy: Energy, sample: int) -> list[str]:
    heights_m = (
        energy.speed_height_m[0],
        energy.level_m[0] - energy.level_m[sample],
        *(energy.losses_m[name][sample] for name in LOSSES),
        energy.speed_height_m[sample],
        energy.unexplained_m[sample],
    )
    return [figure(height_m, "z.2f") for height_m in heights_m]
