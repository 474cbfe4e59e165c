"""The menu bar and the list of keys, both built from the registry of actions."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from gorka.gui.model.actions import Action
from gorka.gui.views.summary import FactSheet, show_report
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr


def build_menus(bench: Workbench, bar: QMenuBar) -> dict[str, QMenu]:
    """Fill the menu bar, and return the menus by name. One that has several places is made once."""
    menus: dict[str, QMenu] = {}

    def fill(menu: QMenu | QMenuBar, name: str) -> None:
        for index, section in enumerate(bench.model.actions.sections(name)):
            if index and menu is not bar:
                menu.addSeparator()
            for item in section:
                if isinstance(item, Action):
                    menu.addAction(bench.actions[item.name])
                elif item.name in menus:
                    menu.addMenu(menus[item.name])
                else:
                    menus[item.name] = menu.addMenu(item.text)
                    fill(menus[item.name], item.name)

    fill(bar, "bar")
    return menus


def show_keys(bench: Workbench) -> None:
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
    sheet = FactSheet()
    sheet.add_facts(tr("Mouse"), mouse)
    sheet.add_facts(tr("Mouse in the diagram and the plan-graph"), charts)
    for menu in (menu for section in bench.model.actions.sections("bar") for menu in section):
        facts = [
            ("   ".join(keys), action.text().removesuffix("…"))
            for action in bench.actions.within(menu.name)
            if (keys := [key.toString(QKeySequence.SequenceFormat.NativeText) for key in action.shortcuts()])
        ]
        sheet.add_facts(menu.text.replace("&", ""), facts)
    show_report(bench.window, tr("Mouse and keys"), sheet)
