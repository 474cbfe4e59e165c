"""The heap test: grains of bulk cargo fall and heap in a cross-section."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

if TYPE_CHECKING:
    from gorka.gui.workspaces.heap.heap_form import HeapForm
    from gorka.model.stock.cargo import Cargo


def open_heap_test(beside: QWidget, cargo: "Cargo | None" = None, source: str = "") -> "HeapForm":
    """Open the one test of a widget's window. A bulk cargo, if given, is poured at once.

    `source` is "chute", "grab" or "hatch".
    """
    from gorka.gui.workspaces.heap.heap_form import HeapForm

    form = beside.window().findChild(HeapForm) or HeapForm(beside.window())
    form.ask(cargo, source)
    return form
