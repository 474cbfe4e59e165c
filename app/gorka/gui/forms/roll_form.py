"""Rolling one wagon down a profile. The dialog stays open, to try one figure after another."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QLineEdit, QTreeWidgetItem, QWidget

from gorka.gui.forms.job_form import JobForm
from gorka.gui.jobs import tasks
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import WeatherFields, beside, figures, figures_text, number
from gorka.gui.widgets.layout import vbox
from gorka.gui.widgets.prompts import Prompts
from gorka.gui.widgets.tables import table
from gorka.language import figure, localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.units import KMH_PER_MS


class RollForm(JobForm):
    def __init__(self, parent: QWidget, prompts: Prompts) -> None:
        super().__init__(parent, tr("Roll one wagon down a profile"), tr("Roll"))
        self.profile = QLineEdit(placeholderText=tr("a table of gradients"))
        self.profile.setToolTip(tr("Its columns are “Length, m” and “Gradient, ‰”; falling is positive"))
        browse = partial(prompts.choose, self, tr("Choose a profile"), ["profile"], self.profile.setText)
        self.form.addRow(tr("Profile"), beside(self.profile, button(tr("Choose…"), browse)))
        self.mass = self.form.add(tr("Mass"), number(80, 1, 200, tr("t")))
        self.resistance = self.form.add(tr("Resistance"), number(1.5, 0, 50, tr("N/kN"), 2, 0.1))
        self.speed = self.form.add(tr("Starting speed"), number(1.4, 0, 30, tr("m/s"), 2, 0.1))
        self.drag = self.form.add(tr("Drag area"), number(0, 0, 100, tr("m²")))
        self.weather = WeatherFields(self.form)
        self.places = self.form.add(tr("Report at, m"), QLineEdit(figures_text((50, 100, 200, 400))))

        self.points = table([tr("At, m"), tr("m/s"), tr("km/h"), tr("Time, s")])
        self.points.header().setDefaultSectionSize(80)
        self.outcome = label(wrap=True)
        self.columns.addLayout(vbox(self.points, self.outcome, self.work), 2)
        self.resize(780, 320)

    def options(self) -> dict[str, Any]:
        if not self.profile.text().strip():
            remedy = Message("Choose a table with the columns “Length, m” and “Gradient, ‰”")
            raise InputError(Message("There is no profile to roll down"), remedy)
        return self.weather.options() | {
            "profile": Path(self.profile.text().strip()),
            "mass_t": self.mass.value(),
            "resistance_n_per_kn": self.resistance.value(),
            "speed_ms": self.speed.value(),
            "drag_m2": self.drag.value(),
            "at_m": figures(self.places.text(), tr("a list of distances"), (50, 100, 200)),
        }

    def submit(self) -> None:
        self.points.clear()
        self.outcome.clear()
        self.run(partial(tasks.roll, **self.options()), tr("Rolling the wagon"), self._show)

    def _show(self, result: dict[str, Any]) -> None:
        for point in result["points"]:
            speeds = figure(point["speed_ms"], ".2f"), figure(point["speed_ms"] * KMH_PER_MS, ".1f")
            QTreeWidgetItem(self.points, [figure(point["s_m"], "g"), *speeds, figure(point["time_s"], ".1f")])
        stop_m = result["stop_m"]
        outcome = (
            tr("The wagon does not stop.") if stop_m is None else tr("The wagon stops at {:.1f} m.", stop_m)
        )
        self.outcome.setText("\n".join([outcome, *map(localize, result["warnings"])]))
