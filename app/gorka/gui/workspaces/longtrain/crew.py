"""The desks of a train that is driven by hand, here and in other processes, and the bar that calls them."""

from functools import partial

from PySide6.QtCore import QPoint, Signal
from PySide6.QtNetwork import QAbstractSocket, QNetworkInterface
from PySide6.QtWidgets import QCheckBox, QWidget

from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.layout import hbox
from gorka.gui.widgets.prompts import complaining
from gorka.gui.workspaces.longtrain.cab_desk import CabDesk
from gorka.gui.workspaces.longtrain.link import Host
from gorka.language import tr
from gorka.longtrain.driving.by_hand import HandDrive


class Crew(QWidget):
    moved = Signal()  # a handle here, or one of a guest who was lost

    def __init__(self, drive: HandDrive, parent: QWidget) -> None:
        super().__init__(parent)
        self.drive, self.host = drive, Host(drive, self)
        self.desks = [CabDesk(self) for _ in drive.settings]
        self.invite = button(tr("Let another desk join"), self._listen)
        self.network = QCheckBox(tr("From other computers too"))
        self.network.setToolTip(tr("The link is not encrypted, so use a network that you trust"))
        self.code = label(role="heading", wrap=True, selectable=True)
        show = button(tr("Show the desks"), self.show_desks)
        hbox(show, self.invite, self.network, (self.code, 1), on=self, margins=(6, 2, 6, 2))
        for group, desk in enumerate(self.desks):
            desk.seat(group, drive.case.name)
            desk.show_setting(drive.settings[group])
            desk.moved.connect(partial(drive.set, group))
            desk.moved.connect(self.moved)
        self.network.toggled.connect(lambda: self._listen() if self.host.code else None)
        self.host.changed.connect(self._show_guests)
        self.host.guest_lost.connect(self._tell_loss)
        self.refresh()

    def show_desks(self) -> None:
        """They stand over the results: in a column where there is room, and else in a row."""
        frame = self.window().geometry()
        for group, desk in reversed(list(enumerate(self.desks))):
            if not desk.isVisible():
                desk.resize(desk.minimumWidth(), desk.heightForWidth(desk.minimumWidth()))
                high_px = self.desks[-1].height() + 30  # with a title bar
                across_px = min(
                    desk.width() + 6, (frame.width() - desk.width()) // max(len(self.desks) - 1, 1)
                )
                fits = 100 + high_px * len(self.desks) <= frame.height()
                step = QPoint(0, high_px) if fits else QPoint(-across_px, 0)
                top_px = 100 if fits else max(frame.height() - high_px - 50, 0)
                desk.move(frame.topRight() + QPoint(-desk.width() - 4, top_px) + step * group)
            desk.show()
            desk.raise_()
        self.desks[0].activateWindow()

    def refresh(self) -> None:
        for group, desk in enumerate(self.desks):
            if group in self.host.guests:
                desk.show_setting(self.drive.settings[group])
            desk.show_reading(self.drive.reading(group))

    def dismiss(self) -> None:
        self.host.close()
        for desk in self.desks:
            desk.close()
        self.hide()
        self.deleteLater()

    def _listen(self) -> None:
        with complaining(self):
            self.host.listen(self.network.isChecked())

    def _show_guests(self) -> None:
        text = tr("Join code: {}", self.host.code) if self.host.code else ""
        if text and self.network.isChecked():
            own = [
                address.toString()
                for address in QNetworkInterface.allAddresses()
                if address.protocol() == QAbstractSocket.NetworkLayerProtocol.IPv4Protocol
                and address.isGlobal()
            ]
            text = tr("{}, at {}", text, ", ".join(own)) if own else text
        self.code.setText(text)
        self.invite.setEnabled(not text)
        for group, desk in enumerate(self.desks):
            desk.handles.setEnabled(group not in self.host.guests)
            if group in self.host.guests:
                desk.show_note(tr("A guest drives this locomotive."))

    def _tell_loss(self, group: int) -> None:
        desk = self.desks[group]
        desk.show_setting(self.drive.settings[group])
        desk.show_note(tr("The guest was lost, and the locomotive made safe. This desk has it again."))
        desk.show()
        self.moved.emit()
