"""Desks in other processes, over Qt's sockets. The host alone runs the physics."""

import secrets

from pydantic import ValidationError
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtNetwork import QHostAddress, QNetworkProxy, QTcpServer, QTcpSocket

from gorka.gui.workspaces.longtrain.messages import (
    MESSAGES,
    VERSION,
    Gauges,
    Handles,
    Join,
    LinkRefusal,
    Packet,
    Welcome,
)
from gorka.language import localize
from gorka.longtrain.driving.by_hand import HandDrive, HandlePositions
from gorka.model.errors import InputError
from gorka.model.messages import Message

BEAT_MS = 200
SILENCE_MS = 3000  # after which the other end counts as lost
_LONGEST_BYTES = 4096
_MOST_WAITING, _MOST_GUESSES = 8, 10


class Wire(QObject):
    """One end. It is `lost` once: by a break, by silence, or by a line that makes no sense."""

    heard = Signal(object)
    lost = Signal()

    def __init__(self, socket: QTcpSocket, parent: QObject) -> None:
        super().__init__(parent)
        self._socket, self._is_open = socket, True
        socket.setParent(self)
        socket.setReadBufferSize(16 * _LONGEST_BYTES)
        socket.readyRead.connect(self._read)
        socket.errorOccurred.connect(self._break)
        self._silence = QTimer(self, singleShot=True, interval=SILENCE_MS)
        self._silence.timeout.connect(self._check_silence)
        self._silence.start()

    def send(self, message: Packet) -> None:
        if self._is_open:
            self._socket.write(message.model_dump_json().encode() + b"\n")
            self._socket.flush()

    def close(self) -> None:
        if self._is_open:
            self._is_open = False
            self._silence.stop()
            self._socket.abort()
            self.lost.emit()
            self.deleteLater()

    def _break(self) -> None:
        self._read()
        self.close()

    def _check_silence(self) -> None:
        """This process may itself have been too busy to listen."""
        self._socket.waitForReadyRead(0)
        if not self._silence.isActive():
            self.close()

    def _read(self) -> None:
        while self._is_open and self._socket.canReadLine():
            try:
                message = MESSAGES.validate_json(bytes(self._socket.readLine(_LONGEST_BYTES).data()))
            except ValidationError:
                self.close()
            else:
                self._silence.start()
                self.heard.emit(message)
        if self._socket.bytesAvailable() > _LONGEST_BYTES:
            self.close()


class Host(QObject):
    changed = Signal()  # the guests, or the code
    guest_lost = Signal(int)

    def __init__(self, drive: HandDrive, parent: QObject) -> None:
        super().__init__(parent)
        self._drive, self._secret, self._guesses = drive, "", 0
        self.guests: dict[int, Wire] = {}
        self._waiting: list[Wire] = []
        self.server = QTcpServer(self)
        self.server.setProxy(QNetworkProxy(QNetworkProxy.ProxyType.NoProxy))
        self.server.newConnection.connect(self._greet)
        self._beat = QTimer(self, interval=BEAT_MS)
        self._beat.timeout.connect(self._tell)

    @property
    def code(self) -> str:
        return f"{self.server.serverPort()}-{self._secret}" if self.server.isListening() else ""

    def listen(self, to_network: bool) -> None:
        """Desks that have joined stay, and the code is a new one."""
        self.server.close()
        special = QHostAddress.SpecialAddress
        if not self.server.listen(QHostAddress(special.Any if to_network else special.LocalHost)):
            raise InputError(
                Message("no desk can join ({})", self.server.errorString()),
                Message("Check the firewall's rules"),
            )
        self._beat.start()
        self._renew_secret()

    def close(self) -> None:
        self.server.close()
        self._beat.stop()
        wires, self.guests = [*self._waiting, *self.guests.values()], {}
        for wire in wires:
            wire.close()

    def _renew_secret(self) -> None:
        self._secret, self._guesses = f"{secrets.randbelow(10**6):06}", 0
        self.changed.emit()

    def _greet(self) -> None:
        while socket := self.server.nextPendingConnection():
            self._waiting.append(wire := Wire(socket, self))
            wire.heard.connect(lambda message, wire=wire: self._hear(wire, message))
            wire.lost.connect(lambda wire=wire: self._lose(wire))
            if len(self._waiting) > _MOST_WAITING:
                self._waiting[0].close()

    def _group_of(self, wire: Wire) -> int | None:
        return next((group for group, guest in self.guests.items() if guest is wire), None)

    def _hear(self, wire: Wire, message: Packet) -> None:
        group = self._group_of(wire)
        if group is not None and isinstance(message, Handles):
            self._drive.set(group, HandlePositions(message.notch, message.brake, message.follows))
        elif group is None and isinstance(message, Join):
            self._admit(wire, message)
        else:
            wire.close()

    def _admit(self, wire: Wire, join: Join) -> None:
        """A guest takes the hindmost free locomotive, and the leading one last."""
        free = [group for group in range(len(self._drive.settings)) if group not in self.guests]
        if not secrets.compare_digest(join.secret.encode(), self._secret.encode()):
            wire.send(LinkRefusal(reason="code"))
            self._guesses += 1
            if self._guesses >= _MOST_GUESSES:  # somebody is trying them all, so stop listening
                self.server.close()
                self.changed.emit()
        elif join.version != VERSION or not free:
            wire.send(LinkRefusal(reason="full" if join.version == VERSION else "version"))
        else:
            self._waiting.remove(wire)
            self.guests[group := free[-1]], reading = wire, self._drive.reading(free[-1])
            handles = Handles(notch=round(reading.notch), brake=reading.brake, follows=False)
            wire.send(Welcome(train=localize(self._drive.case.name)[:200], locomotive=group, setting=handles))
            self.changed.emit()
            return
        wire.close()

    def _lose(self, wire: Wire) -> None:
        if wire in self._waiting:
            self._waiting.remove(wire)
        if (group := self._group_of(wire)) is not None:
            del self.guests[group]
            self._drive.make_safe(group)
            self.changed.emit()
            self.guest_lost.emit(group)

    def _tell(self) -> None:
        for group, wire in list(self.guests.items()):
            wire.send(Gauges(reading=list(self._drive.reading(group))))
