"""What is seen from close by: numbers, wheels, skates and crews."""

from dataclasses import replace

import numpy as np
import pytest

from gorka.model.stock.vehicle import Kind
from gorka.recording.recording import CommandKind
from gorka.recording.state.playback import Playback
from gorka.scene.drawing.view import View
from gorka.scene.drawing.visibility import Visibility
from gorka.scene.track.skates import LaidSkates
from gorka.scene.vehicles.crews import CrewWalks

UP = np.array([0, 0, 1.0])


def frame_of(state, vehicle):
    """Return the middle of a vehicle, and the ways ahead and to the left."""
    one, two = state.pivots_m[vehicle]
    way = (one - two) / np.linalg.norm(one - two)
    return (one + two) / 2, way, np.cross(UP, way)


def from_beside(studio, xyz, range_m, side=1):
    """The follow camera looks 0.55 rad left of the yard's axis, and a drag over the height turns 2.6 rad."""
    studio.look(xyz, range_m)
    studio.camera.orbit((0.55 - side * np.pi / 2) * 360 / 2.6, 25)


def pixels_of(image, colour):
    """Count those of a strong hue, in any light."""
    likeness = image @ colour / np.linalg.norm(colour) / np.maximum(np.linalg.norm(image, axis=2), 1)
    return int(((likeness > 0.995) & (image[..., 0] > 140)).sum())


@pytest.mark.parametrize("side", [1, -1])
def test_a_number_reads_from_left_to_right_on_both_sides(studio_of, demo_recording, side):
    wagon, vehicles = demo_recording.cuts[0].vehicles[0], list(demo_recording.vehicles)
    vehicles[wagon] = replace(vehicles[wagon], number="ШШШШ....", kind=Kind.COACH)
    studio = studio_of(replace(demo_recording, vehicles=tuple(vehicles)))
    state = studio.state_at(0)
    from_beside(studio, frame_of(state, wagon)[0] + 1.62 * UP, 7, side)
    white = studio.draw(state)[160:215].min(axis=2) > 170
    assert white[:, 200:320].sum() > 4 * white[:, 320:440].sum() > 200


def test_a_wheel_looks_the_same_only_after_a_whole_turn(studio, demo_recording):
    state = studio.state_at(0)
    from_beside(studio, state.pivots_m[demo_recording.cuts[0].vehicles[0], 0] + 0.5 * UP, 5)
    start, quarter, whole = (
        studio.draw(replace(state, travelled_m=state.travelled_m + turns * np.pi * 0.95))
        for turns in (0, 0.25, 1)
    )
    assert (
        (np.abs(start - whole).max(axis=2) > 30).sum()
        < 20
        < 200
        < (np.abs(start - quarter).max(axis=2) > 30).sum()
    )


def test_each_securing_skate_lies_on_a_rail_under_a_wheel_and_faces_the_way_it_holds(shift_recording):
    laid, state_at = LaidSkates(shift_recording), Playback(shift_recording).state_at
    orders = [c for c in shift_recording.commands if c.order is CommandKind.SECURE]
    last = {(c.subject, c.time_s): c for c in orders}.values()
    assert {np.sign(order.value) for order in last} == {-1, 0, 1}
    for order in last:
        state, wagon = state_at(order.time_s), shift_recording.vehicles[order.subject]
        if not order.value:
            assert order.subject not in laid.secured(order.time_s)
            continue
        (xyz, heading), (middle, way, left) = (
            laid.under(state, order.subject)[-1],
            frame_of(state, order.subject),
        )
        assert len(xyz) == abs(order.value)
        assert np.abs((xyz - middle) @ left) == pytest.approx(0.8, abs=0.1)
        assert (xyz[0] - middle) @ way == pytest.approx(
            np.sign(order.value) * wagon.axle_offsets_m[-1], abs=0.05
        )
        assert np.cos(heading[0]) * way[0] + np.sin(heading[0]) * way[1] == pytest.approx(
            np.sign(order.value), abs=0.01
        )


def test_every_bowl_track_has_a_pair_of_skates_at_the_leading_wheels_of_its_wagons(studio, demo_recording):
    laid, state = LaidSkates(demo_recording), studio.state_at(demo_recording.duration_s)
    pairs = laid.at_ends(state, np.arange(len(laid.ends)))
    assert len(pairs) == len(demo_recording.station.humps[0].bowl_tracks)
    axles = np.array(
        [
            middle + offset_m * way
            for index, vehicle in enumerate(demo_recording.vehicles)
            for middle, way, _ in [frame_of(state, index)]
            for offset_m in vehicle.axle_offsets_m
        ]
    )
    ridden = [
        xyz.mean(axis=0) for xyz, _ in pairs if np.linalg.norm(axles - xyz.mean(axis=0), axis=1).min() < 0.1
    ]
    assert len(ridden) > len(pairs) / 2
    for xyz, heading in pairs:
        off = axles - xyz.mean(axis=0)
        along, aside = (
            off[:, :2] @ [np.cos(turn), np.sin(turn)] for turn in (heading[0], heading[0] + np.pi / 2)
        )
        assert not ((along > 0.1) & (along < 20) & (np.abs(aside) < 1)).any()
    studio.look(ridden[0], 8)
    studio.camera.orbit(360 * (np.pi + 0.55) / 2.6, 0)
    assert pixels_of(studio.draw(state), np.array([216, 64, 42])) > 50


def test_bowl_skates_are_lifted_before_wagons_are_drawn_out(shift_recording):
    laid, state_at = LaidSkates(shift_recording), Playback(shift_recording).state_at
    lifting = next(
        c for c in shift_recording.commands if c.order is CommandKind.SKATES and c.value < 0 < c.time_s
    )
    before, after = (laid.at_ends(state_at(lifting.time_s + s), np.arange(len(laid.ends))) for s in (-0.1, 0))
    assert len(before) == len(after) + 1


def test_a_crew_walks_the_length_of_the_train_that_it_inspects(studio_of, shift_recording):
    shift = shift_recording.shift
    booking = next(b for b in shift.bookings if shift.activities[b.activity].name == "Technical inspection")
    office = next(b for b in shift.bookings if b.executor.startswith("Office"))
    recording = replace(shift_recording, shift=replace(shift, bookings=(booking, office)))
    walks, studio = CrewWalks(recording), studio_of(recording)
    states = [studio.state_at(t) for t in np.linspace(booking.start_s, booking.end_s - 0.01, 300)]
    feet = np.array([walks.people(state)[0] for state in states])  # [moment, person, 3]
    assert feet.shape[1] == 2
    assert np.linalg.norm(feet[:, 0] - feet[:, 1], axis=1) == pytest.approx(4.4, abs=0.01)
    wagons = shift.activities[booking.activity].vehicles
    length_m = sum(recording.vehicles[wagon].length_m for wagon in wagons)
    assert np.linalg.norm(np.diff(feet.mean(axis=1), axis=0), axis=1) == pytest.approx(
        length_m / 299, rel=0.1
    )
    middles = states[0].pivots_m[list(wagons)].mean(axis=1)
    assert np.linalg.norm(middles[:, None] - feet.mean(axis=1), axis=2).min(axis=1).max() < 3

    studio.look(feet[150].mean(axis=0) + UP, 15, from_above=True)
    vest = np.array([255, 122, 26])
    assert [pixels_of(studio.draw(state), vest) > 50 for state in (states[150], states[0])] == [True, False]


def test_the_rough_view_sees_all_that_the_true_one_does_and_no_coarser():
    random, visibility = np.random.default_rng(4), Visibility()
    centres = random.normal(0, [400, 400, 10], (2000, 3))
    pixel_m = visibility.add(centres, 1.0)
    for _ in range(200):
        pose = (
            random.normal(0, 100, 3),
            random.uniform(4, 500),
            random.uniform(-7, 7),
            random.uniform(-0.2, 1.55),
        )
        view = View.toward(*pose, (1280, 720))
        assert (pixel_m(view) <= view.pixel_m(centres, 1.0)).all()
        assert np.isinf(pixel_m(view)[(centres - view.eye) @ view.axes[2] < -100]).all()


def test_a_name_is_not_shown_through_a_near_wagon(studio, demo_recording):
    state = studio.state_at(100)
    leader = next(cut for cut, s in zip(demo_recording.cuts, state.cut_status, strict=True) if s == "rolling")
    tag = f"→ {demo_recording.station.humps[0].bowl_tracks[leader.track].name}"
    blocker = demo_recording.cuts[-1].vehicles[0]
    from_beside(studio, frame_of(state, leader.vehicles[0])[0] + 3 * UP, 40)
    studio.camera.orbit(0, 1000)
    studio.draw(state)
    assert tag in dict(studio.scene.labels.placed)
    view, pivots_m = studio.camera.view, state.pivots_m.copy()
    pivots_m[blocker] = view.eye + 5 * view.axes[2] - 0.8 * UP + np.outer([4, -4], view.axes[0])
    studio.draw(replace(state, pivots_m=pivots_m))
    assert tag not in dict(studio.scene.labels.placed)
