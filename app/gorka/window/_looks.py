from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gorka.window._main_window import MainWindow


class Looks:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
