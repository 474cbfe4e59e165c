"""Bookmarks, saved views, recent files and copies against a crash: what is damaged is told and left alone."""

import json
import re

import pytest
from PySide6.QtWidgets import QMessageBox

from gorka.gui.model.scenario_bookmarks import BOOKMARKS, keep_bookmarks, kept_bookmarks
from gorka.gui.storage import recovery
from gorka.gui.storage.recent import recent_files, remember
from gorka.gui.storage.settings import SETTINGS, keep, recall
from gorka.model.errors import InputError
from gorka.scene.cameras.pose import Aim
from support.window_driver import until

MARKS = ((5.0, 'Путь 3, "closed"; a=b'), (70.0, "#2"))
DAMAGE = {
    "cut off": lambda data: data[:-25],
    "zeros": lambda data: bytes(len(data)),
    "binary": lambda data: bytes(range(255, 0, -1)),
    "a stray line": lambda data: data + b"my notes\n",
    "no heading": lambda data: data.replace(b"]\n", b"\n", 1),
    "a key twice": lambda data: data + data.splitlines(keepends=True)[-1],
    "UTF-16": lambda data: data.decode().encode("utf-16"),
    "no time": lambda data: data.replace(b"5.0", b"NaN"),
    "no note": lambda data: data.replace(b"[5.0,", b"[5.0], [1,"),
}


@pytest.fixture(autouse=True)
def _no_stores_left():
    yield
    for store in (SETTINGS, BOOKMARKS):
        store.clear()


def damaged(store, change):
    store.path.write_bytes(data := change(store.path.read_bytes()))
    return data


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_of_bookmarks_is_never_written_and_serves_again_once_mended(damage):
    keep_bookmarks("смена.yaml", MARKS, 100)
    whole, data = BOOKMARKS.path.read_bytes(), damaged(BOOKMARKS, DAMAGE[damage])
    assert kept_bookmarks("смена.yaml") in ((), MARKS)
    assert [BOOKMARKS.needs_report(), BOOKMARKS.needs_report()] == [True, False]
    for name in ("смена.yaml", "another.yaml"):
        with pytest.raises(InputError, match=r"bookmarks\.ini: this file is damaged"):
            keep_bookmarks(name, [(1.0, "new")], 100)
    assert BOOKMARKS.path.read_bytes() == data
    BOOKMARKS.path.write_bytes(whole.replace(b"\n", b"\r\n"))
    keep_bookmarks("another.yaml", [(1.0, "new")], 100)
    assert (kept_bookmarks("смена.yaml"), kept_bookmarks("another.yaml")) == (MARKS, ((1.0, "new"),))


def test_bookmarks_past_the_end_of_a_shortened_run_are_not_lost():
    keep_bookmarks("s.yaml", MARKS, 100)
    keep_bookmarks("s.yaml", [(9.0, "new")], 60)
    assert kept_bookmarks("s.yaml") == ((9.0, "new"), MARKS[1])


def test_the_window_tells_of_damaged_bookmarks_and_offers_to_save_new_ones(
    newcomer, demo_recording, demo_path
):
    keep_bookmarks("s.yaml", MARKS, 100)
    data = damaged(BOOKMARKS, DAMAGE["cut off"])
    newcomer.model.runs.open(demo_recording, str(demo_path), made_from="s.yaml")
    until(lambda: newcomer.dialogs(QMessageBox))
    assert newcomer.answer().startswith(f"{BOOKMARKS.path}: the file of bookmarks is damaged")
    newcomer.bookmark("new")
    assert "Save the recording to keep them" in newcomer.answer()
    assert (BOOKMARKS.path.read_bytes(), newcomer.model.unsaved) == (data, True)


@pytest.mark.parametrize("change", [DAMAGE["cut off"], lambda data: re.sub(rb"77\.0, ", b"", data)])
def test_damaged_settings_are_left_and_what_is_chosen_lasts_for_the_sitting(user, demo_path, change):
    views, aim = user.workspaces["presenter"].views, Aim(None, None, (1.0, 2.0, 3.0), 77.0, 0.5, 0.25)
    keep("theme", "light")
    views.save("Mine", aim)
    data = damaged(SETTINGS, change)
    views.save("New", aim)
    keep("language", "ru")
    remember(demo_path)
    user.window.arrangement.store()
    until(lambda: user.dialogs(QMessageBox))
    assert "saved views and recent files is damaged" in user.answer()
    assert (list(views.all()), recall("language", ""), recall("theme", "")) == (["New"], "ru", "light")
    assert (recent_files(), SETTINGS.path.read_bytes()) == ([demo_path], data)


def test_damaged_copies_are_told_and_left(newcomer):
    head = {"format": "gorka-recovery", "version": 1, "name": "Mine", "file": "", "content": {}}
    texts = ['{"format": "gorka-rec', json.dumps(head | {"kind": "station", "version": 2})]
    texts += [
        json.dumps(head | {"kind": kind}) for kind in ("station", "scenario", "tour", "attempt", "trip")
    ]
    recovery.folder().mkdir(parents=True)
    for number, text in enumerate(texts):
        (recovery.folder() / f"{number}.json").write_text(text)
    newcomer.window.recovering.offer()
    for number in range(len(texts)):
        if number > 1:
            newcomer.answer(QMessageBox.StandardButton.Yes)
        assert f"{number}.json: this copy of unsaved work is damaged" in newcomer.answer()
    assert [file.read_text() for file in sorted(recovery.folder().iterdir())] == texts
