"""The formats of maps, and maps that are wrong."""

import gzip
import json
import subprocess
import sys

import numpy as np
import pytest

import gorka
from gorka.model.errors import InputError
from support.drawn_maps import Drawing, ladder_yard

NAMES = ["map.osm", "map.osm.pbf", "map.json", "map.geojson"]


def test_all_formats_give_the_same_station(tmp_path):
    drawing = ladder_yard(4).mark(0, "hump_yard").line(-500 + 30j, 500 + 30j, railway="tram")
    (first, summary), *others = (drawing.imported(tmp_path, name) for name in NAMES)
    assert summary["track_km"] == pytest.approx(ladder_yard(4).length_m / 1000, rel=0.001)
    assert (summary["switches"], summary["humps"][0]["bowl_tracks"]) == (3, 4)
    assert first.spec.assumptions == summary["assumptions"]
    for station, other in others:
        assert other == summary
        assert np.allclose(station.geometry.xyz_m, first.geometry.xyz_m, atol=0.02)


def test_the_format_is_told_from_the_content_and_may_be_compressed(tmp_path):
    data = Drawing().line(0, 1000).save(tmp_path / "map.geojson").read_bytes()
    (tmp_path / "download").write_bytes(gzip.compress(data))
    assert gorka.import_map(tmp_path / "download", tmp_path / "out.yaml")["track_km"] == 1


def test_untagged_lines_in_projected_coordinates(tmp_path):
    # On its central meridian, UTM shrinks lengths by 0.9996.
    line = {"type": "LineString", "coordinates": [[500_000, 5_600_000], [500_000, 5_609_996]]}
    (tmp_path / "map.geojson").write_text(json.dumps(line | {"crs": {"properties": {"name": "EPSG:32632"}}}))
    summary = gorka.import_map(tmp_path / "map.geojson", tmp_path / "out.yaml")
    assert summary["track_km"] == 10
    assert "all are taken for railway" in summary["assumptions"][0]


def test_a_way_is_cut_where_its_node_is_missing(tmp_path):
    path = Drawing().line(0, 100, 200, 300, 500).save(tmp_path / "map.osm")
    path.write_text("\n".join(row for row in path.read_text().split("\n") if 'node id="3"' not in row))
    summary = gorka.import_map(path, tmp_path / "out.yaml")
    assert summary["track_km"] == 0.3
    assert "lacks" in summary["warnings"][0]


def refusal(path, **options):
    """Return the message, having checked that an earlier station survives and nothing else appears."""
    output = path.parent / "out.yaml"
    output.write_text("earlier")
    before = set(path.parent.iterdir())
    with pytest.raises(InputError) as caught:
        gorka.import_map(path, output, force=True, **options)
    assert (output.read_text(), set(path.parent.iterdir())) == ("earlier", before)
    assert caught.value.remedy
    return str(caught.value)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("share", [0.3, 0.6, 0.98])
def test_a_cut_off_map(tmp_path, name, share):
    path = ladder_yard(4).save(tmp_path / name)
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * share)])
    message = refusal(path)
    assert name in message
    assert "cut off" in message


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (b" \n\n", "empty"),
        (b"number,destination\n1,A\n", "not a map"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "map"),
        (b"<html><body>Too many requests</body></html>", "<html>"),
        (b'{"name": "x"}', "neither GeoJSON"),
        (b'{"elements": [], "remark": "runtime error: timed out"}', "stopped early"),
        (b'{"elements": [{"type": "way", "nodes": [1, 2], "tags": {"railway": "rail"}}]}', "out geom"),
        (b'<osm>\n<node id="1" lat="north" lon="7"/></osm>', 'line 2: <node id="1" lat="north"'),
        (b'{"type": "LineString", "coordinates": [[500000, 5600000], [500000, 5600900]]}', "in degrees"),
        (b'{"type": "LineString", "coordinates": [[7, 50], [7, 50]]}', "no length"),
    ],
)
def test_a_file_that_is_no_map(tmp_path, content, told):
    if content is not None:
        (tmp_path / "map.osm").write_bytes(content)
    message = refusal(tmp_path / "map.osm")
    assert "map.osm" in message
    assert told in message


@pytest.mark.parametrize("name", NAMES)
def test_a_map_without_rails(tmp_path, name):
    assert "only railway=tram" in refusal(Drawing().line(0, 500, railway="tram").save(tmp_path / name))


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"crests": [Drawing().degrees(-500 + 200j)]}, "200 m from the nearest track"),
        ({"crests": [(37.0, 55.0)]}, "latitude, then the longitude"),
        ({"crests": [(155.0, 37.0)]}, "not a place"),
        ({"crests": [Drawing().degrees(600)]}, "no hump fits"),
        ({"bbox": (10, 10, 11, 11)}, "the tracks lie within 36.98"),
        ({"bbox": (38, 54, 36, 56)}, "not an area"),
    ],
)
def test_options_that_miss_the_yard(tmp_path, options, told):
    assert told in refusal(ladder_yard(4).save(tmp_path / "map.osm"), **options)


def test_the_command_takes_negative_degrees_and_ends_with_2_on_bad_input(tmp_path):
    path = ladder_yard(4, lat=-33.9, lon=-70.6).save(tmp_path / "map.osm")

    def command(crest, output):
        arguments = ["import", path, "-o", tmp_path / output, "--crest", crest, "--json"]
        return subprocess.run([sys.executable, "-m", "gorka", *arguments], capture_output=True, text=True)

    assert json.loads(command("-33.9,-70.6", "good.yaml").stdout)["humps"][0]["bowl_tracks"] == 4
    bad = command("-33.8,-70.6", "bad.yaml")
    assert (bad.returncode, bad.stdout, len(bad.stderr.splitlines())) == (2, "", 1)
    assert not (tmp_path / "bad.yaml").exists()
