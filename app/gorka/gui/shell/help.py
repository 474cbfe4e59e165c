"""The list of what the mouse and the keys do. The keys come from the commands themselves."""

from collections.abc import Iterable, Iterator

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from gorka.gui.views.summary import FactSheet, show_report
from gorka.language import tr


def show_keys(parent: QWidget, menus: Iterable[QMenu]) -> None:
    mouse = [
        (tr("Drag"), tr("Pan")),
        (tr("Right drag, Shift+drag"), tr("Orbit")),
        (tr("Wheel"), tr("Zoom at the pointer")),
        (tr("Click"), tr("Inspect what is there")),
        (tr("Double click"), tr("Follow a wagon, or zoom in")),
        (tr("Right click"), tr("In a shift: give an order about what is there")),
    ]
    charts = [
        (tr("Drag"), tr("Pan")),
        (tr("Wheel"), tr("Zoom the diagram, or scroll the plan-graph")),
        (tr("Ctrl+wheel"), tr("Zoom the plan-graph")),
        (tr("Click"), tr("Inspect; in the plan-graph also go there, or fold a group of rows")),
        (tr("Double click"), tr("Show in the scene what is in the diagram")),
    ]
    report = FactSheet()
    report.add_facts(tr("Mouse"), mouse)
    report.add_facts(tr("Mouse in the diagram and the plan-graph"), charts)
    for menu in menus:
        report.add_facts(menu.title().replace("&", ""), list(_keys(menu)))
    show_report(parent, tr("Mouse and keys"), report)


def _keys(menu: QMenu) -> Iterator[tuple[str, str]]:
    below = {each.menuAction(): each for each in menu.findChildren(QMenu)}
    for action in menu.actions():
        if action in below:
            yield from _keys(below[action])
        elif keys := [key.toString(QKeySequence.SequenceFormat.NativeText) for key in action.shortcuts()]:
            yield "   ".join(keys), action.text().removesuffix("…")
