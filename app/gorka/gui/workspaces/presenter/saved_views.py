"""Views that the user has named. They belong to a station, and are remembered between sittings."""

import hashlib
import math

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.player import Player
from gorka.gui.storage.settings import keep, recall
from gorka.scene.cameras.pose import Aim


class SavedViews(QObject):
    changed = Signal()

    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._player = player
        player.opened.connect(self.changed)

    def all(self) -> dict[str, Aim]:
        kept = recall(self._key(), dict[str, list[float]](), _are_sound) if self._player.is_open else {}
        return {
            name: Aim(None, None, (row[0], row[1], row[2]), row[3], row[4], row[5])
            for name, row in kept.items()
        }

    def save(self, name: str, aim: Aim) -> None:
        self._keep(self.all() | {name: aim})

    def remove(self, name: str) -> None:
        self._keep({other: aim for other, aim in self.all().items() if other != name})

    def _keep(self, views: dict[str, Aim]) -> None:
        rows = {name: [*(aim.target or ()), aim.range_m, aim.turn, aim.dip] for name, aim in views.items()}
        keep(self._key(), rows)
        self.changed.emit()

    def _key(self) -> str:
        """Two imports of one map have one name but other origins, so the place of a node counts too."""
        station = self._player.recording.station
        mark = f"{station.name} {station.node_xyz_m[0, :2].round().tolist()}"
        return f"views/{hashlib.sha256(mark.encode()).hexdigest()[:16]}"


def _are_sound(views: object) -> bool:
    return isinstance(views, dict) and all(map(_is_sound, views.values()))


def _is_sound(row: object) -> bool:
    if not isinstance(row, list) or len(row) != 6:
        return False
    return all(isinstance(each, int | float) and math.isfinite(each) for each in row) and row[3] > 0
