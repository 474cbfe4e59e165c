"""Machines' motions against W7 of the physics notes, and stowage against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

from gorka.model.stock.cargo import cargo_named
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.stowage import Room, beyond_gauge_m
from gorka.model.stock.vehicle import Kind
from gorka.recording.handling import CargoMover, MoverKind
from gorka.recording.state.machinery import Machinery
from gorka.sim.cargo.log import UP, CargoLog, Drive


def crane(speeds_ms):
    log = CargoLog()
    return log, Drive(log, CargoMover("Crane", MoverKind.HOOK, 0, (0, 0, 0), 1e4), speeds_ms, 1.5)


def test_a_lift_of_2_9_m_at_0_17_ms_takes_18_56_s():
    assert crane([1, 1, 0.17])[1].move(0, UP, 2.9) == pytest.approx(18.56, abs=0.005)


@pytest.mark.parametrize(
    ("steps_s", "printed_s"),
    [((13, 11, 18, 25, 19, 11, 12, 18, 25, 5), 110), ((10, 10, 21, 35, 17, 8, 11, 21, 35, 5), 122)],
)
def test_a_gantrys_cycle_is_its_steps_less_the_traverses_that_overlap_its_travel(steps_s, printed_s):
    sling_s, hoist_s, traverse_s, travel_s, lower_s, unsling_s, clear_s, _, _, last_s = steps_s
    _, drive = crane([1, 1, 1])
    top_m = hoist_s - 1.5
    floor_m = top_m - (lower_s - 1.5)
    there_s = drive.fly(sling_s, (travel_s - 1.5, traverse_s - 1.5, floor_m), top_m)
    clear_m = floor_m + clear_s - 1.5
    cycle_s = drive.fly(there_s + unsling_s, (0, 0, clear_m - (last_s - 1.5)), clear_m)
    assert cycle_s == pytest.approx(sum(steps_s) - 2 * traverse_s)
    assert cycle_s == pytest.approx(printed_s, rel=0.101)


@pytest.mark.parametrize("distance_m", [0.1, 0.75, 12])
def test_a_recorded_stroke_keeps_to_its_speed_and_its_acceleration(distance_m):
    log, drive = crane([0.5, 1, 1])
    end_s, machinery = drive.move(2.0, 0, distance_m), Machinery(log.finish())
    times_s = np.arange(0, end_s + 1, 0.01)
    along_m = np.array([machinery.point_m(0, time_s)[0] for time_s in times_s])
    assert (along_m[199], along_m[-1]) == (0, distance_m)
    assert np.diff(along_m).max() / 0.01 == pytest.approx(min(0.5, math.sqrt(distance_m / 3)), rel=0.02)
    assert np.abs(np.diff(along_m, 2)).max() / 0.01**2 == pytest.approx(0.5 / 1.5)


@pytest.mark.parametrize("length_m", [10, 25])
def test_a_heap_of_a_mass_has_that_volume_at_its_angle_of_repose(length_m):
    granite, room = cargo_named("granite"), Room(length_m, 10, 5)
    height_m = room.heap_height_m(granite, 70e3)
    x_m, y_m = np.meshgrid(np.arange(-15, 15, 0.02), np.arange(-6, 6, 0.02))
    from_ridge_m = np.hypot(np.maximum(np.abs(x_m) - (length_m - 10) / 2, 0), y_m)
    surface_m = np.maximum(height_m - from_ridge_m * math.tan(math.radians(38)), 0)
    assert surface_m.sum() * 0.02**2 == pytest.approx(70 / 1.4, rel=1e-3)
    assert room.pressure_pa(granite, 70e3, 0, walled=False) == pytest.approx(1400 * 9.81 * height_m)


def test_pieces_lie_within_their_room_and_apart():
    paper, room = cargo_named("paper"), Room(5, 2.5, 3.1)
    places_m = np.array([room.place_m(paper, piece) for piece in range(4 * 2 * 2)])
    assert (np.abs(places_m[:, :2]) <= [2.5 - 0.6, 1.25 - 0.5]).all()
    apart = (np.abs(places_m[:, None] - places_m) >= np.array(paper.size_m) - 1e-9).any(-1)
    assert apart.sum() == 16 * 15
    assert room.pressure_pa(paper, 3 * 1400, 3, walled=False) == pytest.approx(2 * 1400 * 9.81 / 1.2)


@pytest.mark.parametrize(
    ("width_m", "height_m", "gauge_m", "beyond_m"),
    [(3.25, 2.0, 1.52, 0), (3.45, 2.0, 1.52, 0.1), (3.25, 2.0, 1.435, 0.05), (1.0, 4.19, 1.52, 0.2)],
)
def test_a_load_is_out_of_gauge_by_what_stands_beyond_the_outline(width_m, height_m, gauge_m, beyond_m):
    flat = replace(wagon(Kind.FLAT, "1"), cargo_kg=1e4, cargo_width_m=width_m, cargo_height_m=height_m)
    assert beyond_gauge_m(flat, cargo_named("steel"), 1, gauge_m) == pytest.approx(beyond_m, abs=1e-9)
