"""The dialog in which the dispatcher gives an order. It shows the fields that the chosen order has."""

from dataclasses import MISSING, Field, fields
from typing import Any

from PySide6.QtWidgets import QCheckBox, QLayout, QLineEdit, QWidget

from gorka.gui.model.player import Player
from gorka.gui.views.inspector.order_words import OrderType, order_names
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import Form, beside, choice, name_box, number
from gorka.gui.workspaces.dispatcher.order_offers import ON_ANY_TRACK, known, options, suited
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.orders import Instruction, ReceiveOn


class OrderForm(Form):
    def __init__(self, parent: QWidget, player: Player) -> None:
        super().__init__(parent, tr("Take over"), tr("Give the order"))
        self._player = player
        self._types = list(order_names())
        self._known: dict[str, Any] = {}
        self._offered: dict[tuple[str, str], str] = {}  # the name behind each field's translated text
        self.at_s = 0.0
        self.moment, self._about = label(), label(role="muted")
        self.kind = choice({index: name for index, (name, _) in enumerate(order_names().values())})
        self.kind.setMaxVisibleItems(len(self._types))
        self.wagons = QLineEdit(placeholderText=tr("Numbers, with spaces or commas between them"))
        self.method = choice({"hump": tr("Over the hump"), "kick": tr("By kicks")})
        self.metres = number(-1, -1, 10_000, tr("m"), 0, 5)
        self.metres.setSpecialValueText(tr("Wherever there is room"))
        self.minutes, self.for_good = number(30, 0, 100_000, tr("min"), 0, 5), QCheckBox(tr("For good"))
        self._titles = {
            "train": tr("Train"),
            "wagon": tr("Wagon"),
            "wagons": tr("Wagons"),
            "track": tr("Track"),
            "from_track": tr("From track"),
            "to_track": tr("To track"),
            "front": tr("Front"),
            "metres": tr("How far in"),
            "spare_track": tr("Spare track"),
            "method": tr("Method"),
            "speed_kmh": tr("Speed"),
            "for_s": tr("For"),
            "engine": tr("Engine"),
        }
        rows: dict[str, Any] = {"wagons": self.wagons, "metres": self.metres, "method": self.method}
        self.speed = rows["speed_kmh"] = number(15, 5, 120, tr("km/h"), 0, 5)
        rows["for_s"] = beside(self.minutes, self.for_good)
        self.names = {field: name_box() for field in self._titles if field not in rows}
        self._rows = rows | self.names
        self.form.addRow(self.moment)
        self.form.addRow(tr("Order"), self.kind)
        self.form.addRow("", self._about)
        for field, title in self._titles.items():
            self.form.addRow(title, self._rows[field])
        if rows_of_dialog := self.layout():  # its height follows the fields of the chosen order
            rows_of_dialog.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)

        self.kind.currentIndexChanged.connect(self._show_fields)
        self.for_good.toggled.connect(self.minutes.setDisabled)

    @property
    def order_type(self) -> OrderType:
        return self._types[self.kind.currentIndex()]

    def ask(self, order: OrderType | None = None, free_s: float = 0.0, **given: str) -> None:
        """Open for the moment of the playhead, filled in from what is given, or else from what is chosen.

        If the track is in use until `free_s`, the order is for then.
        """
        player = self._player
        self.at_s, self._known = max(player.clock.time_s, free_s), known(player) | given
        self.moment.setText(
            tr(
                "At {}, once the track is free of moves. The shift runs on from there as a branch."
                if free_s > player.clock.time_s
                else "At {}. The shift runs on from here as a branch, and the original is kept.",
                player.times.text(self.at_s),
            )
        )
        self.wagons.setText(" ".join(self._known["wagons"]))
        self.metres.setValue(-1)
        self.kind.setCurrentIndex(self._types.index(order or next(iter(suited(player)), self.order_type)))
        self._show_fields()
        self.open()
        empty = (self.names[f.name] for f in self._fields() if f.name in self.names and f.default is MISSING)
        if order and (box := next((box for box in empty if not box.currentText()), None)):
            box.setFocus()

    def options(self) -> dict[str, Any]:
        typed = {field: box.currentText().strip() for field, box in self.names.items()}
        given: dict[str, Any] = {
            field: self._offered.get((field, text), text) for field, text in typed.items()
        }
        given["wagons"] = tuple(self.wagons.text().replace(",", " ").split())
        given["method"], given["speed_kmh"] = self.method.currentData(), self.speed.value()
        given["metres"] = None if self.metres.value() < 0 else self.metres.value()
        given["for_s"] = None if self.for_good.isChecked() else self.minutes.value() * 60
        for field in self._fields():
            if field.default is MISSING and not given[field.name]:
                raise InputError(Message("'{}' is empty", self._titles[field.name]), Message("Fill it in"))
        return {field.name: given[field.name] for field in self._fields()} | {"at_s": self.at_s}

    def order(self) -> Instruction:
        return self.order_type(**self.options())

    def _fields(self) -> list[Field[Any]]:
        return [field for field in fields(self.order_type) if field.name in self._titles]

    def _show_fields(self) -> None:
        order, shown = self.order_type, {field.name: field for field in self._fields()}
        self._about.setText(order_names()[order][1])
        self._offered.clear()
        for name, row in self._rows.items():
            self.form.setRowVisible(row, name in shown)
        self.for_good.setVisible(order in ON_ANY_TRACK)
        self.for_good.setChecked(self.for_good.isChecked() and order in ON_ANY_TRACK)
        for name, box in self.names.items():
            if name in shown:
                box.clear()
                offered = options(self._player, order, name)
                self._offered |= {(name, localize(each)): each for each in offered}
                box.addItems(list(map(localize, offered)))
                wanted = "" if (order, name) == (ReceiveOn, "track") else self._known.get(name, "")
                box.setCurrentIndex(offered.index(wanted) if wanted in offered else -1)
                if edit := box.lineEdit():
                    edit.setPlaceholderText("" if shown[name].default is MISSING else tr("Any"))
