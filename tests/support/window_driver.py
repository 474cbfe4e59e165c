"""Works the real window as a user does."""

import time

import numpy as np
import psutil
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage, QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QLabel, QLineEdit, QMessageBox

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PATIENCE_S = 240  # a first humping compiles the kernels


def until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, "the window never got there"
        QApplication.processEvents()
        time.sleep(0.005)


def children():
    """Return the ids of this process's children, but for loky's resource trackers, which stay to the end."""
    alive = (child for child in psutil.Process().children() if child.status() != psutil.STATUS_ZOMBIE)
    return {child.pid for child in alive if "resource_tracker" not in " ".join(child.cmdline())}


def texts(widget):
    return [label.text() for label in widget.findChildren(QLabel) if label.isVisibleTo(widget)]


class User:
    def __init__(self, window):
        self.window, self.model, self.bench = window, window.model, window.bench
        self.workspaces, self.panel = window.workspaces, window.workspaces["dispatcher"].panel
        self.player, self.view = self.model.player, self.bench.viewport.view
        self.clock, self.selection = self.player.clock, self.player.selection

    def focus(self):
        """Give the keyboard back to the window, as a window manager would after a dialog."""
        self.window.activateWindow()
        until(self.window.isActiveWindow)

    def press(self, keys):
        self.focus()
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))

    def click(self, widget, at=None):
        QApplication.processEvents()
        assert widget.isVisible()
        QTest.mouseClick(widget, LEFT, pos=widget.rect().center() if at is None else at)

    def click_row(self, view, row):
        index = view.model().index(row, 0)
        until(lambda: view.visualRect(index).isValid())
        view.scrollTo(index)
        self.click(view.viewport(), view.visualRect(index).center())

    def click_tab(self, page):
        tabs = self.panel.tabs
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())

    def click_item(self, item):
        tree = item.treeWidget()
        tree.scrollToItem(item)
        self.click(tree.viewport(), tree.visualItemRect(item).center())

    def find(self, number):
        self.press("Ctrl+F")
        QTest.keyClicks(QApplication.focusWidget(), number)
        QTest.keyClick(QApplication.activePopupWidget(), Qt.Key.Key_Return)

    def bookmark(self, note):
        self.press("Ctrl+B")
        field = self.dialogs()[0].findChild(QLineEdit)
        self.type(field, note)
        QTest.keyClick(field, Qt.Key.Key_Return)

    def inspected(self):
        """Return the inspector's heading and facts."""
        inspector = self.panel.inspector
        return inspector.heading.text(), dict(inspector.table.facts)

    def drag(self, widget, places, button=LEFT):
        QTest.mousePress(widget, button, pos=places[0])
        for place in places[1:]:
            QTest.mouseMove(widget, place)
        QTest.mouseRelease(widget, button, pos=places[-1])

    def wheel(self, at, notches):
        place, none = QPointF(at), Qt.KeyboardModifier.NoModifier
        turn = QPoint(0, 120 * notches), Qt.MouseButton.NoButton, none, Qt.ScrollPhase.NoScrollPhase, False
        QApplication.sendEvent(self.view, QWheelEvent(place, self.view.mapToGlobal(place), QPoint(), *turn))

    def type(self, field, text):
        field.selectAll()
        QTest.keyClicks(field, str(text))

    def menu(self, name):
        """Choose a command by clicks on the menu bar and in its menu."""
        action, bar = self.bench.actions[name], self.window.menuBar()
        assert action.isEnabled()
        self.focus()  # or a dialog that has just closed gives it back later, and shuts the menu
        title = next(title for title in bar.actions() if action in title.menu().actions())
        self.click(bar, bar.actionGeometry(title).center())
        until(title.menu().isVisible)
        self.click(title.menu(), title.menu().actionGeometry(action).center())

    def drop(self, *files):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(file)) for file in files])
        what = (
            QPointF(self.view.geometry().center()),
            Qt.DropAction.CopyAction,
            data,
            LEFT,
            Qt.KeyboardModifier.NoModifier,
        )
        for event in (QDragEnterEvent(*what), QDropEvent(*what)):
            QApplication.sendEvent(self.window.windowHandle(), event)
        self.wait()

    def wait(self):
        until(lambda: not self.bench.work.busy)

    def settle(self):
        """Let the frames that were asked for be drawn."""
        until(lambda: not self.view.flying)
        frames = [None]
        self.view.frameSwapped.connect(note := lambda: frames.append(None))
        self.view.update()
        until(lambda: len(frames) > 1)
        for _ in range(10):  # a layout may ask for one more; a window that never rests fails later
            QApplication.processEvents()
        self.view.frameSwapped.disconnect(note)

    def dialogs(self, kind=QDialog):
        return [dialog for dialog in self.window.findChildren(kind) if dialog.isVisible()]

    def name_file(self, file):
        (dialog,) = self.dialogs(QFileDialog)
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        field.setText(str(file))
        QTest.keyClick(field, Qt.Key.Key_Return)
        assert not dialog.isVisible()

    def answer(self, button=QMessageBox.StandardButton.Ok):
        """Close the one message that there must be, and return its text."""
        (box,) = self.dialogs(QMessageBox)
        assert box.textFormat() == Qt.TextFormat.PlainText
        assert not box.detailedText()
        text = box.text()
        self.click(box.button(button))
        return text

    def picture(self):
        """Return what the scene shows once it has, by itself, drawn all its detail."""
        self.settle()
        until(lambda: not (self.view.scene and self.view.scene.budget.put_off))
        image = self.view.grabFramebuffer().convertToFormat(QImage.Format.Format_RGBA8888)
        return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3].astype(int)

    def pixel_of(self, xyz):
        """Return where VTK's own camera draws a point."""
        until(lambda: not self.view.flying)
        QApplication.processEvents()
        self.view.repaint()
        self.view.renderer.SetWorldPoint(*xyz, 1)
        self.view.renderer.WorldToDisplay()
        x, y, _ = np.array(self.view.renderer.GetDisplayPoint()) / self.view.devicePixelRatioF()
        return QPoint(round(x), round(self.view.height() - 1 - y))
