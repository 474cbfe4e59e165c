"""Taking over: the orders that suit what is chosen, and the branch that an order makes."""

from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from gorka.gui.jobs import tasks
from gorka.gui.jobs.tasks import Made
from gorka.gui.model.runs import Run
from gorka.gui.views.inspector.order_words import OrderType, order_names, order_text
from gorka.gui.workbench.workbench import Desk
from gorka.gui.workspaces.dispatcher.order_form import OrderForm
from gorka.gui.workspaces.dispatcher.order_offers import suited
from gorka.language import tr


class Dispatching:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._replay = desk, desk.replay
        self.others: list[QAction] = []  # that the menu offers besides orders
        self.menu = QMenu(desk.window)
        self._replay.menu_wanted.connect(self._offer)

    @cached_property
    def form(self) -> OrderForm:
        form = OrderForm(self._desk.window, self._replay)
        form.accepted.connect(self._branch)
        return form

    def ask(self, order: OrderType | None = None, free_s: float = 0.0, **given: str) -> None:
        self._replay.clock.pause()
        self.form.ask(order, free_s, **given)

    def _offer(self, at: QPoint) -> None:
        if not self._replay.is_shift:
            return
        self._replay.clock.pause()  # the order is for the moment that the user saw
        self.menu.clear()
        for order in suited(self._replay):
            self.menu.addAction(f"{order_names()[order][0]}…", partial(self.ask, order))
        self.menu.addSeparator()
        self.menu.addAction(tr("Any order…"), partial(self.ask, None))
        for action in self.menu.actions():
            action.setEnabled(not self._desk.work.busy)
        self.menu.addSeparator()
        self.menu.addActions(self.others)
        self.menu.popup(at)

    def _branch(self) -> None:
        def done(result: Made) -> None:
            opened, report = result
            if opened.recording:
                desk.runs.add_branch(Run(opened.recording, str(output)), parent, order.at_s)
                desk.work.tell(tr("{} is open", desk.runs.shown.name), order_text(order))
                desk.tell_stuck(report.get("stuck", ()))

        desk, order = self._desk, self.form.order()
        parent, output = desk.runs.shown, desk.scratch.new_file()
        task = partial(tasks.branch, Path(parent.source), [order])
        desk.run(tr("Running on: {}", order_text(order)), task, done, output, form=self.form)
