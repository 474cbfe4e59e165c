"""Switches, retarders, signals and bridges, judged by their pixels and their distance from the track."""

from dataclasses import replace

import numpy as np
import pytest

from gorka.model.track.compile.station import compile_station
from gorka.model.track.station import Hump
from gorka.recording.recording import CommandKind
from gorka.recording.state.playback import still
from gorka.scene.drawing.lines import Lines
from gorka.scene.picking import Pick
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.terrain import Terrain
from gorka.scene.track.hump_signals import _site
from gorka.scene.track.structures import structures
from gorka.scene.track.switches import machine_places
from support.track_plans import edge, node, station_spec


def parallel_tracks(*offsets_m, z_m=0, **more):
    """Return the nodes and edges of straight tracks along x, each with a joint at x = 0."""
    nodes, edges = [], []
    for i, y in enumerate(offsets_m):
        nodes += [node(f"m{i}", 0, y, z_m=z_m)]
        nodes += [node(f"{end}{i}", x, y, "boundary", z_m=z_m) for end, x in (("w", -100), ("e", 100))]
        edges += [edge(f"a{i}", f"w{i}", f"m{i}", **more), edge(f"b{i}", f"m{i}", f"e{i}", **more)]
    return nodes, edges


@pytest.fixture
def turnout(studio_of):
    """The toe is at the origin. Pass 0 goes straight on along x, and pass 1 turns left."""
    nodes = [node("S", 0, 0, "turnout", "in-straight in-left"), node("w", -80, 0, "boundary")]
    nodes += [node("e", 100, 0, "boundary"), node("n", 100, 9, "boundary")]
    edges = [edge("in", "w", "S"), edge("straight", "S", "e"), edge("left", "S", "n", (19, 0, 300))]
    return studio_of(still(compile_station(station_spec(nodes, edges))))


def blade_gaps_m(studio, before, after, share):
    """Return how far the right and the left blade stand from their stock rails, near the toe."""
    state, count = studio.state_at(0), 4
    thrown = {"switch_from": np.full(count, before), "switch_pass": np.full(count, after)}
    studio.look([0.5, 0, 0], 5, from_above=True)
    image = studio.draw(replace(state, **thrown, switch_share=np.full(count, share)))
    across = np.linspace(0.3, 0.9, 121)
    gaps = []
    for side in (-1, 1):
        bright = across[[studio.colour_at(image, (0.2, side * y, 0)).min() > 200 for y in across]]
        gaps.append(0.76 - bright.min())  # the gauge is 1520 mm
    return gaps


def test_the_open_blade_is_on_the_side_that_the_route_takes(turnout):
    right, left = blade_gaps_m(turnout, 0, 0, 1.0)
    assert right > 0.15
    assert abs(left) < 0.03
    right, left = blade_gaps_m(turnout, 0, 1, 1.0)
    assert left > 0.15
    assert abs(right) < 0.03


def test_both_blades_are_halfway_in_the_middle_of_a_throw(turnout):
    whole = max(blade_gaps_m(turnout, 0, 0, 1.0))
    assert blade_gaps_m(turnout, 0, 1, 0.5) == pytest.approx([whole / 2] * 2, abs=0.03)


def test_a_click_on_the_blades_finds_the_switch(turnout):
    turnout.look([10, 4, 0], 60)
    turnout.draw(turnout.state_at(0))
    assert turnout.scene.pick(*turnout.pixel((3, 0, 0))) == Pick("switch", 0)
    assert turnout.scene.pick(*turnout.pixel((15, 20, 0))) is None


def test_a_retarder_closes_and_turns_amber_when_ordered_and_can_be_clicked(studio, demo_recording):
    order = next(c for c in demo_recording.commands if c.order is CommandKind.STAGE and c.value > 0)
    station = demo_recording.station
    retarder = station.retarders[order.subject]
    xyz, heading = station.geometry.locate(np.array([retarder.edge]), np.array([retarder.start_m + 1.6]))
    left = np.array([-np.sin(heading[0]), np.cos(heading[0]), 0])
    studio.look(xyz[0], 7, from_above=True)

    def inner_beam(time_s):
        """Return the middle of the beam inside the left rail, as the lightest thing there, and its colour."""
        state = studio.state_at(time_s)
        image = studio.draw(replace(state, present=np.zeros_like(state.present)))
        across = np.linspace(0.2, 0.72, 53)
        colours = np.array([studio.colour_at(image, xyz[0] + y * left + [0, 0, 0.1]) for y in across])
        beam = colours.sum(axis=1) >= colours.sum(axis=1).max() - 3
        return across[beam].mean(), colours[beam][0]

    open_m, (red, _, blue) = inner_beam(order.time_s - 0.01)
    assert red < blue
    closed_m, (red, _, blue) = inner_beam(order.time_s + retarder.close_s / 4)
    assert red > blue + 40
    assert closed_m > open_m + 0.12
    assert studio.scene.pick(*studio.pixel(xyz[0])) == Pick("retarder", order.subject)


@pytest.mark.parametrize(("share", "lit"), [(1, "green"), (0.5, "yellow"), (0, "red")])
def test_the_hump_signal_shows_the_speed_that_is_ordered(studio, demo_recording, share, lit):
    station = demo_recording.station
    studio.look(station.node_xyz_m[station.humps[0].crests[0]] + [0, 0, 5], 25)
    state = studio.state_at(0)
    state = replace(state, present=np.zeros_like(state.present), pushing_ms=share * station.humps[0].speed_ms)
    red, green, blue = studio.draw(state).transpose(2, 0, 1)
    lamps = {
        "green": (green > 200) & (red < 60),
        "yellow": (red > 240) & (green > 190) & (blue < 90),
        "red": (red > 240) & (green < 100),
    }
    assert [name for name, pixels in lamps.items() if pixels.sum() > 20] == [lit]


def test_a_signal_between_tracks_hangs_over_its_own_from_a_mast_beyond_them():
    station = compile_station(station_spec(*parallel_tracks(0, 4.5, -4.5)))
    hump = Hump("1", (0,), (), (), (), frozenset({1}), 1.4)
    signal = _site(station, Clearance(Lines(station.geometry)), hump, 0)
    assert signal.foot[1] < -4.5 - 2.45  # the structure gauge, on the right
    assert abs(signal.lamp(2)[1]) < 2
    assert signal.lamp(2)[2] > 6.4


def test_a_point_machine_takes_the_side_that_has_no_track():
    clearance = Clearance(Lines(compile_station(station_spec(*parallel_tracks(0, 2.5, 5))).geometry))
    toes = np.array([[0, 0, 0], [0, 2.5, 0], [0, 5, 0]])
    places, heading = machine_places(toes, np.zeros(3), clearance, 1.52)
    assert places[:, 1].tolist() == [0, 5]
    assert np.cos(heading) == pytest.approx([-1, 1])  # a machine stands to the left of its heading


def test_a_bridge_has_girders_only_outside_its_tracks_and_no_pier_on_the_line_below():
    nodes, edges = parallel_tracks(0, 5.3, z_m=7.5, structure="bridge")
    nodes += [node("s", 3, -90, "boundary"), node("n", 3, 90, "boundary")]
    lines = Lines(compile_station(station_spec(nodes, [*edges, edge("below", "s", "n")])).geometry)
    on_bridge = np.arange(5) < 4
    x, y, z = structures(
        lines, Terrain(lines, on_bridge), Clearance(lines), on_bridge, np.zeros(len(lines.xyz), bool), 1.52
    ).points.T
    girders, piers = y[z > 7.5], x[z < 5]
    assert ((girders < -2.45) | (girders > 5.3 + 2.45)).all()
    assert girders.min() < 0 < girders.max()
    assert 2.2 < np.abs(piers - 3).min() < 12


def test_the_ground_carries_the_track_all_over_the_hump(demo_recording):
    geometry = demo_recording.station.geometry
    terrain = Terrain(Lines(geometry), np.zeros(len(geometry.length_m), bool))
    depth_m = geometry.xyz_m[:, 2] - terrain.height_m(geometry.xyz_m)
    assert np.ptp(geometry.xyz_m[:, 2]) > 2
    assert depth_m.min() > 0.25  # or it would cover the sleepers
    assert np.quantile(depth_m, 0.99) < 0.8  # the foot of the ballast; low walls carry the rest


def test_the_height_of_one_point_is_that_of_many(demo_recording):
    geometry = demo_recording.station.geometry
    terrain = Terrain(Lines(geometry), np.zeros(len(geometry.length_m), bool))
    random = np.random.default_rng(1)
    high = geometry.xyz_m[np.argsort(geometry.xyz_m[:, 2])[-200:]]
    points = np.r_[high + random.normal(0, 8, high.shape), random.normal(0, 1e5, (20, 3))]
    assert np.ptp(terrain.height_m(points)) > 1
    assert [*map(terrain.height_under_m, points)] == pytest.approx(terrain.height_m(points), abs=1e-6)
