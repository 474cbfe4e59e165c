"""The window of a long train: it plays a trip, plans another, or is driven by hand."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from time import monotonic

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QWidget

from gorka.formats.files.output import whole_file
from gorka.gui.jobs.work import JobCard
from gorka.gui.model.playhead import Playhead
from gorka.gui.storage.recovery import RecoveryCopy
from gorka.gui.widgets.basic import label, room_for
from gorka.gui.widgets.form import choice
from gorka.gui.widgets.layout import NO_MARGINS, splitter, vbox
from gorka.gui.widgets.prompts import Prompts, ask_to_save, complaining
from gorka.gui.workspaces.longtrain.charts import Charts
from gorka.gui.workspaces.longtrain.crew import Crew
from gorka.gui.workspaces.longtrain.force_plot import ForcePlot
from gorka.gui.workspaces.longtrain.line_view import LineView
from gorka.gui.workspaces.longtrain.play_bar import PlayBar
from gorka.gui.workspaces.longtrain.results import Results
from gorka.gui.workspaces.longtrain.tasks import write
from gorka.gui.workspaces.longtrain.time_box import TimeBox
from gorka.gui.workspaces.longtrain.trip_copy import LONGEST_S, HandTrip, KeptTrip
from gorka.language import localize, tr
from gorka.longtrain.driving.by_hand import HandDrive
from gorka.longtrain.driving.trips import run_trip
from gorka.longtrain.series import full_scale_kn
from gorka.longtrain.trip import Ending, Impact, Timed, Trip

_SIZE = QSize(1500, 860)
_REDRAW_S = 1.0  # between two drawings of the charts, by hand


class TripWindow(QMainWindow):
    def __init__(self, parent: QWidget, prompts: Prompts) -> None:
        super().__init__(parent)
        self.trip: Trip  # the one shown
        self.automatic: Trip  # the last that was not driven by hand
        self.crew: Crew | None = None
        self.hand = HandTrip()
        self._scale_kn = self._drawn_s = 0.0
        self.clock, self.work, self._prompts = Playhead(self), JobCard(), prompts
        self.view, self.forces, self.charts, self.results = LineView(self), ForcePlot(), Charts(), Results()
        self.axis = choice({False: tr("Over distance"), True: tr("Over time")})
        self.minutes = TimeBox()
        self.commands: dict[str, QAction] = {}
        self._add_commands()
        self.bar = PlayBar(self.clock, self.commands)
        self._lay_out()
        self.clock.moved.connect(self._show_moment)
        self.clock.changed.connect(self._keep_copy)  # as at a pause
        self.axis.activated.connect(self._draw)
        self.work.busy_changed.connect(self._enable)
        self.minutes.valueChanged.connect(self._enable)
        for source in (self.charts, self.results):
            source.sought.connect(self._seek)
        for chooser in (self.charts, self.results, self.forces):
            chooser.joint_chosen.connect(self._look_at)
        self.resize(_SIZE.boundedTo(parent.size()).boundedTo(room_for(self)))

    @property
    def is_by_hand(self) -> bool:
        return self.crew is not None or self.trip is not self.automatic

    def open(self, trip: Trip) -> None:
        self._dismiss_crew()
        self.automatic, driving, running_s = trip, trip.case.driving, trip.samples["time_s"][-1]
        self.setWindowTitle(f"{localize(trip.case.name)} – Gorka")
        self.axis.setCurrentIndex(isinstance(driving, Impact))
        self.hand.forget()
        self._show(trip, full_scale_kn(trip), running_s)
        self.minutes.offer_for(trip)
        self.clock.set_speed(0.2 if isinstance(driving, Impact) else 1 if running_s < 400 else 10)
        self.show()
        self.raise_()
        self.activateWindow()

    def take_over(self, old: "TripWindow") -> None:
        """A trip by hand goes on, paused. Its guests are cut off, so their locomotives are made safe."""
        self.hand, old.hand = old.hand, self.hand
        if crew := old.crew:
            for group in crew.host.guests:
                crew.drive.make_safe(group)
            self._seat(crew.drive)
        else:
            self._show(old.trip, full_scale_kn(old.trip), old.clock.duration_s)
            self.clock.seek(old.clock.time_s)

    def resume(self, kept: KeptTrip, copy: RecoveryCopy) -> None:
        """Drive the open case again as it was driven before a crash, and wait there."""
        self.hand.begin(drive := HandDrive(self.trip.case, kept.changes, kept.time_s), copy)
        self._seat(drive)
        if kept.ending:
            self.finish(kept.ending)

    def finish(self, ending: Ending | None = None) -> None:
        """End the trip by hand, and show its debrief."""
        if self.crew:
            trip = self.crew.drive.trip(ending)
            self.hand.keep(trip.ending)
            self._dismiss_crew()
            self._show(trip, full_scale_kn(trip), trip.samples["time_s"][-1])
            self.results.setCurrentIndex(0)

    def offer_to_save(self, then: Callable[[], object]) -> None:
        """The train only waits for the answer, so that after Cancel it can be driven on."""

        def discard() -> None:
            self.finish()
            self.hand.forget()
            then()

        if not self.hand.unsaved:
            then()
            return
        self.clock.pause()
        self.work.stop()
        self.raise_()
        ask_to_save(self, tr("The trip by hand"), partial(self._export, "workbook", then), discard)

    def close_for_good(self) -> None:
        self._keep_copy()
        self.hand.leave()
        self.close()
        self.view.close()
        for plot in (self.forces, *self.charts.strips[::-1]):
            plot.close()  # which takes it from its parent
            plot.deleteLater()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.hand.unsaved:
            event.ignore()
            self.offer_to_save(self.close)
            return
        self._dismiss_crew()
        self.clock.pause()
        self.work.stop()
        self.minutes.stop()

    def _add_commands(self) -> None:
        def add(menu: QMenu, name: str, text: str, do: Callable[[], object], keys: str = "") -> None:
            self.commands[name] = action = menu.addAction(text, do)
            action.setShortcut(QKeySequence(keys))

        file, drive, play = (
            self.menuBar().addMenu(title) for title in (tr("&File"), tr("&Drive"), tr("&Playback"))
        )
        ask, keep = self._export, self.offer_to_save
        add(file, "pdf", tr("Save the report as PDF…"), partial(ask, "pdf"))
        add(file, "picture", tr("Save a picture…"), self._save_picture, "Ctrl+P")
        add(file, "svg", tr("Save the charts as SVG…"), partial(ask, "svg"))
        add(file, "workbook", tr("Export tables as XLSX…"), partial(ask, "workbook"), "Ctrl+S")
        add(file, "folder", tr("Export tables as a folder of CSV…"), partial(ask, "folder"))
        add(file, "close", tr("Close"), self.close, "Ctrl+W")
        add(drive, "plan", tr("Plan the least energy"), partial(keep, self._plan))
        add(drive, "by hand", tr("Drive by hand"), partial(keep, self._drive), "H")
        add(drive, "finish", tr("Finish and debrief"), self.finish, "Ctrl+Return")
        add(play, "start", tr("To the start"), partial(self._seek, 0.0), "Home")
        add(play, "play", tr("Play or pause"), self.clock.toggle, "Space")
        add(play, "slower", tr("Slower"), self.clock.slower, "[")
        add(play, "faster", tr("Faster"), self.clock.faster, "]")
        add(play, "whole", tr("Whole train"), partial(self._look_at, None), "1")

    def _lay_out(self) -> None:
        named, tools = self.commands, QToolBar(tr("&Drive").replace("&", ""), movable=False)
        tools.addWidget(label(f" {tr('Running time')} "))
        tools.addWidget(self.minutes)
        tools.addActions([named["plan"], named["by hand"], named["finish"]])
        tools.addSeparator()
        tools.addWidget(self.axis)
        tools.addActions([named["whole"], named["pdf"]])
        self.addToolBar(tools)
        self.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.bar)
        left = splitter({self.view: 64, self.forces: 36}, vertical=True, collapsible=True)
        self.views = splitter({left: 37, self.charts: 35, self.results: 28}, collapsible=True)
        self._rows = vbox((self.views, 1), on=(middle := QWidget()), margins=NO_MARGINS)
        self.setCentralWidget(middle)
        self.work.setParent(self)
        self.work.move(12, 76)
        self.work.visibility_changed.connect(self.work.adjustSize)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.view.setFocus()

    def _enable(self) -> None:
        is_free = not self.work.busy and not self.crew
        can_drive = not isinstance(self.trip.case.driving, Impact)
        for name in ("pdf", "svg", "workbook", "folder"):
            self.commands[name].setEnabled(is_free)
        for each in (self.commands["by hand"], self.minutes):
            each.setEnabled(is_free and can_drive)
        self.commands["plan"].setEnabled(is_free and can_drive and self.minutes.value() > 0)
        self.commands["finish"].setEnabled(self.crew is not None)
        self.bar.set_live(self.crew is not None)

    def _show(self, trip: Trip, scale_kn: float, duration_s: float, time_s: float = 0.0) -> None:
        self.trip, self._scale_kn = trip, scale_kn
        self.clock.reset(float(duration_s), time_s)
        self.view.open(trip.case, scale_kn)
        self.forces.open(trip.case, scale_kn)
        self.charts.show_joint(None)
        self._enable()
        self._draw()

    def _draw(self) -> None:
        is_growing, self._drawn_s = self.crew is not None, monotonic()
        self.charts.show_trip(self.trip, self.axis.currentData(), self._scale_kn, is_growing)
        self.results.show_trip(self.trip, self.automatic if self.is_by_hand else None, is_growing)
        self._show_moment()

    def _show_moment(self) -> None:
        time_s = self.clock.time_s
        if crew := self.crew:
            if ending := crew.drive.run(time_s):
                self.finish(ending)
                return
            if self.hand.is_behind:
                self._keep_copy()
            if monotonic() > self._drawn_s + _REDRAW_S:
                self.trip = crew.drive.trip()
                self._draw()
                return
            crew.refresh()
        moment = crew.drive.moment(time_s) if crew else self.trip.at(time_s)
        for view in (self.view, self.forces, self.charts, self.bar):
            view.show_moment(moment)

    def _look_at(self, joint: int | None) -> None:
        self.view.look_at(joint)
        self.charts.show_joint(joint)

    def _seek(self, time_s: float) -> None:
        if not self.crew:
            self.clock.seek(time_s)

    def _export(self, kind: str, then: Callable[[], object] = lambda: None) -> None:
        def done(output: Path, _: object) -> None:
            if kind in ("workbook", "folder"):  # only the tables hold the controls, which run it again
                self.hand.forget()
            self.work.tell_saved(output)
            then()

        def save(output: Path) -> None:
            self.finish()
            task = partial(write, kind, self.trip, self.automatic if self.is_by_hand else None)
            self.work.run(task, tr("Writing {}", output.name), partial(done, output), output)

        self._prompts.choose_output(self, tr("Save the trip"), kind, self.trip.case.name[:60], save)

    def _save_picture(self) -> None:
        def save(output: Path) -> None:
            with complaining(self):
                with whole_file(output) as draft:
                    if not picture.save(str(draft), "PNG"):
                        raise OSError(tr("the picture could not be stored"))
                self.work.tell_saved(output)

        picture = self.views.grab()
        self._prompts.choose_output(self, tr("Save the trip"), "picture", self.trip.case.name[:60], save)

    def _plan(self) -> None:
        case = replace(self.trip.case, driving=Timed(60 * self.minutes.value()))
        self.work.run(partial(run_trip, case), tr("Planning the run"), self.open)

    def _drive(self) -> None:
        self.hand.begin(drive := HandDrive(self.trip.case))
        self._seat(drive)
        self.clock.play()

    def _seat(self, drive: HandDrive) -> None:
        self.crew = crew = Crew(drive, self)
        self._rows.insertWidget(0, crew)
        scale_kn = round(max(car.tension_n for car in drive.case.train.cars) / 1e5) * 100
        self._show(drive.trip(), scale_kn, LONGEST_S, drive.time_s)
        if self.crew:  # it has ended, if the crash came just at its end
            for desk in crew.desks:
                desk.addActions([self.commands[name] for name in ("play", "slower", "faster", "finish")])
            crew.moved.connect(self._keep_copy)
            crew.show_desks()
        self.clock.set_speed(1)

    def _keep_copy(self) -> None:
        if self.crew and not self.hand.keep():
            self.work.tell(tr("No copy can be kept against a crash, so save often."), "")

    def _dismiss_crew(self) -> None:
        if self.crew:
            self.crew.dismiss()
            self.crew = None
