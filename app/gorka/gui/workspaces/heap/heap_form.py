"""The heap test: what to pour and what was measured on the left, and the pour on the right."""

from functools import partial
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QComboBox, QWidget

from gorka.api.bulk import heap_at
from gorka.gui.forms.job_form import JobForm
from gorka.gui.widgets.basic import FactTable, label
from gorka.gui.widgets.form import choice, number, seed_box
from gorka.gui.widgets.layout import vbox
from gorka.gui.widgets.text import capitalized
from gorka.gui.workspaces.heap.film import Film
from gorka.language import figure, tr
from gorka.model.stock.cargo import REPOSE_DEG, Cargo, CargoState, cargoes
from gorka.sim.cargo.bulk.heap import Heap, PourSource

_SIZE = QSize(1080, 560)


class HeapForm(JobForm):
    """It stays open, to try one cargo after another."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Heap test"), tr("Pour"))
        self._cargoes = [each for each in cargoes() if each.state is CargoState.BULK]
        self.cargo = self.form.add(tr("Cargo"), QComboBox())
        self.repose = self.form.add(tr("Angle of repose"), number(0, *REPOSE_DEG))
        self.repose.setSuffix("°")
        self.repose.setToolTip(tr("Change it to pour a cargo of your own"))
        names = tr("A chute"), tr("A grab"), tr("A wagon's hatches")
        sources = {each.value: name for each, name in zip(PourSource, names, strict=True)}
        self.source = self.form.add(tr("Falls from"), choice(sources))
        self.seed = self.form.add(
            tr("Seed", sense="of a heap"), seed_box(tr("The same seed gives the same heap"))
        )
        self.heading, self.facts, self.film = label(role="heading", wrap=True), FactTable(), Film()
        for row in (label(), self.heading, self.facts):
            self.form.addRow(row)
        self.columns.setStretch(0, 0)
        self.columns.addLayout(vbox(self.work, (self.film, 1)), 1)
        self.resize(_SIZE.boundedTo(parent.size()))

        self.cargo.currentIndexChanged.connect(self._take_cargo)
        self.cargo.addItems([capitalized(each.name) for each in self._cargoes])

    def options(self) -> dict[str, Any]:
        source = self.source.currentData()
        return {"repose_deg": self.repose.value(), "source": source, "seed": self.seed.value()}

    def submit(self) -> None:
        show = partial(self._show, self._cargoes[self.cargo.currentIndex()], self.repose.value())
        self.run(partial(heap_at, film=True, **self.options()), tr("Pouring the heap"), show)

    def _take_cargo(self) -> None:
        self.repose.setValue(self._cargoes[self.cargo.currentIndex()].repose_deg)

    def _show(self, cargo: Cargo, wanted_deg: float, heap: Heap) -> None:
        self.heading.setText(capitalized(cargo.name))
        self.facts.show_facts(
            [
                (tr("Wanted angle"), tr("{:.1f}°", wanted_deg)),
                (tr("Measured angle"), tr("{:.1f}°", heap.angle_deg)),
                (tr("Height"), tr("{:.2f} m", heap.height_m)),
                (tr("Grains"), str(len(heap.grains_m))),
                (tr("Their friction"), figure(heap.friction, ".3f")),
            ]
        )
        self.film.start(heap, wanted_deg, cargo.colour)
