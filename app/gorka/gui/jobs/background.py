"""Work of up to a second or two, on a thread. Only the answer to the latest request is given."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from gorka.model.errors import InputError

# One for all, since the planner's caches are not for two at once.
_THREAD = ThreadPoolExecutor(1, "background")


class Background(QObject):
    _ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._future: Future[Any] | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._future is not None

    def run(
        self, task: Callable[[], Any], done: Callable[[Any], object], refused: Callable[[str], object]
    ) -> None:
        before, self._future = self._future, _THREAD.submit(task)
        self._done, self._refused = done, refused
        if before:
            before.cancel()
        self._future.add_done_callback(self._ended.emit)

    def stop(self) -> None:
        if self._future:
            self._future.cancel()
            wait([_THREAD.submit(lambda: None)])  # one that it replaced may still be running
        self._future = None

    def _deliver(self, future: Future[Any]) -> None:
        if future is self._future:
            self._future = None
            if isinstance(error := future.exception(), InputError):
                self._refused(str(error))
            else:
                self._done(future.result())
