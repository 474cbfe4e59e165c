"""The hump desk beside the scene: a card for each control, and the cuts with their speeds."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QHeaderView,
    QSizePolicy,
    QSlider,
    QToolButton,
    QTreeWidgetItem,
    QWidget,
)

from gorka.analysis.humping.readings import Reading
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, icon_button, label, scrolled
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.tables import fit_columns, table
from gorka.gui.widgets.text import speed_text
from gorka.gui.workspaces.trainer.gauge import SpeedGauge, weight_name
from gorka.gui.workspaces.trainer.levers import MOST_PUSHING_KMH, PUSHING_STEP_KMH, Levers
from gorka.language import figure, localize, tr
from gorka.recording.actions import POSITIONS, Control
from gorka.recording.recording import CutStatus
from gorka.reports.debrief import control_name
from gorka.units import KMH_PER_MS

_WEIGHT, _SPEED, _NEEDS = 1, 3, 4
_NO_KEYS = Qt.FocusPolicy.NoFocus  # Space must go on pausing, and the arrows on pushing


class _Card(QFrame):
    """A control's name and its tick for the automatic, above what works it."""

    def __init__(self, levers: Levers, control: Control, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self.levers, self.control = levers, control
        self.heading, self.automatic = label(control_name(control), "heading"), QCheckBox(tr("Auto"))
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.automatic.setFocusPolicy(_NO_KEYS)
        self.automatic.setToolTip(actions[f"automatic {control}"].toolTip())
        self.automatic.clicked.connect(lambda: levers.toggle(control))
        self.setProperty("role", "card")
        self.forfeit = label(tr("Work left to the automatic control is no pass."), "reason", wrap=True)
        top = hbox((self.heading, 1), self.automatic)
        self.rows = vbox(top, self.forfeit, on=self, margins=(8, 3, 8, 5), spacing=2)

    def refresh(self) -> None:
        sitting = self.levers.sitting
        self.automatic.setChecked(self.control not in sitting.by_hand)
        self.forfeit.setVisible(self.automatic.isChecked() and self.control in sitting.brief.by_hand)


class PushingCard(_Card):
    def __init__(self, levers: Levers, actions: Mapping[str, QAction]) -> None:
        super().__init__(levers, Control.PUSHING, actions)
        self.slider, self.speed = QSlider(Qt.Orientation.Horizontal), label()
        self.slider.setRange(0, round(MOST_PUSHING_KMH / PUSHING_STEP_KMH))
        self.slider.setPageStep(2)
        self.slider.setTracking(False)
        self.slider.setFocusPolicy(_NO_KEYS)
        self.slider.setAccessibleName(control_name(Control.PUSHING))
        self.slider.valueChanged.connect(lambda steps: levers.push(steps * PUSHING_STEP_KMH))
        self.speed.setFixedWidth(self.fontMetrics().horizontalAdvance(speed_text(10)) + 4)
        self.rows.addLayout(hbox(label("↓", "muted"), self.slider, label("↑", "muted"), self.speed))
        text = tr("Break in humping: the engine takes down wagons that may not be humped.")
        self.hump_break = label(text, "reason", wrap=True)
        self.rows.addWidget(self.hump_break)

    def refresh(self) -> None:
        super().refresh()
        self.hump_break.setVisible(self.levers.sitting.hump_break is not None)
        speed_kmh = self.levers.pushing_kmh
        if self.slider.isSliderDown():
            speed_kmh = self.slider.sliderPosition() * PUSHING_STEP_KMH
        else:
            with QSignalBlocker(self.slider):
                self.slider.setValue(round(speed_kmh / PUSHING_STEP_KMH))
        self.speed.setText(speed_text(speed_kmh / KMH_PER_MS))


class SwitchCard(_Card):
    def __init__(self, levers: Levers, actions: Mapping[str, QAction]) -> None:
        super().__init__(levers, Control.SWITCHES, actions)
        self.throw = button("", levers.throw_next)
        self.throw.setFocusPolicy(_NO_KEYS)
        self.throw.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.throw.setToolTip(tr("Or click any switch on the panel under the scene"))
        self.rows.addWidget(self.throw)

    def refresh(self) -> None:
        super().refresh()
        recording, wrong = self.levers.sitting.player.recording, self.levers.wrong_switches()
        text = tr("All lie right for the next cuts")
        if self.automatic.isChecked():
            text, wrong = tr("Thrown by the automatic control"), []
        for node, _, reading in wrong[:1]:
            name = recording.station.graph.nodes[node].name.replace("&", "&&")
            text = tr("Throw {} for cut {}", name, recording.cuts[reading.cut].number) + "  (T)"
        self.throw.setText(text)
        self.throw.setEnabled(bool(wrong))


class RetarderCard(_Card):
    def __init__(self, levers: Levers, control: Control, actions: Mapping[str, QAction]) -> None:
        super().__init__(levers, control, actions)
        self.gauge = SpeedGauge()
        self.stages = [QToolButton() for _ in range(levers.most_stages + 1)]
        self.rows.addWidget(self.gauge)
        row = hbox(label(actions[f"softer {control}"].shortcut().toString(), "muted"), spacing=2)
        self.rows.addLayout(row)
        for stage, each in enumerate(self.stages):
            each.setText(str(stage) if stage else tr("Open", sense="a retarder"))
            each.setCheckable(True)
            each.setFocusPolicy(_NO_KEYS)
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            each.clicked.connect(partial(self._choose, stage))
            row.addWidget(each, 1 if stage else 2)
        row.addWidget(label(actions[f"harder {control}"].shortcut().toString(), "muted"))
        passing = icon_button(
            "forward", actions[f"pass {control}"].toolTip(), partial(levers.pass_on, control)
        )
        passing.setFocusPolicy(_NO_KEYS)
        row.addWidget(passing)

    def refresh(self) -> None:
        super().refresh()
        turn, cuts = self.levers.turn(self.control), self.levers.sitting.player.recording.cuts
        name, now = control_name(self.control), self.levers.stage(turn[1]) if turn else -1
        if turn:
            failed = self.levers.has_failed(turn[1])
            name = tr("{}: {} has failed" if failed else "{}: {}", name, turn[1].name)
        self.heading.setText(name)
        self.gauge.show_turn(turn, cuts[turn[0].cut].number if turn else 0)
        for stage, each in enumerate(self.stages):
            each.setChecked(stage == now)
            each.setEnabled(turn is not None and stage <= turn[1].stages)

    def _choose(self, stage: int, _: bool = False) -> None:
        self.levers.set_stage(self.control, stage)
        self.refresh()


class DeskPage(QWidget):
    def __init__(self, levers: Levers, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._levers, self._sitting, self._player = levers, levers.sitting, levers.sitting.player
        self.pushing, self.switches = PushingCard(levers, actions), SwitchCard(levers, actions)
        self.retarders = {c: RetarderCard(levers, c, actions) for c in POSITIONS if c in levers.positions}
        self._cards: list[_Card] = [self.pushing, self.switches, *self.retarders.values()]
        self.cuts = table([tr("Cut"), tr("Weight"), tr("Track"), tr("km/h"), tr("Needs")])
        self._rows = [self._row(reading) for reading in self._sitting.readings]
        self._statuses: list[CutStatus | None] = [None] * len(self._rows)
        self._first = -1
        self.buttons = {}
        texts = {"brief": tr("Task"), "skip": tr("Skip"), "again": tr("Again"), "finish": tr("Debrief")}
        for name, text in texts.items():
            self.buttons[name] = button(text, actions[name].trigger)
            self.buttons[name].setToolTip(actions[name].toolTip())
        self._area = scrolled(content := QWidget())
        self._lay_out(content)
        self.cuts.itemClicked.connect(lambda row: self._player.selection.choose_cut(self._rows.index(row)))
        levers.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        for card in self._cards:
            card.refresh()
        readings, statuses = self._sitting.readings, self._player.state.cut_status
        for reading, row, status in zip(readings, self._rows, statuses, strict=True):
            if status is not self._statuses[reading.cut]:
                self._statuses[reading.cut] = status
                row.setIcon(0, icon("dot", theme.STATUS_COLOURS[status]))
            needs = [tr("{}: {:.1f}", bank.name, ms * KMH_PER_MS) for bank, ms in reading.needs[:1] if ms]
            row.setText(_SPEED, figure(abs(reading.speed_ms) * KMH_PER_MS, ".1f"))
            row.setText(_NEEDS, needs[0] if needs else localize(status))
        first = next((reading.cut for reading in readings if reading.needs), self._first)
        if first != self._first:
            self._first = first
            self.cuts.scrollToItem(self._rows[first], self.cuts.ScrollHint.PositionAtTop)

    def _row(self, reading: Reading) -> QTreeWidgetItem:
        cut = self._player.recording.cuts[reading.cut]
        weight = weight_name(reading.weight_class)
        weight = f"{len(cut.vehicles)} × {weight}" if len(cut.vehicles) > 1 else weight
        track = localize(self._sitting.instruments.routes[cut.track].name)
        row = QTreeWidgetItem([str(cut.number), weight, track, "00.0"])
        row.setIcon(0, icon("dot", theme.MUTED))
        row.setToolTip(_WEIGHT, weight)
        return row

    def _lay_out(self, content: QWidget) -> None:
        self.setStyleSheet(
            f"QToolButton {{ padding: 2px; border: 1px solid {theme.LINE}; }}"
            f"QToolButton:checked {{ background: {theme.ACCENT}; color: {theme.PAPER}; }}"
        )
        self.cuts.addTopLevelItems(self._rows)
        self.cuts.setFocusPolicy(_NO_KEYS)
        self.cuts.setMinimumHeight(5 * self.fontMetrics().height())
        self.cuts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.cuts.headerItem().setToolTip(_NEEDS, tr("The speed at which it should leave its next retarder"))
        self.cuts.header().setStretchLastSection(False)
        fit_columns(self.cuts, range(_NEEDS + 1))
        texts = [f"{bank.name}: 00.0" for banks in self._sitting.instruments.banks for bank in banks]
        widest = max(map(self.fontMetrics().horizontalAdvance, (*texts, *map(localize, CutStatus))))
        self.cuts.setColumnWidth(_NEEDS, max(self.cuts.columnWidth(_NEEDS), widest + 10))
        self.cuts.header().setSectionResizeMode(_WEIGHT, QHeaderView.ResizeMode.Stretch)  # it gives way
        vbox(*self._cards, (self.cuts, 1), on=content, margins=(6, 6, 6, 0), spacing=4)
        foot = hbox(*self.buttons.values(), margins=(6, 4, 6, 4), spacing=4)
        vbox((self._area, 1), foot, on=self, margins=NO_MARGINS, spacing=0)
        self._area.setFocusPolicy(_NO_KEYS)
        for each in self.buttons.values():
            each.setFocusPolicy(_NO_KEYS)
            each.setMinimumWidth(40)

    def show_hands(self) -> None:
        """In a low window, the levers that the lesson is about must not be the ones out of sight."""
        for card in self._cards:
            if card.control in self._sitting.by_hand:
                self._area.ensureWidgetVisible(card, 0, 0)
