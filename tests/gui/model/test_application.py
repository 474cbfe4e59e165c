"""The application model and its registry of actions, with no window."""

import subprocess
import sys

import pytest

from gorka.gui.model.actions import Action, ActionRegistry, Menu
from gorka.gui.model.application import AppModel
from gorka.gui.model.runs import Run
from gorka.scene.picking import Pick
from support.russian import speaking_russian

_WITH_NO_WINDOW = """
import sys
from PySide6.QtCore import QCoreApplication
from pathlib import Path
from gorka.formats.recording_file import read_recording
from gorka.gui.model.application import AppModel

qt, model = QCoreApplication(), AppModel()
model.runs.open(read_recording(Path(sys.argv[1])), sys.argv[1])
model.player.stop_at(100.0)
print(model.player.state.time_s, *{"PySide6.QtWidgets", "PySide6.QtGui", "vtkmodules"} & sys.modules.keys())
"""


@pytest.fixture
def model(gorka_app, demo_recording, demo_path):
    model = AppModel()
    model.runs.open(demo_recording, str(demo_path))
    model.player.clock.pause()
    yield model
    model.scratch.close()


def add_branch(model):
    run = Run(model.player.recording, str(model.scratch.new_file()))
    model.runs.add_branch(run, model.runs.all[0], 10.0)
    return run


def test_a_run_opens_and_plays_without_widgets_or_vtk(demo_path):
    command = [sys.executable, "-c", _WITH_NO_WINDOW, str(demo_path)]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.split() == ["100.0"]


def test_sections_keep_the_order_in_which_they_were_first_named():
    registry = ActionRegistry()
    save, quit_, open_, last = (Action(name, name, print) for name in ("save", "quit", "open", "last"))
    registry.add("file/open file/unused file/save")
    registry.add("file/quit", quit_)
    registry.add("file/save start/all", save)
    registry.add("file/open", open_, recent := Menu("recent", "Recent"))
    registry.add("recent/all", last)

    assert registry.sections("file") == [[open_, recent], [save], [quit_]]
    assert list(registry.within("file")) == [open_, last, save, quit_]
    assert list(registry.within("start")) == [save]
    with pytest.raises(ValueError, match="two actions are named 'save'"):
        registry.add("file/save", Action("save", "Another", print))


def test_an_action_is_done_only_while_all_that_it_needs_holds(model):
    done = []
    model.add_workspace("first", "First")
    model.add_workspace("second", "Second")
    model.actions.add("work/all", Action("mine", "Mine", lambda: done.append(True), needs="branch second"))

    def works():
        done.clear()
        model.actions.trigger("mine")
        return bool(done)

    assert not works()
    add_branch(model)
    assert not works()
    model.actions.trigger("second")
    assert works()
    assert [(each.keys, each.checked()) for each in model.actions.within("view")] == [
        ("Ctrl+1", False),
        ("Ctrl+2", True),
    ]


def test_a_workspace_that_is_no_longer_there_is_not_switched_to(model):
    model.add_workspace("first", "First")
    model.switch_to("remembered")
    assert model.workspace == "first"


def test_rv_mode_rests_while_an_attempt_is_live(model):
    seen = []
    model.mode.changed.connect(lambda: seen.append(model.mode.is_rv))
    model.mode.set_rv(True)
    for known_s in (10.0, 11.0, float("inf")):
        model.player.know_until(known_s)
    assert seen == [True, False, True]


def test_a_branch_is_named_in_the_language_of_the_moment_and_its_files_are_not(model):
    branch = add_branch(model)
    assert (branch.name, model.runs.file_stem(), model.unsaved) == ("Branch 1", "demo-branch-1", True)
    with speaking_russian():
        assert (branch.name, model.runs.file_stem()) == ("Вариант 1", "demo-branch-1")


def test_another_model_takes_over_the_runs_the_moment_and_the_mode(model):
    branch = add_branch(model)
    model.player.stop_at(120, Pick("vehicle", 3))
    model.mode.set_rv(True)

    later = AppModel(model.scratch)
    later.take_over(model)
    assert (later.runs.all, later.runs.shown) == (model.runs.all, branch)
    assert (later.player.state.time_s, later.player.clock.playing, later.mode.is_rv) == (120, False, True)
