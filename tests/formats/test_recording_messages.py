"""Messages in a recording: stored as data, kept apart from users' text, and refused when damaged."""

import json
import math
import shutil
import sqlite3
import zlib
from contextlib import closing
from dataclasses import replace
from functools import reduce
from pathlib import Path

import numpy as np
import pytest

import gorka
from gorka.formats.recording_file import read_recording, save_bookmarks, write_recording
from gorka.language import Translation
from gorka.model.messages import Message, Term
from gorka.model.texts import replace_texts
from gorka.model.track.compile.station import compile_station
from gorka.recording.recording import Recording
from support.stored_files import V1
from support.texts import as_data, texts_in

PARTS = [
    name for name in Recording.__annotations__ if name not in ("station", "moves", "switches", "bookmarks")
]


class Colour(Term):
    RED = "red"


@pytest.fixture(scope="module")
def shift():
    return read_recording(V1 / "shift.gorka")


def saved_and_opened(recording, folder):
    write_recording(recording, folder / "run.gorka")
    return read_recording(folder / "run.gorka")


def with_texts(recording, change):
    parts = {name: replace_texts(getattr(recording, name), change) for name in PARTS}
    return replace(recording, station=compile_station(replace_texts(recording.station.spec, change)), **parts)


def all_texts(recording):
    parts = [recording.station.spec, *(getattr(recording, name) for name in PARTS)]
    return list(map(as_data, texts_in(parts)))


def test_a_message_comes_back_from_every_place_that_holds_text(shift, tmp_path):
    marked = with_texts(shift, lambda text: Message(text, sense="a test"))
    texts = all_texts(marked)
    assert {text for text in texts if isinstance(text, str)} <= {"gorka-station", "left", "right"}  # literals
    assert len(texts) > 1000
    assert all_texts(saved_and_opened(marked, tmp_path)) == texts


def test_arguments_keep_their_types_and_their_nesting(shift, tmp_path):
    inner = Message("{:wagon|wagons} at {:.1f} km/h", np.int64(3), np.float64(4.25), sense="inner")
    title = Message("{!c}, {}, {}, {}, {}", inner, Colour.RED, math.inf, Path("a.csv"), "@0")
    again = saved_and_opened(replace(shift, title=title), tmp_path).title
    assert again == "3 wagons at 4.2 km/h, red, inf, a.csv, @0"
    assert as_data(again)[2:] == ((inner.id, "inner", 3, 4.25), ("red", ""), math.inf, "a.csv", "@0")
    assert [type(each) for each in again.args[0].args] == [int, float]


def test_equal_numbers_that_are_written_differently_stay_apart(shift, tmp_path):
    inputs = {"all": [Message("{}", number) for number in (1, 1.0, True, 0.0, -0.0)]}
    assert saved_and_opened(replace(shift, inputs=inputs), tmp_path).inputs == inputs


@pytest.mark.parametrize("text", ["@0", "@@0", "@", "@99999", '["{}", "", 1]', "Track {}"])
def test_a_users_text_that_looks_like_the_encoding_stays_text(shift, tmp_path, text):
    event = replace(shift.events[0], text=text, train=text)
    changed = {"events": (event,), "inputs": {text: [text]}, "bookmarks": ((1.0, text),)}
    again = saved_and_opened(replace(shift, title=Message("Hump"), **changed), tmp_path)
    assert list(map(as_data, texts_in([getattr(again, name) for name in changed]))) == [text] * 5


def test_a_message_that_a_reader_would_refuse_is_kept_in_english(shift, tmp_path):
    for title in (Message("{:*>200}", 1), reduce(lambda text, _: text + "b", range(2000), Message("a"))):
        assert saved_and_opened(replace(shift, title=title), tmp_path).title == title


def test_a_count_in_a_template_that_has_no_translation_is_shown_in_english():
    said = [Translation("ru").say(Message("{:yak|yaks}", count)) for count in (1, 5, 21)]
    assert said == ["1 yak", "5 yaks", "21 yaks"]


@pytest.mark.parametrize(
    "rows",
    [
        [],
        {"a": 1, "b": [2]},
        [["{} {}", "", 1]],
        [["{", "", 1]],
        [["{0.real}", "", 1]],
        [["{!x}", "", "a"]],
        [["{:.1f}", "", "a"]],
        [["{}", "", [1]]],
        [["a", 5]],
        [[5, ""]],
        [["{}", "", "@0"]],
        [["{:99999999999}", "", 1]],
        [["{:.999999999f}", "", 1.0]],
        [["{0}" * 100_000, "", "a" * 100_000]],
        [["ab", ""], *(["{0}{0}", "", f"@{n}"] for n in range(45))],
        [["", ""], *(["{0}{0}", "", f"@{n}"] for n in range(45))],
        [["\\", ""], *(["{!r}", "", f"@{n}"] for n in range(45))],
        [["a", ""], *(["{}", "", f"@{n}"] for n in range(5000))],
        [["a" * 400_000, ""], *(["{}", "", "@0"] for _ in range(50_000))],
    ],
    ids=lambda rows: str(rows)[:40],
)
def test_a_damaged_or_hostile_table_is_refused(shift, tmp_path, rows):
    write_recording(replace(shift, title=Message("Hump")), path := tmp_path / "run.gorka")
    with closing(sqlite3.connect(path)) as base, base:
        blob = zlib.compress(json.dumps(rows).encode())
        base.execute("UPDATE parts SET json = ? WHERE name = 'messages'", (blob,))
    with pytest.raises(gorka.InputError, match=r"run\.gorka: the recording is damaged"):
        read_recording(path)


def test_bookmarks_saved_into_format_1_leave_it_as_it_was(shift, tmp_path):
    path = Path(shutil.copy(V1 / "shift.gorka", tmp_path))
    save_bookmarks(path, [(5.0, "@0"), (9.0, Message("Hump"))])
    again = read_recording(path)
    assert ([as_data(note) for _, note in again.bookmarks], all_texts(again)) == (
        ["@0", "Hump"],
        all_texts(shift),
    )
    with closing(sqlite3.connect(path)) as base:
        assert base.execute("PRAGMA user_version").fetchone() == (1,)
