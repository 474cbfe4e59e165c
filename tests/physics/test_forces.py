"""Each force by itself, against its closed form."""

import math

import numpy as np
import pytest

from gorka.model.stock.catalogue import locomotive
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.physics.resistance import Weather, draw_resistance
from gorka.physics.step_kernel import set_stage
from gorka.physics.world import Started, Stopped, Struck
from support.worlds import G, gondola, inertia_kg, line, play, put, world_on

RETARDER = {"name": "r", "position": "upper", "edge": "e1", "at_m": 50, "energy_height_m": 1.2}


def lost_height_m(world, mass_t, from_ms):
    return inertia_kg(mass_t) * (from_ms**2 - world.speed_ms(0) ** 2) / (2 * G * mass_t * 1000)


@pytest.mark.parametrize(("stage", "height_m"), [(0, 0), (2, 0.6), (4, 1.2)])
def test_a_retarder_takes_its_share_of_the_rated_energy_height(stage, height_m):
    world = world_on(line(600, retarders=[RETARDER]), [gondola(90)])
    put(world, [0], 200, 7)
    set_stage(world.yard, 0, stage)
    play(world, 25)
    assert lost_height_m(world, 90, 7) == pytest.approx(height_m, abs=0.015)


def test_a_retarder_closes_and_releases_in_its_own_times():
    world = world_on(line(600, retarders=[RETARDER | {"close_s": 0.8, "release_s": 1.2}]), [gondola(90)])
    pressures = []
    for stage, until_s in [(4, 0.4), (4, 0.8), (0, 1.4), (0, 2.0)]:
        set_stage(world.yard, 0, stage)
        play(world, until_s)
        pressures.append(world.yard.retarders["pressure"][0])
    assert pressures == pytest.approx([0.5, 1, 0.5, 0], abs=1e-9)


def test_a_wagon_stops_on_a_rise_and_rolls_back():
    world = world_on(line(falling_permille=-10), [gondola(80)], resistance=0.002)
    put(world, [0], 1500, 3)
    gravity = G * 80_000 / inertia_kg(80)
    stop_s = 3 / (gravity * 0.012)
    assert play(world, stop_s + 20) == [Stopped(0), Started(0, False)]
    assert world.speed_ms(0) == pytest.approx(-gravity * 0.008 * 20, rel=0.01)


def test_a_wagon_stays_where_the_rise_is_gentler_than_its_resistance():
    world = world_on(line(falling_permille=-1), [gondola(80)], resistance=0.002)
    put(world, [0], 1500, 1)
    assert play(world, 200) == [Stopped(0)]
    assert world.at_rest


def test_skates_hold_a_wagon_in_one_direction_until_they_are_taken_away():
    world = world_on(line(falling_permille=10), [gondola(80)])
    put(world, [0], 1500)
    world.secure(0, 1, 0)
    assert play(world, 10) == []
    world.secure(0, 0, 1)
    assert play(world, 11) == [Started(0, True)]


def fork(turn_deg):
    turn = math.radians(turn_deg)
    nodes = [
        {"id": "a", "kind": "buffer_stop", "x_m": 0, "y_m": 0},
        {"id": "s", "kind": "turnout", "x_m": 100, "y_m": 0, "passes": [["in", "on"], ["in", "off"]]},
        {"id": "b", "kind": "buffer_stop", "x_m": 500, "y_m": 0},
        {"id": "c", "kind": "buffer_stop", "x_m": 150 + 300 * math.cos(turn), "y_m": 300 * math.sin(turn)},
    ]
    edges = [
        {"id": "in", "start": "a", "end": "s"},
        {"id": "on", "start": "s", "end": "b"},
        {"id": "off", "start": "s", "end": "c", "via_m": [[150, 0, 200]]},
    ]
    return compile_station(StationSpec(name="fork", nodes=nodes, edges=edges))


@pytest.mark.parametrize(("way", "turn_deg"), [(0, 0), (1, 20)])
def test_switches_and_curves_take_the_height_of_the_hump_formula(way, turn_deg):
    world = world_on(fork(20), [gondola(80)])
    world.connect(1, way)
    put(world, [0], 50, 5, [0])
    play(world, 50)
    mean_ms = (5 + world.speed_ms(0)) / 2
    assert lost_height_m(world, 80, 5) == pytest.approx(
        (0.56 + 0.23 * turn_deg) * mean_ms**2 / 1000, rel=0.01
    )


def test_a_switch_that_is_being_thrown_cannot_be_passed():
    world = world_on(fork(20), [gondola(80)])
    world.connect(1, None)
    put(world, [0], 50, 5, [0])
    assert [h.node for h in play(world, 20) if isinstance(h, Struck)] == [1]


def test_an_engine_pushes_a_heavy_train_with_its_rated_power_and_brakes_it_to_a_stop():
    world = world_on(line(9000), [gondola(90)] * 50 + [locomotive("ChME3", "engine")])
    put(world, list(range(51)), 1000)
    world.drive(50, 20)
    play(world, 200)
    before_ms = world.speed_ms(50)
    play(world, 201)
    speed_ms = (before_ms + world.speed_ms(50)) / 2
    pull_n = 23e3 * G * 11.4 / 3.6 / speed_ms  # 23 tf at 11.4 km/h
    inertia = 50 * inertia_kg(90) + 123e3
    assert world.speed_ms(50) - before_ms == pytest.approx((pull_n - 0.0024 * 123e3 * G) / inertia, rel=0.02)
    world.drive(50, 0)
    assert Stopped(0) in play(world, 700)


def test_resistances_are_drawn_with_the_mean_and_scatter_of_the_weight_class():
    random = np.random.default_rng(0)
    drawn = 1000 * np.array([draw_resistance(25e3, random) for _ in range(5000)])
    assert (drawn.mean(), drawn.std()) == pytest.approx((1.75, 0.67), rel=0.04)


def test_frost_acts_on_light_wagons_most_and_not_in_a_thaw():
    assert Weather(-30).frost(22e3) > Weather(-30).frost(85e3) > Weather(5).frost(22e3) == 0


@pytest.mark.parametrize("falling_permille", [-4, 0, 4])
def test_a_driver_stops_a_heavy_train_at_his_goal_with_the_wagons_brakes(falling_permille):
    world = world_on(line(9000, falling_permille), [gondola(90)] * 40 + [locomotive("2TE116", "engine")])
    put(world, list(range(41)), 1000, 11)
    world.connect_brakes(range(40), True)
    world.aim(40, 800, 0, 0.15)
    world.drive(40, 11)
    play(world, 300)
    assert (world.speed_ms(40), world.travelled_m[40]) == (0, pytest.approx(800, abs=0.5))


def test_a_coasting_wagon_moves_alike_however_often_the_run_is_paused():
    worlds = [world_on(line(falling_permille=1), [gondola(80)], 0.002) for _ in range(2)]
    for world, pauses in zip(worlds, (1, 137), strict=True):
        put(world, [0], 900, 3)
        for until_s in np.linspace(0, 200, pauses + 1)[1:]:
            play(world, until_s)
    slowing_ms2 = G * 0.001 * 80_000 / inertia_kg(80)
    assert worlds[0].travelled_m[0] == pytest.approx(3 * 200 - slowing_ms2 * 200**2 / 2, rel=1e-4)
    assert worlds[0].travelled_m[0] == worlds[1].travelled_m[0]


def test_a_standing_wagon_is_recorded_at_rest_until_it_is_struck():
    world = world_on(line(), [gondola(80), gondola(80, "2")], 0.0001)
    put(world, [0], 300)
    put(world, [1], 100, 8.1)
    play(world, 60)
    standing = world.bodies.samples_by_leg()[0]
    assert standing["quanta"][-1] - standing["quanta"][-2] == 1
    assert standing["place_m"][-2] == standing["place_m"][0]
