"""All that the engine records in words is a message or a name, and what readers tell apart is a field."""

from collections import Counter
from dataclasses import replace

import pytest

from gorka.formats.scenario.file import read_scenario
from gorka.language import localize
from gorka.model.messages import Message
from gorka.model.references import with_names_resolved
from gorka.recording.handling import MoverKind
from gorka.recording.recording import EventKind
from gorka.recording.shift import HUMP, ActivityKind, Nature
from gorka.sim.hump.run import again
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.shift_check import check_shift
from support.russian import english_in, speaking_russian
from support.upsets import upset


def by_norms(station, scenario):
    return run_by_norms(check_shift(station, with_names_resolved(scenario, station)))


def sentences(recording):
    yield from (event.text for event in recording.events)
    yield from recording.summary["stuck"]
    if shift := recording.shift:
        yield from (activity.name for activity in shift.activities)
        yield from (answer.refusal for answer in shift.answers if answer.refusal)
        yield from (each.reason for each in (*shift.deviations, *shift.choices))


def assert_all_russian(recordings):
    texts = [text for recording in recordings for text in sentences(recording)]
    assert [text for text in texts if not isinstance(text, Message)] == []
    for shift in filter(None, (recording.shift for recording in recordings)):
        texts += [*shift.executors, *(stay.label for stay in shift.stays)]
        texts += [name for each in shift.activities for name in (each.holder, each.executor)]
    with speaking_russian():
        assert english_in(set(map(localize, texts))) == []


def test_a_shift_with_failures_and_refused_orders_leaves_no_english():
    read = read_scenario("two-groups")
    plain, runs = by_norms(read.station, read.scenario), []
    for seed in range(4):
        scenario = upset(plain, seed, orders=12)
        for_good = tuple(replace(each, for_s=None) for each in scenario.disturbances)
        runs.append(by_norms(read.station, replace(scenario, disturbances=for_good)))
    kinds = {event.kind for run in runs for event in run.events}
    assert {EventKind.ORDERED, EventKind.REFUSED, EventKind.DISTURBANCE, EventKind.STUCK} <= kinds
    assert_all_russian(runs)


@pytest.mark.parametrize(("name", "part"), [("replay-example", "deviations"), ("two-groups", "choices")])
def test_deviations_and_choices_leave_no_english(name, part):
    read = read_scenario(name)
    recording = by_norms(read.station, replace(read.scenario, tolerance_s=10))
    assert getattr(recording.shift, part)
    assert_all_russian([recording])


def test_a_stored_day_with_its_cargo_work_leaves_no_english(shift_recording):
    assert_all_russian([shift_recording])


def test_a_humping_in_frost_leaves_no_english(demo_recording):
    recording = again(demo_recording, {"temperature_c": -35, "wind_ms": 10})
    assert EventKind.STOPPED_SHORT in {event.kind for event in recording.events}
    assert_all_russian([recording])


def test_fields_tell_what_the_english_names_say(shift_recording):
    shift, found = shift_recording.shift, Counter()
    beginnings = {"Delay before ": ActivityKind.DELAY_BEFORE, "Lay ": ActivityKind.LAYING_SKATES}
    beginnings |= {"Take away ": ActivityKind.LIFTING_SKATES}
    for delay in (each for each in shift.activities if each.nature is Nature.DELAY):
        kinds = [kind for words, kind in beginnings.items() if delay.name.startswith(words)]
        assert [delay.kind] == (kinds or [ActivityKind.OTHER])
        found[delay.kind] += 1
    assert set(beginnings.values()) < set(found)
    lorries = {(m.operation, m.name) for m in shift_recording.handling.movers if m.kind is MoverKind.LORRY}
    driven_in = [each for each in shift.activities if each.name.endswith(" drives in")]
    assert lorries == {(each.parent, each.name.removesuffix(" drives in")) for each in driven_in} != set()
    grouped = [name for names in (*shift.crews.values(), *shift.front_executors) for name in names]
    assert list(shift.executors) == [HUMP, *shift.engines, *grouped]
