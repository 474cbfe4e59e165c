"""What is asked and told at the start: work that a crash left unsaved, and damaged settings."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox

from gorka.gui.model.scenario_bookmarks import BOOKMARKS
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy, left_behind
from gorka.gui.storage.settings import SETTINGS
from gorka.gui.widgets.prompts import ask_to_recover, complain
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr
from gorka.model.errors import InputError


class RecoveryOffers(QObject):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._bench, self._restorers = bench, bench.model.restorers
        for store in (SETTINGS, BOOKMARKS):
            store.damage_found.connect(self._report_stores, Qt.ConnectionType.QueuedConnection)

    def offer(self) -> None:
        self._report_stores()
        self._ask(left_behind(), set())

    def _report_stores(self) -> None:
        if SETTINGS.needs_report():
            text = tr(
                "{}: the file of settings, saved views and recent files is damaged. It is left as it is, "
                "and changes to them last only until Gorka ends. Mend the file, or delete it.",
                SETTINGS.path,
            )
            complain(self._bench.window, text)
        if BOOKMARKS.needs_report():
            text = tr(
                "{}: the file of bookmarks is damaged, so some may be missing. It is left as it is, "
                "and takes no new ones. Mend the file, or delete it.",
                BOOKMARKS.path,
            )
            complain(self._bench.window, text)

    def _ask(self, waiting: Iterator[RecoveryCopy], taken: set[str]) -> None:
        def answered(copy: RecoveryCopy, kept: RecoveredWork, answer: int) -> None:
            if answer == QMessageBox.StandardButton.Yes.value:
                taken.add(kept.kind)
                self._restore(copy, kept, go_on)
                return
            copy.drop() if answer == QMessageBox.StandardButton.Discard.value else copy.leave()
            go_on()

        go_on = partial(self._ask, waiting, taken)
        for copy in waiting:
            if not (kept := copy.read()) or kept.kind not in self._restorers:
                self._report(copy, go_on)
                return
            if kept.kind not in taken:
                box = ask_to_recover(self._bench.window, self._restorers[kept.kind].question(kept.name))
                box.finished.connect(partial(answered, copy, kept))
                return
            copy.leave()  # only one of a kind can be in hand, so it waits for the next start

    def _restore(self, copy: RecoveryCopy, kept: RecoveredWork, then: Callable[[], object]) -> None:
        try:
            self._restorers[kept.kind].restore(kept, copy)
        except (InputError, ValueError, TypeError, KeyError, OSError):
            self._report(copy, then)
        else:
            self._bench.work.when_idle(then)  # there is one job at a time, and the next copy may need one

    def _report(self, copy: RecoveryCopy, then: Callable[[], object]) -> None:
        copy.leave()
        text = tr(
            "{}: this copy of unsaved work is damaged, or comes from a newer Gorka. It is left as it is. "
            "Delete it if you do not need it.",
            copy.path,
        )
        complain(self._bench.window, text).finished.connect(lambda _: then())
