"""The registry of actions: what each is called, its keys, when it can be used, and where it is offered."""

from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass

from PySide6.QtCore import QObject, Signal


@dataclass(frozen=True)
class Action:
    name: str
    text: str
    do: Callable[[], object]
    keys: str = ""  # alternatives are separated by spaces
    needs: str = ""  # the conditions that must all hold
    _: KW_ONLY
    checked: Callable[[], bool] | None = None
    group: str = ""  # one action of a group is checked at a time
    icon: str = ""
    tip: str = ""  # in place of its text and keys
    repeats: bool = True  # while its key is held down


@dataclass(frozen=True)
class Menu:
    name: str
    text: str


class ActionRegistry(QObject):
    """A place is `menu/section`. The sections of a menu stand in the order in which they were first named.

    The menu `bar` is the menu bar. `start` is the row of buttons on the start screen, and `next` the card
    that is shown over a station with no run. `chosen` is the context menu of the selection in a shift.
    """

    changed = Signal()  # which actions are enabled or checked
    triggered = Signal(object)  # an action, just before it is done

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.all: dict[str, Action] = {}
        self.conditions: dict[str, Callable[[], bool]] = {}
        self._menus: dict[str, dict[str, list[Action | Menu]]] = {}

    def add(self, places: str, *items: Action | Menu) -> None:
        """Offer items in each of some places. With no items, this only fixes the order of the sections."""
        for item in items:
            if isinstance(item, Action) and self.all.setdefault(item.name, item) is not item:
                raise ValueError(f"two actions are named {item.name!r}")
        for place in places.split():
            menu, section = place.split("/")
            self._menus.setdefault(menu, {}).setdefault(section, []).extend(items)

    def sections(self, menu: str) -> list[list[Action | Menu]]:
        return [items for items in self._menus.get(menu, {}).values() if items]

    def at(self, place: str) -> list[Action | Menu]:
        menu, section = place.split("/")
        return self._menus.get(menu, {}).get(section, [])

    def within(self, menu: str) -> Iterator[Action]:
        """Yield the actions of a menu and of its submenus."""
        for section in self.sections(menu):
            for item in section:
                yield from self.within(item.name) if isinstance(item, Menu) else [item]

    def enabled(self) -> set[str]:
        holds = {name: condition() for name, condition in self.conditions.items()}
        needed = {action.needs for action in self.all.values()}
        met = {needs for needs in needed if all(holds[need] for need in needs.split())}
        return {name for name, action in self.all.items() if action.needs in met}

    def trigger(self, name: str) -> None:
        if name in self.enabled():
            self.triggered.emit(self.all[name])
            self.all[name].do()
        self.refresh()

    def refresh(self) -> None:
        """Call this when a condition or a check mark may have changed."""
        self.changed.emit()
