"""Jobs: work in a child process that reports, can be stopped and leaves no partial file."""

import os
from functools import partial

import pytest
from PySide6.QtCore import QTimer

from gorka.gui.jobs.job import Job
from support import window_tasks
from support.window_driver import children, until


@pytest.fixture
def output(gorka_app, tmp_path):
    processes, file = children(), tmp_path / "out.csv"
    file.write_text("old")
    yield file
    assert list(tmp_path.iterdir()) == [file]
    assert children() <= processes


def story(task, output, cancel=False):
    job, told = Job(task, output), []
    for name in ("progressed", "ended", "done", "failed"):
        getattr(job, name).connect(lambda *values, name=name: told.append((name, *values)))
    if cancel:
        job.progressed.connect(job.cancel)
    job.start()
    until(lambda: ("ended",) in told)
    return told


def test_a_job_works_in_another_process_and_brings_back_its_result(output):
    progress, _, (name, (pid, data)) = story(window_tasks.write, output)
    assert (progress, name, len(data)) == (("progressed", "writing", 0.5), "done", 3_000_000)
    assert pid != os.getpid()
    assert output.read_text() == "new"


def test_a_file_that_comes_during_the_work_is_kept(output):
    output.unlink()
    QTimer.singleShot(0, lambda: output.write_text("mine"))
    assert "has appeared meanwhile" in story(window_tasks.write, output)[-1][1]
    assert output.read_text() == "mine"


def test_work_that_cannot_be_interrupted_is_cancelled_all_the_same(output):
    assert story(window_tasks.never_heed, output, cancel=True)[-1] == ("ended",)
    assert output.read_text() == "old"


def test_work_that_heeds_a_cancel_gets_to_tidy_up(output, tmp_path_factory, monkeypatch):
    monkeypatch.setattr("gorka.gui.jobs.job._GRACE_MS", 60_000)  # a busy machine must not decide this
    farewell = tmp_path_factory.mktemp("job") / "farewell"
    assert story(partial(window_tasks.heed, farewell), output, cancel=True)[-1] == ("ended",)
    assert farewell.exists()


def test_a_refusal_names_the_users_file_and_not_the_draft(output):
    assert story(window_tasks.refuse, output)[-1] == ("failed", f"{output}: the disk is full. Make room.", "")
    assert output.read_text() == "old"


@pytest.mark.parametrize(("task", "clue"), [(window_tasks.stumble, "ZeroDivision"), (window_tasks.die, "9")])
def test_a_bug_or_a_crash_is_reported_with_details(output, task, clue):
    name, message, details = story(task, output)[-1]
    assert (name, output.read_text()) == ("failed", "old")
    assert "fault in Gorka" in message
    assert clue in details


def test_a_place_that_cannot_be_written_is_refused(output):
    name, message, details = story(window_tasks.write, output.parent / "gone" / "out.csv")[-1]
    assert (name, details) == ("failed", "")
    assert "cannot be written" in message


def test_a_users_file_in_the_current_folder_is_not_imported(output, tmp_path_factory, monkeypatch):
    monkeypatch.chdir(folder := tmp_path_factory.mktemp("work"))
    monkeypatch.delenv("PYTHONSAFEPATH", raising=False)
    (folder / "queue.py").write_text("raise SystemExit(1)")
    assert story(window_tasks.write, output)[-1][0] == "done"
