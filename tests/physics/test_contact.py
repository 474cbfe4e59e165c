"""Coupling, parting, and the ends of the track."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gorka.model.stock.catalogue import locomotive
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.physics.world import Coupled, Parted, Struck
from support.worlds import gondola, inertia_kg, line, play, put, world_on

LINE = line(20_000, edges=40)
LENGTH_M = 13.92
masses = st.integers(20, 100)


@given(masses, masses, st.floats(0.2, 90), st.floats(-40, 0.1), st.floats(0.06, 9), st.booleans())
def test_a_coupling_keeps_momentum_loses_energy_and_is_never_skipped(a_t, b_t, a_ms, b_ms, gap_m, opposed):
    world = world_on(LINE, [gondola(a_t), gondola(b_t)])
    put(world, [0], 9998, a_ms)
    if opposed:  # the same wagon in the same spot, but described from the other end of the line
        put(world, [1], 20_000 - 9998 - gap_m, -b_ms, range(79, 0, -2))
    else:
        put(world, [1], 9998 + gap_m + LENGTH_M, b_ms)
    [met] = [h for h in play(world, gap_m / (a_ms - b_ms) + 0.2) if isinstance(h, Coupled)]
    a, b, speed = inertia_kg(a_t), inertia_kg(b_t), world.speed_ms(0)
    assert met.closing_ms == pytest.approx(a_ms - b_ms)
    assert (a + b) * speed == pytest.approx(a * a_ms + b * b_ms, abs=1e-3)
    assert (a + b) * speed**2 <= a * a_ms**2 + b * b_ms**2
    assert world.speed_ms(1) == (-speed if opposed else speed)
    assert 0 <= world.bodies.chain(world.body_of(0)).length_m - 2 * LENGTH_M + 1e-9 <= 0.05 + 1e-9


def test_three_wagons_that_meet_in_one_quantum_all_couple():
    world = world_on(LINE, [gondola(50)] * 3)
    for number, (front_m, speed_ms) in enumerate([(480, 3), (485 + LENGTH_M, 0), (490 + 2 * LENGTH_M, -3)]):
        put(world, [number], front_m, speed_ms)
    assert sum(isinstance(event, Coupled) for event in play(world, 5)) == 2
    assert world.speed_ms(1) == pytest.approx(0, abs=1e-9)


def test_wagons_at_rest_nearer_than_e_min_do_not_couple():
    world = world_on(LINE, [gondola(50)] * 2, resistance=0.002)
    put(world, [0], 100)
    put(world, [1], 100.02 + LENGTH_M)
    assert play(world, 5) == []
    assert world.body_of(0) != world.body_of(1)


def test_a_buffer_stop_ends_the_run_at_any_speed():
    world = world_on(line(300), [gondola(50)])
    put(world, [0], 100, 60)
    [struck] = [event for event in play(world, 10) if isinstance(event, Struck)]
    assert (struck.speed_ms, world.speed_ms(0)) == (60, 0)
    assert world.travelled_m[0] == pytest.approx(200)


def test_a_loose_wagon_stays_with_its_engine_up_hill_and_parts_when_it_is_over_the_crest():
    nodes = [
        {"id": "foot", "kind": "buffer_stop", "x_m": 0, "y_m": 0},
        {"id": "crest", "x_m": 300, "y_m": 0, "z_m": 6},
        {"id": "end", "kind": "buffer_stop", "x_m": 600, "y_m": 0},
    ]
    edges = [{"id": "up", "start": "foot", "end": "crest"}, {"id": "down", "start": "crest", "end": "end"}]
    station = compile_station(StationSpec(name="hill", nodes=nodes, edges=edges))
    world = world_on(station, [gondola(80), locomotive("ChME3", "engine")])
    put(world, [0, 1], 200)
    world.drive(1, 1.4)
    play(world, 30)
    world.uncouple(0)
    while not any(isinstance(event, Parted) for event in world.run(200)):
        assert world.time_s < 200
    # With no resistance, the balance point of an even hill is the wagon's centre on the crest.
    assert 200 + world.travelled_m[0] - LENGTH_M / 2 == pytest.approx(300, abs=3.5)
