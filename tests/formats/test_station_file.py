"""Station files as a person edits them."""

import re
from pathlib import Path

import numpy as np
import pytest

from gorka.formats.scenario.file import read_scenario
from gorka.formats.station_file import load_station, save_station
from gorka.model.errors import InputError
from gorka.model.track.compile.station import compile_station
from gorka.resources import SCENARIOS, STATION_MODELS
from support.folders import DOCS
from support.track_plans import ladder_hump

DOC = DOCS / "stations.md"
FULL, SHORT = (
    next(text for text in re.findall(r"```yaml\n(.*?)```", DOC.read_text("utf-8"), re.S) if name in text)
    for name in ("format: gorka-station", "format: gorka-yard")
)


def load(folder, text, encoding="utf-8"):
    (folder / "yard.yaml").write_bytes(text.encode(encoding))
    return load_station(folder / "yard.yaml")


def test_the_documented_station_is_as_described(tmp_path):
    station = load(tmp_path, FULL)
    (hump,) = station.humps
    assert [track.name for track in hump.bowl_tracks] == ["1", "2"]
    assert len(hump.retarders) == 3
    # Level for 6 m, then 30 m at 40 per mille and 24 m at 12.
    z = station.route_path(hump.bowl_tracks[1]).locate(60.0)[0][2]
    assert z == pytest.approx(2.5 - 1.2 - 0.288, abs=1e-3)


def test_the_documented_short_description_generates_its_yard(tmp_path):
    assert len(load(tmp_path, SHORT).humps[0].bowl_tracks) == 12


def test_a_saved_station_loads_as_it_was(tmp_path):
    spec = ladder_hump(4).model_copy(update={"name": "Сортировочная: №1", "assumptions": ["no", "010"]})
    save_station(spec, tmp_path / "yard.yaml")
    station = load_station(tmp_path / "yard.yaml")
    assert station.spec == spec
    assert np.array_equal(station.geometry.xyz_m, compile_station(spec).geometry.xyz_m)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_saved_on_windows_is_the_same_station(tmp_path, encoding):
    text = FULL.replace("Two tracks", "Сортировочная станция")
    assert load(tmp_path, text.replace("\n", "\r\n"), encoding).spec == load(tmp_path, text).spec


def test_a_code_page_that_was_guessed_is_named_by_a_run_on_the_station(tmp_path):
    text = (STATION_MODELS / "district.yaml").read_text().replace("District station", "Участковая станция")
    assert load(tmp_path, text).warnings == ()
    load(tmp_path, text, "cp1251")
    scenario = (
        (SCENARIOS / "worked-example.yaml").read_text().replace("station: district", "station: yard.yaml")
    )
    (tmp_path / "shift.yaml").write_text(scenario)
    assert (
        "yard.yaml: The encoding is taken to be Windows-1251"
        in read_scenario(tmp_path / "shift.yaml").warnings[0]
    )


@pytest.mark.parametrize(
    ("text", "old", "new", "value", "remedy"),
    [
        (FULL, "version: 1", "version: 2", "version 2", "Update Gorka"),
        (FULL, "gauge_mm: 1520", "gauge: 1520", "'gauge'", "gauge_mm"),
        (FULL, "gauge_mm: 1520", "gauge_mm: 1520 mm", "'1520 mm'", "no unit"),
        (FULL, "gauge_mm: 1520", "gauge_mm: 1.52", "1.52", "at least 300"),
        (FULL, "gauge_mm: 1520", "name: Again", "'name' is given twice", "Keep either"),
        (FULL, "gradient_permille: 40", "gradient_permille: .nan", "nan", "number"),
        (FULL, "gradient_permille: 40", "gradient_permille: 400", "400", "at most 100"),
        (FULL, "kind: turnout", "kind: switch", "'switch'", "turnout"),
        (FULL, "kind: turnout", "kind: diamond", "diamond", "correct kind or passes"),
        (FULL, "[descent, t2]", "[descent, lead]", "lead", "Choose from descent, t1, t2"),
        (FULL, "[descent, t2]", "[t1, t2]", "180°", "opposite sides"),
        (FULL, "gauge_mm: 1520", "gauge_mm:\xa01520", "gauge_mm", "no-break"),
        (FULL, "end: stop1", "end: stopp1", "'stopp1'", "'stop1'"),
        (FULL, "name: B2", "name: B1", "'B1'", "Rename"),
        (FULL, "at_m: 45", "at_m: 450", "'U1'", "Move or shorten"),
        (FULL, "approach: [lead]", "approach: [t1]", "'t1'", "running order"),
        (FULL, "edges: [t2]", "edges: [lead]", "'lead'", "Correct the edges"),
        (FULL, "[[800, 1.5]", "[[1800, 1.5]", "1800", "between 0 and 1000"),
        (FULL, "  speed_ms", "\tspeed_ms", "speed_ms", "spaces"),
        (SHORT, "groups: 2", "groups: 20", "20", "at most 8"),
        (SHORT, "groups: 2", "groups: two", "'two'", "whole number"),
    ],
    ids=lambda value: value[:20],
)
def test_a_wrong_edit_is_named_with_its_line_and_remedy(tmp_path, text, old, new, value, remedy):
    line = text[: text.index(old)].count("\n") + 1
    with pytest.raises(InputError) as caught:
        load(tmp_path, text.replace(old, new, 1))
    assert (Path(caught.value.file).name, caught.value.line) == ("yard.yaml", line)
    assert value in caught.value.problem
    assert remedy in caught.value.remedy


def test_a_file_cut_off_at_any_line_is_refused(tmp_path):
    save_station(ladder_hump(3), tmp_path / "whole.yaml")
    for text in ((tmp_path / "whole.yaml").read_text("utf-8"), FULL):
        lines = text.splitlines(keepends=True)
        for count in range(len(lines)):
            with pytest.raises(InputError):
                load(tmp_path, "".join(lines[:count]))


@pytest.mark.parametrize(
    ("text", "told"),
    [('<?xml version="1.0"?>\n<osm/>', "gorka import"), ("number,destination\n1,A\n", "a consist")],
)
def test_another_kind_of_file_is_recognised(tmp_path, text, told):
    with pytest.raises(InputError, match=told):
        load(tmp_path, text)


def test_an_unknown_name_lists_the_bundled_stations():
    with pytest.raises(InputError, match="hump-yard"):
        load_station("no-such-yard")
