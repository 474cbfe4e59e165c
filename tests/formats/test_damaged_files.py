"""Readers against damage and against files made to exhaust them."""

import gzip
import random
import shutil
import sqlite3
import zipfile
import zlib
from contextlib import closing

import numpy as np
import openpyxl
import pytest

import gorka
from gorka.formats.maps.read import read_map
from gorka.formats.recording_file import read_recording, write_recording
from gorka.formats.station_file import load_station
from support.mutations import mutated, samples
from support.stored_files import V1

HEAD = "format: gorka-station\nversion: 1\n"
ENTITIES = '<!DOCTYPE x [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;">]>'


def test_a_damaged_file_is_read_or_refused_with_a_message(tmp_path):
    draws = random.Random(0)
    for name, read in samples(tmp_path).items():
        read(tmp_path / name)
        data, path, refusals = (tmp_path / name).read_bytes(), tmp_path / f"damaged {name}", []
        for _ in range(25):
            path.write_bytes(mutated(data, draws))
            try:
                read(path)
            except gorka.InputError as error:
                refusals.append(error)
        assert refusals, name
        assert all(each.file and each.remedy and len(str(each)) < 1200 for each in refusals), name


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
            "aliases repeat",
        ),
        ("nodes: " + "[" * 100_000, "nest"),
        ("name: !!python/object/apply:os.getcwd []", "is not allowed"),
        ("name: a\nname: b", "given twice"),
        ("name: a\ngauge: 1520", "Did you mean 'gauge_mm'"),
    ],
    ids=["aliases", "nesting", "code", "repeated", "misspelt"],
)
def test_yaml_past_its_limits_is_refused(tmp_path, text, words):
    (path := tmp_path / "s.yaml").write_text(HEAD + text)
    with pytest.raises(gorka.InputError, match=words):
        load_station(path)


@pytest.mark.parametrize("name", ["08:30", "010", "NO", "1e3", "2025-03-01"])
def test_yaml_text_stays_as_it_is_written(tmp_path, name):
    (path := tmp_path / "s.yaml").write_text((V1 / "station.yaml").read_text().replace("Two tracks", name))
    assert load_station(path).name == name


def test_entities_and_compression_do_not_grow_a_map(tmp_path, monkeypatch):
    (path := tmp_path / "m.osm").write_text(f'<?xml version="1.0"?>{ENTITIES}<osm><node id="&b;"/></osm>')
    with pytest.raises(gorka.InputError, match="entit"):
        read_map(path)
    monkeypatch.setattr("gorka.formats.maps.read.MAX_BYTES", 2**20)
    path.write_bytes(gzip.compress(b"<osm>" + b" " * 2**21))
    with pytest.raises(gorka.InputError, match="unpacks to more than"):
        read_map(path)


@pytest.mark.parametrize(
    ("prefix", "words"), [(ENTITIES, "damaged"), (" " * 2**27, "unpacks")], ids=["entities", "size"]
)
def test_entities_and_compression_do_not_grow_a_workbook(tmp_path, prefix, words):
    book = openpyxl.Workbook()
    for row in (["number", "destination"], [60000015, "Port"]):
        book.active.append(row)
    book.save(sound := tmp_path / "sound.xlsx")
    with (
        zipfile.ZipFile(sound) as old,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, prefix.encode() * ("sheet1" in name) + old.read(name))
    assert len(gorka.consist(sound)["wagons"]) == 1
    with pytest.raises(gorka.InputError, match=words):
        gorka.consist(tmp_path / "b.xlsx")


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("UPDATE parts SET json = x'{bomb}' WHERE name = 'title'", "unpacks to over"),
        (
            "DROP TABLE moves; CREATE VIEW moves AS "
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i, i AS rowid FROM n",
            "damaged",
        ),
        ("CREATE TRIGGER t AFTER INSERT ON parts BEGIN DELETE FROM moves; END", "damaged"),
    ],
    ids=["compression", "view", "trigger"],
)
def test_a_recording_runs_no_code_of_its_own_and_does_not_grow(tmp_path, script, words):
    path = shutil.copy(V1 / "humping.gorka", tmp_path)
    with closing(sqlite3.connect(path)) as base:
        base.executescript(script.format(bomb=zlib.compress(bytes(10**8)).hex() if "{" in script else ""))
    with pytest.raises(gorka.InputError, match=words):
        read_recording(path)


@pytest.mark.parametrize(
    "change", [lambda n: n + 1, lambda n: n[1:], lambda n: n + np.r_[99, -99, 0 * n[2:]]]
)
def test_lengths_that_do_not_part_the_moves_are_refused(tmp_path, change):
    write_recording(read_recording(V1 / "humping.gorka"), path := tmp_path / "run.gorka")
    with closing(sqlite3.connect(path)) as base, base:
        (blob,) = base.execute("SELECT lengths FROM moves").fetchone()
        lengths = np.frombuffer(zlib.decompress(blob), np.uint8).reshape(8, -1).T.copy().view("<i8").ravel()
        data = change(lengths).view(np.uint8).reshape(-1, 8).T.tobytes()
        base.execute("UPDATE moves SET lengths = ?", (zlib.compress(data),))
    with pytest.raises(gorka.InputError, match="damaged"):
        read_recording(path)
