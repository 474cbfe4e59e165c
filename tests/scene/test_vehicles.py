from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest

from gorka.model.stock.vehicle import Kind
from gorka.recording.recording import CutStatus
from gorka.scene.picking import Pick
from gorka.scene.vehicles.bodies import body
from gorka.scene.vehicles.shapes import shape_of

UP = np.array([0, 0, 1.0])


def alone(state, vehicle=None):
    """Return the state with one vehicle or none, and no labels of cuts."""
    present = np.arange(len(state.present)) == vehicle
    return replace(state, present=present, cut_status=(CutStatus.WAITING,) * len(state.cut_status))


@pytest.mark.parametrize(("time_s", "range_m"), [(10, 30), (90, 30), (90, 70)])
def test_a_wagon_is_drawn_where_the_recording_puts_it(studio, demo_recording, time_s, range_m):
    vehicle, state = demo_recording.cuts[0].vehicles[0], studio.state_at(time_s)
    one, two = state.pivots_m[vehicle]
    middle, way = (one + two) / 2, (one - two) / np.linalg.norm(one - two)
    studio.look(middle + np.array([2, 1, 0]), range_m, from_above=True)
    rows, columns = np.nonzero(studio.depths(alone(state, vehicle)) < studio.depths(alone(state)))
    drawn = np.c_[columns, 359 - rows] + 0.5

    half_m = demo_recording.vehicles[vehicle].length_m / 2
    centre, ahead, beside = (studio.pixel(middle + UP + step) for step in (0, way, np.cross(UP, way)))
    along_m, across_m = np.linalg.solve(np.c_[ahead - centre, beside - centre], (drawn - centre).T)
    assert [along_m.min(), along_m.max()] == pytest.approx([-half_m, half_m], abs=0.6)
    assert [across_m.min(), across_m.max()] == pytest.approx([-1.6, 1.6], abs=0.4)


@pytest.mark.parametrize(("kind", "fine"), list(product(Kind, (False, True))))
def test_a_body_keeps_within_its_length_and_the_loading_gauge(demo_recording, kind, fine):
    vehicle = replace(demo_recording.vehicles[0], kind=kind, length_m=17.0, containers=0)
    points = body(shape_of(vehicle), fine).points
    assert 7.5 < points[:, 0].max() < 8.5 + 0.15  # coupler heads overlap a little
    assert -7.5 > points[:, 0].min() > -8.5 - 0.15
    assert np.abs(points[:, 1]).max() < 3.4 / 2  # gauge 1-T is 3.4 m wide and 5.3 m high
    assert 0 < points[:, 2].min() < points[:, 2].max() < 5.3


def test_every_kind_looks_different_whatever_its_paint(studio_of, demo_recording):
    vehicles = demo_recording.cuts[0].vehicles
    images = {}
    for kind in Kind:
        fleet = list(demo_recording.vehicles)
        fleet[vehicles[0]] = replace(fleet[vehicles[0]], kind=kind)
        studio = studio_of(replace(demo_recording, vehicles=tuple(fleet), cuts=()))
        state = studio.state_at(0)
        studio.look(state.pivots_m[vehicles[0]].mean(axis=0) + 2 * UP, 20)
        grey = studio.draw(alone(state, vehicles[0])).mean(axis=2)
        images[kind] = np.abs(np.diff(grey, axis=0)) > 6  # edges
    for one, other in combinations(Kind, 2):
        assert (images[one] != images[other]).sum() > 800, (one, other)


def test_a_click_finds_each_wagon_of_a_train_and_the_sky_finds_nothing(studio, demo_recording):
    state = studio.state_at(0)
    for vehicle in [vehicle for cut in demo_recording.cuts[:3] for vehicle in cut.vehicles]:
        middle = state.pivots_m[vehicle].mean(axis=0) + 1.4 * UP
        studio.look(middle + np.array([3, 2, 0]), 50)
        studio.draw(state)
        assert studio.scene.pick(*studio.pixel(middle)) == Pick("vehicle", vehicle)
    assert studio.scene.pick(320, 358) is None


def test_the_chosen_wagon_is_named_and_letting_go_restores_the_picture(studio, demo_recording):
    state, vehicle = studio.state_at(0), demo_recording.cuts[0].vehicles[0]
    studio.look(state.pivots_m[vehicle].mean(axis=0), 50)
    before = studio.draw(state)
    studio.scene.select(Pick("vehicle", vehicle), 0)
    assert (studio.draw(state) != before).any()
    assert demo_recording.vehicles[vehicle].number in dict(studio.scene.labels.placed)
    studio.scene.select(None)
    assert (studio.draw(state) == before).all()
