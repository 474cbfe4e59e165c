"""The heap test: grains of bulk cargo fall and heap in a cross-section."""

from functools import cached_property
from typing import TYPE_CHECKING

from gorka.gui.model.actions import Action
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.workspaces.heap.heap_form import HeapForm


class HeapTest(Workspace):
    name = "heap"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._model.actions.add("work/runs", Action("heap", tr("Heap test…"), lambda: self.form.open()))

    @cached_property
    def form(self) -> "HeapForm":
        from gorka.gui.workspaces.heap.heap_form import HeapForm

        return HeapForm(self._bench.window)
