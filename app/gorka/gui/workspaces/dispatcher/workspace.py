"""The dispatcher's panel and pages, the orders that suit what is chosen, and the branch that one makes."""

from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QMenu

from gorka.gui.jobs import tasks
from gorka.gui.jobs.tasks import Made
from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.runs import Run
from gorka.gui.views.inspector.order_words import OrderType, order_names, order_text
from gorka.gui.workbench.board import Drawing
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspaces.dispatcher.comparison import Comparison
from gorka.gui.workspaces.dispatcher.fronts_page import FrontsPage
from gorka.gui.workspaces.dispatcher.indicator_page import IndicatorPage
from gorka.gui.workspaces.dispatcher.order_form import OrderForm
from gorka.gui.workspaces.dispatcher.order_offers import suited
from gorka.gui.workspaces.dispatcher.panel import Panel
from gorka.gui.workspaces.dispatcher.plan_page import PlanPage, plan_key
from gorka.gui.workspaces.dispatcher.step_strip import StepStrip
from gorka.language import tr


class Dispatcher(Workspace):
    name = "dispatcher"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        model, player, board = self._model, self._player, bench.board
        self.panel, self.menu = Panel(player), QMenu(bench.window)
        self.plan, self.steps = PlanPage(player), StepStrip(player)
        self.indicators, self.comparison = IndicatorPage(player), Comparison(model.runs)
        self.fronts = FrontsPage(bench, lambda: self.is_current)
        model.add_workspace(self.name, tr("Dispatcher"))
        bench.sides.add(self.name, self.panel)
        add_page = partial(board.add_page, before=board.curve)
        add_page(self.plan, tr("Plan-graph"), lambda: player.is_shift, Drawing(self.plan.graph, plan_key))
        add_page(self.indicators, tr("Indicators"), lambda: player.is_shift)
        add_page(self.comparison, tr("Comparison"), lambda: player.is_shift and model.runs.branch is not None)
        board.add_page(self.fronts, tr("Fronts"), lambda: self.is_current and self.fronts.has_fronts())
        board.rows.addWidget(self.steps)
        self._add_actions()

        board.page_shown.connect(self.steps.set_wanted)
        self.panel.cuts.chosen.connect(board.show_curve)
        self.panel.search.left.connect(bench.viewport.view.setFocus)
        player.menu_wanted.connect(self._offer)
        model.order_wanted.connect(self._ask_for_good)

    @cached_property
    def form(self) -> OrderForm:
        return OrderForm(self._bench.window, self._player).on_accept(self._branch)

    def escape(self) -> bool:
        if searching := self.panel.search.hasFocus():
            self.panel.search.leave()
        return searching

    def close(self) -> None:
        self.panel.inspector.close()

    def ask(self, order: OrderType | None = None, free_s: float = 0.0, **given: str) -> None:
        self._player.clock.pause()
        self.form.ask(order, free_s, **given)

    def _add_actions(self) -> None:
        add, show, runs = self._model.actions.add, self._bench.show_page, self._model.runs
        self._model.actions.conditions["fronts"] = self.fronts.has_fronts
        add("bar/workspaces", Menu("dispatch", tr("&Dispatch")))
        add("dispatch/any", Action("take over", tr("Take over…"), self.ask, "Ctrl+D", "shift idle"))
        for order, (name, _) in order_names().items():
            ask = partial(self.ask, order)
            add("dispatch/orders", Action(f"order {order.__name__}", f"{name}…", ask, needs="shift idle"))
        add(
            "dispatch/look",
            Action("switch", tr("Original or branch"), runs.toggle, "B", "branch"),
            Action("find", tr("Find a wagon or a train"), self._find, "Ctrl+F", "run"),
        )
        compare = partial(show, self.comparison)
        add(
            "view/pages",
            Action("plan", tr("Plan-graph"), partial(show, self.plan), "G", "shift"),
            Action("indicators", tr("Indicators"), partial(show, self.indicators), "I", "shift"),
            Action("fronts", tr("Loading fronts"), self._show_fronts, "O", "fronts"),
            Action("comparison", tr("Comparison with the original"), compare, "C", "branch"),
        )

    def _find(self) -> None:
        self._model.switch_to(self.name)
        self._bench.sides.set_wanted(True)
        self.panel.search.setFocus()

    def _show_fronts(self) -> None:
        self._model.switch_to(self.name)
        self._bench.show_page(self.fronts)

    def _ask_for_good(self, order: OrderType, free_s: float, track: str) -> None:
        self.ask(order, free_s, track=track)
        self.form.for_good.setChecked(True)

    def _offer(self, at: QPoint) -> None:
        if not self._player.is_shift:
            return
        self._player.clock.pause()  # the order is for the moment that the user saw
        self.menu.clear()
        for order in suited(self._player):
            self.menu.addAction(f"{order_names()[order][0]}…", partial(self.ask, order))
        self.menu.addSeparator()
        self.menu.addAction(tr("Any order…"), partial(self.ask, None))
        for action in self.menu.actions():
            action.setEnabled(not self._bench.work.busy)
        self.menu.addSeparator()
        self.menu.addActions(self._bench.actions.within("chosen"))
        self.menu.popup(at)

    def _branch(self) -> None:
        def done(result: Made) -> None:
            opened, report = result
            if opened.recording:
                runs.add_branch(Run(opened.recording, str(output)), parent, order.at_s)
                bench.work.tell(tr("{} is open", runs.shown.name), order_text(order))
                bench.tell_stuck(report.get("stuck", ()))

        bench, runs, order = self._bench, self._model.runs, self.form.order()
        parent, output = runs.shown, self._model.scratch.new_file()
        task = partial(tasks.branch, Path(parent.source), [order])
        bench.run(tr("Running on: {}", order_text(order)), task, done, output, form=self.form)
