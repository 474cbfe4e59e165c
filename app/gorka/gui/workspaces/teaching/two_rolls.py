"""The page that sets the outcome of each cut in two rolls side by side."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QColor, QPixmap
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QTreeWidgetItem, QWidget

from gorka.gui.model.runs import Run
from gorka.gui.model.time_format import clock_text
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow, button, label
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.widgets.tables import table
from gorka.gui.widgets.text import speed_text
from gorka.gui.workspaces.teaching.again_form import pushing_ms
from gorka.gui.workspaces.teaching.subject import Subject, same_cut
from gorka.language import localize, tr
from gorka.recording.recording import CutStatus, EventKind, Recording


class TwoRolls(RefreshedOnShow, QWidget):
    """It is empty until it is first shown."""

    def __init__(self, subject: Subject, watch: Callable[[Run], object]) -> None:
        super().__init__()
        self._subject, self._runs, self._watch = subject, subject.runs, watch
        self._listed: tuple[Recording, Recording] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        subject.changed.connect(self._refresh)

    @property
    def _pair(self) -> tuple[Run, Run]:
        old, new = sorted(
            (self._runs.shown, self._subject.other or self._runs.shown), key=self._runs.all.index
        )
        return old, new

    def _build(self) -> None:
        self.cuts = table([])
        self.cuts.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.cuts.setToolTip(tr("Click a cut to see it leave the crest"))
        self.cuts.itemClicked.connect(self._choose)
        self.buttons = [button("", partial(self._watch_side, side)) for side in (0, 1)]
        self.notes = [label(wrap=True), label(wrap=True)]
        sides = vbox()
        for watch, note in zip(self.buttons, self.notes, strict=True):
            watch.setCheckable(True)
            sides.addWidget(watch)
            sides.addWidget(note)
            sides.addStretch(1)
        hint = tr("Energy and Intervals draw the other roll with dashed lines.")
        sides.addWidget(label(hint, "muted", wrap=True))
        hbox((sides, 1), (self.cuts, 2), on=self, margins=(8, 4, 2, 2))

    def _refresh(self) -> None:
        if not (self.isVisible() and self._subject.has_cuts and self._subject.other):
            return
        if self.layout() is None:
            self._build()
        for run, watch, note in zip(self._pair, self.buttons, self.notes, strict=True):
            shown = run is self._runs.shown
            watch.setText(tr("{}: in the scene" if shown else "{}: watch", run.name))
            watch.setChecked(shown)
            note.setText(_summary(run.recording))
        old, new = self._pair
        if self._listed != (old.recording, new.recording):
            self._listed = old.recording, new.recording
            self._list(old, new)

    def _list(self, old: Run, new: Run) -> None:
        self.cuts.clear()
        self.cuts.setHeaderLabels([tr("Cut"), tr("t"), old.name, tr("t"), new.name])
        for index, cut in enumerate(old.recording.cuts):
            item = QTreeWidgetItem(self.cuts, [str(cut.number)])
            for column, recording in ((1, old.recording), (3, new.recording)):
                if (same := same_cut(old.recording, index, recording)) is not None:
                    own, swatch = recording.cuts[same], QPixmap(10, 10)
                    astray = own.reached != own.track
                    swatch.fill(QColor(theme.ALARM if astray else theme.STATUS_COLOURS[own.history[-1][1]]))
                    mass_kg = sum(recording.vehicles[i].mass_kg for i in own.vehicles)
                    item.setText(column, f"{mass_kg / 1000:.0f}")
                    item.setText(column + 1, outcome(recording, same))
                    item.setIcon(column + 1, swatch)

    def _watch_side(self, side: int) -> None:
        self._watch(self._pair[side])
        self._refresh()  # the button of the run that is shown already has sprung up

    def _choose(self, item: QTreeWidgetItem) -> None:
        old, shown = self._pair[0].recording, self._subject.player.recording
        if (index := same_cut(old, self.cuts.indexOfTopLevelItem(item), shown)) is not None:
            self._subject.step(index - self._subject.cut)


def outcome(recording: Recording, index: int) -> str:
    cut = recording.cuts[index]
    status = cut.history[-1][1]
    text = localize(status)
    if status in (CutStatus.COUPLED, CutStatus.HARD_IMPACT) and cut.impact_ms is not None:
        text = f"{text}, {speed_text(cut.impact_ms)}"
    gaps_m = [e.value for e in recording.events if e.cut == index and e.kind is EventKind.STOPPED_SHORT]
    if status is CutStatus.STOPPED_SHORT and gaps_m:
        text = tr("stopped {:.0f} m short", gaps_m[-1])
    return text if cut.reached == cut.track else tr("{}, on the wrong track", text)


def _summary(recording: Recording) -> str:
    given, made = recording.inputs, recording.summary
    endings = [cut.history[-1][1] for cut in recording.cuts]
    mass_kg = sum(recording.vehicles[index].mass_kg for cut in recording.cuts for index in cut.vehicles)
    weather = given["temperature_c"], given["wind_ms"]
    pushed = pushing_ms(recording), mass_kg / 1000
    conditions = tr("{:g} °C, head wind {:g} m/s, pushed at {:g} m/s, {:.0f} t.", *weather, *pushed)
    result = tr(
        "Took {}. Struck hard: {}. Stopped short: {}. Misrouted: {}. Gaps: {:.1f} m a wagon.",
        clock_text(made["humping_s"]),
        endings.count(CutStatus.HARD_IMPACT),
        endings.count(CutStatus.STOPPED_SHORT),
        sum(cut.reached != cut.track for cut in recording.cuts),
        made["gap_m_per_wagon"],
    )
    return f"{conditions}\n{result}"
