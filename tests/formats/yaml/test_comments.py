"""An editor's save changes what was edited in a user's file, and nothing else."""

import copy
import random
import re
from pathlib import Path

import pytest

from gorka.formats.bundled import names_in
from gorka.formats.drafts.draft import open_draft
from gorka.formats.drafts.merging import retyped
from gorka.formats.drafts.rewriting import scenario_text
from gorka.formats.scenario.file import load_scenario, open_scenario
from gorka.formats.station_file import load_station, station_text
from gorka.formats.tour_file import load_tour, tour_text
from gorka.formats.tour_spec import ShotSpec
from gorka.formats.yaml.documents import InlineMapping, dump
from gorka.formats.yaml.editing import edits
from gorka.formats.yaml.original import read_original
from gorka.formats.yaml.tree import parse
from gorka.resources import SCENARIOS
from support.folders import DATA

STORED = DATA / "v1"
HEADING = "format: gorka-tour\nversion: 1\nrecording: day-shift\n"
TOUR = """# Для совещания
---
format: gorka-tour
version: 1
title: NO   # its name
recording: day-shift

shots:  # three of them
  # first
  - at: 08:30   # early
    # inside
    seconds: 010
    speed: 1.0
    # below

  # second
  - {at: 09:00, title: 'Two', seconds: 5.50}  # late
  - # third
    caption: >  # folded
      Long
      words
# the end
"""
SHIFT = """# Ночная смена
format: gorka-scenario
version: 1
name: NO
station: ./yard/scheme.yaml  # ours
start: 08:00
hours: 2.0    # short
seed: 010
engines:
- {name: Hump engine, track: E1, duty: hump}  # old
- {name: Shunter, track: E2, duty: make_up}
formation:
  # by sea
  - name: Port
    wagons: 3  # few
    line: East
  # coal
  - {name: Mine, wagons: 40, line: West}
trains: trains.csv  # from the office
wagons: |  # checked
  Поезд;Номер вагона;Род;Масса груза, кг;Назначение;Примечание
  # the head
  2001;60000015;ПВ;69000;Port;дверь
  2001;70000005;ЦС;0;Mine;
  # the tail
  2001;20000006;КР;41500;Port;"a;b"
departures:
- {train: 3001, formation: Port, leave: 09:30}  # firm
"""
TRAINS = "train,from,due,driver\n2001,West,08:05,Ivanov\n"


def changed(before, *pairs):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert before.count(old) == 1
        before = before.replace(old, new)
    return before


def saved_tour(folder, change, text=TOUR, encoding="utf-8"):
    (path := folder / "t.yaml").write_text(text, encoding=encoding)
    tour = load_tour(path).tour
    shots = list(tour.shots)
    change(shots)
    return tour_text(tour.model_copy(update={"shots": tuple(shots)}), path, "day-shift", read_original(path))


def edit(index, **keys):
    return lambda shots: shots.__setitem__(index, shots[index].model_copy(update=keys))


FIRST = TOUR[TOUR.index("  # first") : TOUR.index("\n  # second")]


@pytest.mark.parametrize(
    ("change", "pairs"),
    [
        (len, ()),
        (edit(0, at="08:45"), ("08:30", "08:45")),
        (edit(1, title="Два: #2"), ("'Two'", "'Два: #2'")),
        (edit(1, speed=2.0), ("5.50}", "5.50, speed: 2}")),
        (edit(2, caption="Short"), (">  # folded\n      Long\n      words", "Short  # folded")),
        (
            edit(0, at=None),
            (
                "  - at: 08:30   # early\n    # inside\n    s",
                "    # at: 08:30   # early\n    # inside\n  - s",
            ),
        ),
        (lambda shots: shots.append(shots.pop(0)), (FIRST, "", "# the end", f"{FIRST}# the end")),
        (lambda shots: shots.insert(1, ShotSpec(at="5")), ("# below\n", "# below\n  - at: '5'\n")),
        (lambda shots: shots.pop(1), ("  - {at: 09", "  # - {at: 09")),
    ],
)
def test_only_what_was_edited_changes_in_a_tour(tmp_path, change, pairs):
    assert saved_tour(tmp_path, change) == changed(TOUR, *pairs)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_comments_outlive_any_encoding_and_line_ending(tmp_path, encoding, newline):
    text = saved_tour(tmp_path, edit(0, at="08:45"), TOUR.replace("\n", newline), encoding)
    assert (text, read_original(tmp_path / "t.yaml").newline) == (changed(TOUR, "08:30", "08:45"), newline)


def test_comments_inside_brackets_stay_with_their_items(tmp_path):
    text = f"{HEADING}shots: [  # all\n  {{at: 1}},  # one\n  # above\n  {{at: 2}}  # two\n]\n"
    assert saved_tour(tmp_path, list.reverse, text) == (
        f"{HEADING}shots:  # all\n  # above\n  - {{at: 2}}  # two\n  - {{at: 1}}  # one\n"
    )


def test_aliases_stay_unless_a_change_would_spread_through_them(tmp_path):
    text = HEADING + "shots:\n- &a {at: 1}  # x\n- {at: 2}\n- *a  # y\n"
    assert saved_tour(tmp_path, edit(1, at="3"), text) == changed(text, "at: 2", "at: 3")
    assert saved_tour(tmp_path, edit(0, at="3"), text) == changed(
        text, "&a {at: 1}", "{at: 3}", "*a", "{at: 1}"
    )


def test_a_renamed_track_keeps_its_comments_and_defaults_stay_written(tmp_path):
    text = changed(
        (STORED / "station.yaml").read_text(),
        *("edges: [t1]}", "edges: [t1]}  # wet", "{1: [Port]}", "\n  # ships\n  1: [Port]  # by day"),
    )
    (path := tmp_path / "s.yaml").write_text(text)
    spec = load_station(path).spec.model_copy(deep=True)
    spec.humps[0].bowl_tracks[0].name, spec.destinations = "01", {"01": ["Port"]}
    spec.humps[0].profile[1].gradient_permille = 38.5
    assert station_text(spec, read_original(path)) == changed(
        text, "name: 1,", "name: 01,", "  1: [Port]", "  01: [Port]", "permille: 40", "permille: 38.5"
    )


def test_a_scheme_hands_its_comments_on_to_its_full_description(tmp_path):
    text = f"# Ours\n{(STORED / 'scheme.yaml').read_text()}".replace("\n", "  # c\n")
    (path := tmp_path / "s.yaml").write_text(text)
    spec = load_station(path).spec
    path.write_text(full := station_text(spec, read_original(path)))
    assert (full.count("# c"), load_station(path).spec) == (text.count("# c"), spec)
    assert full.startswith("# Ours  # c\nformat: gorka-station  # c\n")


@pytest.fixture
def shift(tmp_path):
    (tmp_path / "yard").mkdir()
    (tmp_path / "yard" / "scheme.yaml").write_bytes((STORED / "scheme.yaml").read_bytes())
    (tmp_path / "trains.csv").write_text(TRAINS)
    (path := tmp_path / "s.yaml").write_text(SHIFT, encoding="utf-8")
    return path


def typed(table, row, key, text):
    return lambda draft: retyped(draft, table, [row], key, text, [])


def rows(table, change):
    return lambda draft: (change(draft.tables[table]), draft)[1]


def keyed(**keys):
    return lambda draft: (draft.keys.update(keys), draft)[1]


HEAD = "  # the head\n  2001;60000015;ПВ;69000;Port;дверь\n"
COAL = "  # coal\n  - {name: Mine, wagons: 40, line: West}\n"


@pytest.mark.parametrize(
    ("change", "pairs"),
    [
        (keyed(), ()),
        (keyed(hours="3", start="07:30"), ("2.0 ", "3 ", "08:00", "07:30")),
        (typed("formation", 0, "wagons", "30"), ("wagons: 3 ", "wagons: 30 ")),
        (typed("formation", 1, "name", "Pit"), ("name: Mine", "name: Pit")),
        (rows("formation", list.reverse), (COAL, "", "  # by sea", f"{COAL}  # by sea")),
        (typed("departures", 0, "leave", "09:45"), ("09:30", "09:45")),
        (typed("wagons", 2, "cargo_t", "40,5"), ("41500", "40500")),
        (typed("wagons", 0, "number", "60000023"), ("60000015", "60000023")),
        (typed("wagons", 0, "no_hump", "yes"), ("Примечание", "Примечание;no_hump", "дверь", "дверь;yes")),
        (rows("wagons", lambda own: own.append(own.pop(0))), (HEAD, "", "departures", f"{HEAD}departures")),
        (rows("wagons", lambda own: own.pop(1)), ("  2001;70000005;ЦС;0;Mine;\n", "")),
        (rows("wagons", lambda own: own.pop(0)), ("2001;60000015", "# 2001;60000015")),
        (
            rows(
                "wagons", lambda own: own.append({"train": "2001", "number": "40000002", "destination": "A"})
            ),
            ("departures", "  2001;40000002;;;A;\ndepartures"),
        ),
        (
            typed("trains", 0, "due", "08:15"),
            (
                "trains: trains.csv  # from the office\n",
                "# trains: trains.csv  # from the office\ntrains: |\n"
                "  train,from,due,driver\n  2001,West,08:15,Ivanov\n",
            ),
        ),
    ],
)
def test_only_what_was_edited_changes_in_a_shift(shift, change, pairs):
    assert scenario_text(change(open_draft(shift)), shift, read_original(shift)) == changed(SHIFT, *pairs)


def test_listed_rows_with_and_without_dates_stay_as_they_are(shift):
    listed = "trains:\n- {train: 2001, from: West, date: 2025-03-02, due: 08:05}"
    listed += "\n- {train: 7, from: West, due: 9:00}"
    shift.write_text(text := changed(SHIFT, "trains: trains.csv", listed), encoding="utf-8")
    draft = retyped(open_draft(shift), "trains", [1], "due", "9:10", [])
    assert scenario_text(draft, shift, read_original(shift)) == changed(text, "9:00", "9:10")


def test_a_shift_that_is_saved_elsewhere_still_finds_its_files(shift):
    elsewhere = shift.parent / "yard" / "copy.yaml"
    elsewhere.write_text(text := scenario_text(open_draft(shift), elsewhere, read_original(shift)), "utf-8")
    trains = (shift.parent / "trains.csv").resolve().as_posix()
    assert text == changed(SHIFT, "./yard/scheme", "scheme", "trains.csv", trains)
    assert load_scenario(elsewhere)[1] == load_scenario(shift)[1]


@pytest.mark.parametrize("name", sorted(set(names_in(SCENARIOS)) - {"busy-day"}))
def test_a_bundled_scenario_is_saved_as_it_is(name):
    path = open_scenario(name).path
    assert scenario_text(open_draft(name), path, read_original(path)) == path.read_text(encoding="utf-8")


def test_comments_that_were_added_meanwhile_are_taken_in(shift):
    original = read_original(shift)
    shift.write_text(later := f"{SHIFT}# later\n", encoding="utf-8")
    assert original.refreshed(shift).text == later
    assert original.saved(later).refreshed(shift).text == SHIFT
    for damaged in (SHIFT[:200] + "[", ""):
        shift.write_text(damaged, encoding="utf-8")
        assert original.refreshed(shift).text == SHIFT


WORDS = (
    "08:30",
    "010",
    "NO",
    "a b",
    "Омск",
    "x: y",
    "# no",
    "[",
    "it's",
    "null",
    "",
    " s",
    "1.50",
    "a\nb",
    "-",
)


def random_value(rng, depth):
    if depth == 0 or rng.random() < 0.25:
        return rng.choice(WORDS)
    if rng.random() < 0.5:
        return [random_value(rng, depth - 1) for _ in range(rng.randrange(4))]
    keys = rng.sample(["name", "a", "b", "c", "07"], rng.randrange(4))
    return rng.choice([dict, InlineMapping])({key: random_value(rng, depth - 1) for key in keys})


def mutated(rng, value):
    if not value or isinstance(value, str) or rng.random() < 0.1:
        return random_value(rng, 2)
    value = copy.copy(value)
    key = rng.choice(list(value)) if isinstance(value, dict) else rng.randrange(len(value))
    if rng.random() < 0.6:
        value[key] = mutated(rng, value[key])
        return value
    taken = value.pop(key) if rng.random() < 0.7 else random_value(rng, 2)
    if rng.random() < 0.7:
        value.update(new=taken) if isinstance(value, dict) else value.insert(rng.randrange(4), taken)
    return value


def test_any_change_to_any_file_reads_right_and_loses_no_comment():
    for rng in map(random.Random, range(300)):
        old = {"format": "x"} | {key: random_value(rng, 3) for key in "pq"}
        lines = dump(old).replace("a\n\n", "a").splitlines()
        text = "".join(
            f"{' ' * rng.randrange(3)}# A{n}.\n" * (rng.random() < 0.3) + f"{line}  # B{n}.\n"
            for n, line in enumerate(lines)
        )
        old = new = parse(text, Path())
        for _ in range(rng.randint(1, 3)):
            new = new | {(key := rng.choice("pq")): mutated(rng, new[key])}
        saved = next(edits(text, old, new))
        assert parse(saved, Path()) == new
        assert sorted(re.findall(r"# [AB]\d+\.", saved)) == sorted(re.findall(r"# [AB]\d+\.", text))
