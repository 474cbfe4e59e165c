"""The forces of wheels on rails, against statics and the published laws."""

import math

import numpy as np
import pytest

from gorka.model.stock.catalogue import locomotive
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.recording.state.motion import Motion
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.loading import Loading
from gorka.trackstress.mechanics.bed_kernel import ALONG, CONTACT, RAIL, WHEEL
from support.loaded_track import BENDING_NM2, RAILS_M, WELDED, G, loading_of, ore, running, straight
from support.worlds import line

WEIGHT_N, HEIGHT_M = 92e3 * G, (24 * 1.13 + 68 * 2.3) / 92


def rows_of(recording, time_s=0.0):
    return loading_of(recording).axles(time_s).rows


def eisenmann(kmh, delta=0.2):
    return 1 + 2 * delta * (kmh / 60 if kmh < 60 else 1 + (kmh - 60) / 140)


def test_a_standing_wagon_presses_with_its_weight_at_its_axles():
    axles = loading_of(running(straight(), [ore(), locomotive("2TE116", "L")], 60)).axles(0.0)
    assert axles.rows["vehicle"].tolist() == [1] * 6 + [0] * 4
    assert axles.rows["on_edge_m"][6:] == pytest.approx(53.04 + np.array([-5.25, -3.4, 3.4, 5.25]))
    assert axles.rows["vertical_n"] == pytest.approx(
        np.repeat([138e3 * G / 12, WEIGHT_N / 8], [12, 8]).reshape(-1, 2)
    )
    assert axles.readings[-1, 0, CONTACT] == pytest.approx(1077e6 * (WEIGHT_N / 8 / 115e3) ** (1 / 3), 0.001)


@pytest.mark.parametrize("darts", [(0, 2, 4), (5, 3, 1)])
def test_cargo_off_centre_balances_about_the_wheels(darts):
    wagon = ore(cargo_along_m=1.5, cargo_across_m=0.25)
    loading = loading_of(running(straight(), [wagon], 60, darts=darts))
    rows = loading.axles(0.0).rows
    loads_n = rows["vertical_n"]
    assert loads_n.sum() == pytest.approx(WEIGHT_N)
    assert loads_n.sum(axis=1) @ (rows["offset_m"] - 6.96) == pytest.approx(68e3 * G * 1.5)
    assert loads_n.sum(axis=0) @ [RAILS_M / 2, -RAILS_M / 2] == pytest.approx(68e3 * G * 0.25)
    along_m = 53.04 + 1.5 * 68 / 92
    track, metres, left_m, height_m = loading.position(0.0, 0)
    assert (track, metres) == (
        ("e2", pytest.approx(100 - along_m)) if darts[0] else ("e0", pytest.approx(along_m))
    )
    assert (left_m, height_m) == pytest.approx((0.25 * 68 / 92, HEIGHT_M))


@pytest.mark.parametrize(("kmh", "condition", "delta"), [(30, 70, 0.2), (60, 100, 0.1), (100, 40, 0.3)])
def test_speed_adds_eisenmanns_share(kmh, condition, delta):
    rows = rows_of(running(straight({"condition": condition}), [ore()], 60, kmh / 3.6))
    assert rows["vertical_n"] == pytest.approx(WEIGHT_N / 8 * eisenmann(kmh, delta))


def test_a_joint_gives_jenkinss_blow():
    station = straight({"tracks": ["e1"], "jointed": True, "condition": 100, "modulus_mpa": 50})
    assessment = Assessment(running(station, [ore()], 60, 10.0, 20))
    peak_n = dict(zip(assessment.bed.points.names, assessment.end.peak[:, WHEEL], strict=True))
    stiffness = 2 * 50e6 / (50e6 / (4 * BENDING_NM2)) ** 0.25
    blow_n = 0.004 * 10 * math.sqrt(stiffness * 995)
    assert peak_n["e1+38"] == pytest.approx(WEIGHT_N / 8 * eisenmann(36, 0.1) + blow_n, 1e-4)
    assert peak_n["e2+38"] == pytest.approx(WEIGHT_N / 8 * eisenmann(36), 1e-4)


def test_a_frog_strikes_one_rail(demo_recording):
    assessment = Assessment(demo_recording)
    points, passages = assessment.bed.points, assessment.passages
    frog = next(
        row for row in passages if points.locations[row["point"]].kind == "frog" and row["top_ms"] > 3
    )
    place, loading = points.locations[frog["point"]], Loading(assessment, Motion(demo_recording))
    rows = loading.axles(frog["start_s"]).rows
    (axle,) = rows[(rows["dart"] >> 1 == place.edge) & (abs(rows["on_edge_m"] - place.offset_m) < 0.1)]
    struck = place.sides.index(True) ^ (axle["dart"] & 1)
    others = rows[(rows["vehicle"] == axle["vehicle"]) & (rows["bogie"] == axle["bogie"])]["vertical_n"]
    gain_n = axle["vertical_n"] - others.min(axis=0)
    assert gain_n[struck] > 8e3 > 4 * gain_n[1 - struck]


@pytest.mark.parametrize(("darts", "outer"), [((0,), 1), ((1,), 0)])
@pytest.mark.parametrize("cant_mm", [0, 60])
def test_a_curve_loads_its_outer_rail(darts, outer, cant_mm):
    nodes = [
        {"id": i, "x_m": x, "y_m": y, "kind": "buffer_stop"} for i, x, y in (("a", 0, 0), ("b", 250, 250))
    ]
    edges = [{"id": "left", "start": "a", "end": "b", "via_m": [[250, 0, 200]]}]
    structure = [WELDED | {"cant_mm": cant_mm}]
    station = compile_station(StationSpec(name="curve", nodes=nodes, edges=edges, track_structure=structure))
    axles = loading_of(running(station, [ore()], 200, 10.0, darts=darts)).axles(0.0)
    rows, outward_n = axles.rows, 92e3 * (100 / 200 - G * cant_mm / 1e3 / RAILS_M) * eisenmann(36)
    loads_n = rows["vertical_n"].sum(axis=0)
    assert (loads_n[outer] - loads_n[1 - outer]) * RAILS_M / 2 == pytest.approx(outward_n * HEIGHT_M, 0.02)
    assert rows["lateral_n"].sum() * (1 - 2 * outer) == pytest.approx(outward_n, 0.02)
    leading = rows[1::2]
    assert abs(leading["lateral_n"][:, 1 - outer]) == pytest.approx(
        0.25 * leading["vertical_n"][:, 1 - outer]
    )
    assert axles.readings[1, outer, RAIL] > 1.3 * axles.readings[0, outer, RAIL]


def test_traction_is_the_engines_and_braking_is_shared():
    train, station = [locomotive("2TE116", "L"), ore(), ore("2")], line(300, -5, track_structure=[WELDED])
    rows = rows_of(running(station, train, 120, 5.0, gain_ms2=0.1), 0.5)
    assert 2 * rows["along_n"][8:] == pytest.approx(-322e3 * (0.1 + G * 0.005) / 6, 0.001)
    assert not rows["along_n"][:8].any()
    rows = rows_of(running(station, train, 120, 5.0, gain_ms2=-0.3), 0.5)
    assert 2 * rows["along_n"] == pytest.approx(rows["mass_kg"] * (0.3 - G * 0.005), 0.001)


def test_an_engine_that_kicks_brakes_alone():
    rows = rows_of(running(straight(), [ore(), locomotive("ChME3", "L")], 120, 5.0, gain_ms2=-0.4), 0.5)
    assert 2 * rows["along_n"][:6].sum() == pytest.approx(0.4 * rows["mass_kg"].sum(), 0.001)
    assert not rows["along_n"][6:].any()


def test_a_retarder_takes_the_whole_force_and_pitches_the_wagon_forward():
    retarder = {"name": "R", "position": "group", "edge": "e0", "at_m": 60, "length_m": 12}
    axles = loading_of(running(straight(retarders=[retarder]), [ore()], 60, 4.0, gain_ms2=-0.5)).axles(0.1)
    assert axles.readings[:, 0, ALONG] == pytest.approx([0, 0, 92e3 * 0.5 / 4, 92e3 * 0.5 / 4], 0.001)
    loads_n = axles.rows["vertical_n"] / eisenmann(3.95 * 3.6)
    assert (loads_n[2:].sum() - loads_n[:2].sum()) / 2 == pytest.approx(92e3 * 0.5 * HEIGHT_M / 8.65, 0.001)
