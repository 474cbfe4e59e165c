"""The speed and time curves of a cut and its neighbours, with the interval at each dividing switch."""

from itertools import combinations
from typing import NamedTuple

import numpy as np
from PySide6.QtWidgets import QWidget

from gorka.analysis.humping.cut_roll import CutRoll
from gorka.gui.widgets import theme
from gorka.gui.widgets.layout import NO_MARGINS, hbox
from gorka.gui.workspaces.teaching.cut_page import FigureRow
from gorka.gui.workspaces.teaching.plots import CutPlot, pen, sheer
from gorka.gui.workspaces.teaching.subject import Subject
from gorka.language import figure, tr
from gorka.stations.hump.intervals import Interval, Passage, dividing_points, hump_routes, interval_at
from gorka.units import KMH_PER_MS

_BEYOND_M = 30.0
_EVERY = 4  # samples


class _Runner(NamedTuple):
    roll: CutRoll
    other: CutRoll | None
    colour: str


class IntervalDiagram:
    def __init__(self, subject: Subject) -> None:
        self._subject, self._player = subject, subject.player
        across = tr("m from the crest")
        self.speeds = CutPlot(across, tr("speed, km/h"), self._go_to)
        self.times = CutPlot(across, tr("time, s"), self._go_to)
        self.widget = QWidget()
        hbox((self.speeds, 2), (self.times, 3), on=self.widget, margins=NO_MARGINS)
        self._runners: list[_Runner] = []
        self._rows: list[FigureRow] = []
        self._zero_s = 0.0

    def draw(self, cut: int) -> None:
        subject, recording, known_s = self._subject, self._player.recording, self._player.known_s
        chosen, other = subject.study(cut).roll, subject.other_study(cut)
        self._runners = []
        for index, colour in ((cut - 1, theme.ENGINE), (cut, theme.ACCENT), (cut + 1, "#cc79a7")):
            if 0 <= index < len(recording.cuts) and recording.cuts[index].train == chosen.cut.train:
                beside = subject.other_study(index)
                self._runners.append(
                    _Runner(subject.study(index).roll, beside.roll if beside else None, colour)
                )
        routes = hump_routes(recording.station, recording.hump or 0)
        end_m = max(routes[each.roll.cut.reached].clear_m for each in self._runners) + _BEYOND_M
        # Times count from when the cut's head is on the crest, in either run.
        self._zero_s = min(_on_crest_s(chosen), known_s)
        curves = [
            (each, False, _part(each.roll.passage, known_s, end_m).later(-self._zero_s))
            for each in self._runners
        ]
        curves += [
            (each, True, _part(each.other.passage, np.inf, end_m).later(-_on_crest_s(other.roll)))
            for each in self._runners
            if each.other and other
        ]
        curves = [curve for curve in curves if len(curve[2].time_s)]
        top_kmh = max([20.0, *(passage.speed_ms.max() * KMH_PER_MS * 1.1 for *_, passage in curves)])
        first_s = min([0.0, *(passage.time_s[0] for *_, passage in curves)])
        last_s = max(
            [60.0, *(passage.time_at(min(end_m - _BEYOND_M, passage.end_m)) or 0.0 for *_, passage in curves)]
        )
        for plot, up in ((self.speeds, (0.0, top_kmh)), (self.times, (first_s, last_s))):
            plot.begin((0.0, end_m), up)
            plot.retarders(chosen, *up)
        for each, dashed, passage in curves:
            self._draw_curves((each.colour, dashed), passage, each.colour, dashed)
        self._rows = self._draw_intervals()
        self.speeds.end()
        self.times.end()

    def mark(self, time_s: float) -> list[FigureRow]:
        shown = [each for each in self._runners if each.roll.passage.time_s[0] <= time_s <= each.roll.over_s]
        at_m, speeds_ms = np.reshape([each.roll.at(np.array([time_s])) for each in shown], (-1, 2)).T
        brushes = [each.colour for each in shown]
        self.speeds.dots.setData(at_m, speeds_ms * KMH_PER_MS, brush=brushes)
        self.times.dots.setData(at_m, [time_s - self._zero_s] * len(shown), brush=brushes)
        return self._rows

    def close(self) -> None:
        self.speeds.close()
        self.times.close()

    def _draw_curves(self, key: object, passage: Passage, colour: str, dashed: bool) -> None:
        head_m, time_s = passage.head_m, passage.time_s
        self.speeds.line(key, head_m, passage.speed_ms * KMH_PER_MS, pen(colour, 1 if dashed else 2, dashed))
        self.times.line(key, head_m, time_s, pen(colour, 1 if dashed else 1.5, dashed))
        if not dashed:
            outline = np.r_[head_m, head_m[::-1] - passage.length_m], np.r_[time_s, time_s[::-1]]
            self.times.area((key, "body"), *outline, sheer(colour, 0.3))

    def _draw_intervals(self) -> list[FigureRow]:
        run, known_s = self._subject.other, self._player.known_s
        names = [self._subject.runs.shown.name, f"{run.name} ╌"] if run else [tr("s")]
        rows = [FigureRow("", [tr("Interval"), *names])]
        rows += [FigureRow(each.colour, [tr("cut {}", each.roll.cut.number)]) for each in self._runners]
        for leader, follower in sorted(
            combinations(self._runners, 2), key=lambda pair: pair[1].roll.index - pair[0].roll.index
        ):
            numbers = leader.roll.cut.number, follower.roll.cut.number
            found, other = _interval(leader.roll, follower.roll), _interval(leader.other, follower.other)
            if follower.roll.passage.time_s[0] > known_s:
                continue
            if found is None:
                rows.append(FigureRow("", [tr("{}–{}: same track", *numbers)]))
                continue
            point, seen = found.point, max(found.cleared_s or np.inf, found.entered_s or np.inf) <= known_s
            figures = [_seconds(found if seen else None), *([_seconds(other)] if run else [])]
            colour = ""
            if seen and found.interval_s is not None:
                colour = theme.GOOD if found.margin_s >= 0 else theme.ALARM
            needs_s = found.needed_s if seen else point.spare_s
            text = tr("{}–{} at switch {}, needs {:.1f}", *numbers, point.name, needs_s)
            rows.append(FigureRow(colour, [text, *figures]))
            if colour and found.cleared_s is not None and found.entered_s is not None:
                from_s, to_s = found.cleared_s - self._zero_s, found.entered_s - self._zero_s
                at_m = np.array([point.from_m, point.to_m, point.to_m, point.from_m])
                self.times.area(numbers, at_m, np.repeat([from_s, to_s], 2), sheer(colour, 0.6), 4)
                needed_s = np.repeat([from_s, from_s + found.needed_s], 2)
                self.times.area((numbers, "needed"), at_m, needed_s, sheer(theme.INK, 0.9), 5)
                text = tr("{}: {:.1f} s", point.name, found.interval_s)
                self.times.text((numbers, "text"), point.to_m, (from_s + to_s) / 2, text, theme.INK, (0, 0.5))
        return rows

    def _go_to(self, at_m: float) -> None:
        cut = self._subject.cut
        if (time_s := self._subject.study(cut).roll.passage.time_at(at_m)) is not None:
            self._player.selection.choose_cut(cut)
            self._player.clock.seek(min(time_s, self._player.known_s))


def _on_crest_s(roll: CutRoll) -> float:
    return roll.passage.time_at(0.0) or roll.passage.time_s[0]


def _part(passage: Passage, to_s: float, to_m: float) -> Passage:
    shown = np.flatnonzero((passage.time_s <= to_s) & (passage.head_m <= to_m + passage.length_m))
    shown = np.r_[shown[:-1:_EVERY], shown[-1:]]
    return Passage(passage.time_s[shown], passage.head_m[shown], passage.speed_ms[shown], passage.length_m)


def _interval(leader: CutRoll | None, follower: CutRoll | None) -> Interval | None:
    """At the switch where they were meant to divide, which a misrouted cut did not."""
    if leader is None or follower is None:
        return None
    if follower.cut.track == leader.cut.reached or leader.index == follower.index:
        return None
    station = leader.recording.station
    routes = hump_routes(station, leader.recording.hump or 0)
    switch = dividing_points(station, routes, leader.cut.reached, follower.cut.track)[0]
    return interval_at(switch, leader.passage, follower.passage)


def _seconds(interval: Interval | None) -> str:
    return "–" if interval is None or interval.interval_s is None else figure(interval.interval_s, ".1f")
