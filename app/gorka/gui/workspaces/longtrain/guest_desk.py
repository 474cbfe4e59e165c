"""A desk that joins a train in another process."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtNetwork import QNetworkProxy, QTcpSocket
from PySide6.QtWidgets import QLineEdit, QWidget

from gorka.gui.startup import application, closed_by_signals
from gorka.gui.widgets.form import Form
from gorka.gui.workspaces.longtrain.cab_desk import CabDesk
from gorka.gui.workspaces.longtrain.link import BEAT_MS, Wire
from gorka.gui.workspaces.longtrain.messages import (
    Gauges,
    Handles,
    Join,
    LinkRefusal,
    Packet,
    Welcome,
    read_code,
)
from gorka.language import tr
from gorka.longtrain.driving.by_hand import CabReading, HandlePositions
from gorka.model.errors import RunError


class GuestDesk(CabDesk):
    def __init__(self, parent: QWidget | None, host: str, code: str) -> None:
        super().__init__(parent)
        port, secret = read_code(code)
        self.has_joined = False
        self._why = tr("No train answers at {}. Check the address and the code.", host)
        self.setWindowTitle(tr("Join a train"))
        self.handles.setEnabled(False)
        self.show_note(tr("Joining…"))
        socket = QTcpSocket()
        socket.setProxy(QNetworkProxy(QNetworkProxy.ProxyType.NoProxy))
        self.wire = Wire(socket, self)
        self.wire.heard.connect(self._hear)
        self.wire.lost.connect(self._lose)
        self._beat = QTimer(self, interval=BEAT_MS)
        self._beat.timeout.connect(self._send)
        self.moved.connect(self._send)
        socket.connected.connect(lambda: self.wire.send(Join(secret=secret)))
        socket.connectToHost(host, port)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.wire.close()

    def _send(self) -> None:
        self.wire.send(Handles(**self.setting._asdict()))

    def _hear(self, message: Packet) -> None:
        match message:
            case Welcome(setting=given):
                self.has_joined, self._why = True, tr("The link has ended. This desk no longer drives.")
                self.seat(message.locomotive, message.train)
                self.show_setting(HandlePositions(given.notch, given.brake, given.follows))
                self.show_note("")
                self.handles.setEnabled(True)
                self._beat.start()
                self._send()
            case Gauges():
                self.show_reading(CabReading(*message.reading))
            case LinkRefusal():
                self._why = {
                    "code": tr("The code is wrong. Copy it from the host's window."),
                    "full": tr("Every locomotive of this train already has a guest."),
                    "version": tr("The host has another version of Gorka. Install the same one."),
                }[message.reason]

    def _lose(self) -> None:
        self._beat.stop()
        self.handles.setEnabled(False)
        self.show_note(self._why)


class JoinForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Join a train"), tr("Join"))
        self.code = self.form.add(tr("Join code"), QLineEdit(placeholderText="41873-529104"))
        self.host = self.form.add(tr("The host's computer"), QLineEdit("127.0.0.1"))

    def options(self) -> dict[str, str]:
        read_code(self.code.text())
        return {"host": self.host.text().strip(), "code": self.code.text()}


def run_desk(host: str, code: str) -> int:
    """Show a desk until it is closed. One that could not join ends at once, with the reason."""
    qt, desk = application(), GuestDesk(None, host, code)
    desk.wire.lost.connect(lambda: desk.has_joined or QTimer.singleShot(0, qt.quit))
    desk.show()
    with closed_by_signals(desk.close):
        qt.exec()
    if not desk.has_joined:
        raise RunError(desk.note.text())
    return 0
