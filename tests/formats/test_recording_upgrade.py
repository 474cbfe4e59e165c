"""A shift of format 1 gets the fields that the engine now records."""

import math
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import gorka
from gorka.formats.recording_file import is_plain_run, read_recording, write_recording
from gorka.formats.recording_upgrade import from_format_1
from gorka.model.messages import Message
from gorka.recording.actions import actions_of
from gorka.recording.brief import brief_of
from gorka.recording.shift import ActivityKind, Cause
from gorka.sim.hump.attempt import Attempt
from support.stored_files import V1


def upgraded(run):
    """Take away what format 1 lacked, and let the upgrade find it again."""
    activities = tuple(replace(each, kind=ActivityKind.OTHER, key="") for each in run.shift.activities)
    shift = replace(run.shift, activities=activities, crews={}, front_executors=())
    movers = tuple(replace(mover, operation=None) for mover in run.handling.movers)
    return from_format_1(replace(run, shift=shift, handling=replace(run.handling, movers=movers)), shift)


def filled_in(run):
    activities = [(each.name, each.kind, each.key) for each in run.shift.activities]
    return activities, run.shift.crews, run.shift.front_executors, run.handling.movers


@pytest.fixture(scope="module")
def stored():
    return read_recording(V1 / "shift.gorka")


def test_a_stored_shift_has_what_the_engine_gives_it_today(stored, tmp_path):
    gorka.run(V1 / "scenario.yaml", tmp_path / "new.gorka")
    assert filled_in(stored) == filled_in(read_recording(tmp_path / "new.gorka"))
    assert {each.kind for each in stored.shift.activities} > {ActivityKind.OTHER, ActivityKind.DELAY_BEFORE}


def test_a_stored_shift_keeps_it_when_it_is_saved_again(stored, tmp_path):
    write_recording(stored, tmp_path / "again.gorka")
    assert filled_in(read_recording(tmp_path / "again.gorka")) == filled_in(stored)


def test_cargo_work_is_filled_in(shift_recording):
    assert filled_in(upgraded(shift_recording)) == filled_in(shift_recording)
    assert any(mover.operation for mover in shift_recording.handling.movers)


def test_a_wait_for_room_is_told_from_one_for_cargo(stored):
    def kind(name, cause):
        wait = replace(stored.shift.activities[1], name=name, nature="wait", cause=Cause(cause))
        return (
            upgraded(replace(stored, shift=replace(stored.shift, activities=(wait,))))
            .shift.activities[0]
            .kind
        )

    assert kind("Waits for room in the store of front Grab", "store") is ActivityKind.WAIT_FOR_ROOM
    assert kind("Waits for coal at front Grab", "store") is ActivityKind.OTHER
    assert kind("Waits for room on track 13", "no_room") is ActivityKind.OTHER


def test_a_trains_own_process_decides_how_an_operation_is_spelt(stored):
    scenario = stored.shift.scenario
    respelt = tuple(
        replace(each, name=each.name.lower().replace(" ", "_")) for each in scenario.processes["own"]
    )
    scenario = replace(scenario, processes=scenario.processes | {"own": respelt})
    run = upgraded(replace(stored, shift=replace(stored.shift, scenario=scenario)))
    keys = {(each.train, each.key) for each in run.shift.activities if each.name == "Technical inspection"}
    assert {pair for pair in keys if pair[1]} == {
        ("2001", "Technical inspection"),
        ("3001", "technical_inspection"),
    }


def test_an_attempt_that_goes_on_from_format_1_is_saved_whole_over_its_file(tmp_path):
    old = read_recording(path := Path(shutil.copy(V1 / "attempt.gorka", tmp_path)))
    attempt = Attempt(old, actions_of(old))
    attempt.reach(math.inf)
    write_recording(attempt.recording, path)
    new = read_recording(path)
    assert (actions_of(new), brief_of(new)) == (actions_of(old), brief_of(old))
    assert not is_plain_run(path)  # so no command replaces it unasked
    assert [type(run.events[0].text) for run in (old, new)] == [str, Message]
