"""The cameras that stand where a person would, and flights."""

import math

import numpy as np
import pytest

from gorka.recording.state.motion import Motion
from gorka.scene.cameras.auto_follow import rolls
from gorka.scene.cameras.camera import CAMERAS
from gorka.scene.cameras.pose import Aim
from gorka.scene.drawing.mesh import eased
from gorka.scene.prepared import PreparedScene
from gorka.scene.terrain.buildings import hump_tower


def eye_and_sight(studio):
    camera = studio.renderer.GetActiveCamera()
    return np.array(camera.GetPosition()), np.array(camera.GetDirectionOfProjection())


def middle(state, vehicle):
    return state.pivots_m[vehicle].mean(axis=0)


def test_the_tower_camera_is_at_the_window_of_the_tower(studio, demo_recording):
    tower = next(each for each in PreparedScene(demo_recording).layout.buildings if each.model is hump_tower)
    studio.camera.use("tower")
    eye, _ = eye_and_sight(studio)
    assert np.linalg.norm((eye - tower.xyz)[:2]) < 12
    assert 11 < eye[2] - tower.xyz[2] < 15


def test_the_cab_is_at_the_head_of_each_train_and_looks_where_it_goes(studio_of, shift_recording):
    studio, motion = studio_of(shift_recording), Motion(shift_recording)
    for train in (train for train in shift_recording.shift.trains if train.entered_s):
        time_s = train.entered_s + 60
        before, state = studio.state_at(time_s - 0.5), studio.state_at(time_s)
        chain = motion.coupled_to(train.wagons[0], time_s)
        for unit in (each for each in chain if shift_recording.vehicles[each].traction):
            studio.camera.aim(Aim("cab", unit))
            studio.camera.show(state)
            eye, sight = eye_and_sight(studio)
            way = middle(state, unit) - middle(before, unit)
            way /= np.linalg.norm(way)
            assert sight @ way > 0.98
            assert ((state.pivots_m[chain[state.present[chain]]] - eye) @ way < 0).all()
            assert 3 < eye[2] - middle(state, unit)[2] < 7


def test_the_trackside_camera_stands_still_while_its_wagon_passes(studio, demo_recording):
    roll = rolls(demo_recording)[0]
    wagon, passing_s = demo_recording.cuts[roll.cut].vehicles[0], roll.start_s + 15
    studio.camera.aim(Aim("trackside", wagon, passing_s=passing_s))
    eyes, apart_m = [], []
    for time_s in passing_s + np.array([-8, 0, 8]):
        studio.camera.show(state := studio.state_at(time_s))
        eye, sight = eye_and_sight(studio)
        way = middle(state, wagon) + np.array([0, 0, 2.2]) - eye
        assert sight @ way / np.linalg.norm(way) == pytest.approx(1)
        eyes.append(eye)
        apart_m.append(np.linalg.norm(way))
    assert np.ptp(eyes, axis=0) == pytest.approx(0, abs=1e-6)
    assert 7 < apart_m[1] < 20 < min(apart_m[0], apart_m[2])


@pytest.mark.parametrize("camera", ["cab", "trackside"])
def test_a_camera_that_goes_from_cut_to_cut_never_jumps(studio, camera):
    studio.camera.use(camera)
    seen = []
    for time_s in np.arange(150, 260, 0.1):
        studio.camera.show(studio.state_at(time_s))
        seen.append(eye_and_sight(studio))
    steps, turns = np.diff(seen, axis=0).swapaxes(0, 1)
    longest = np.linalg.norm(steps, axis=1).max()
    assert longest > 2  # faster than any wagon
    assert np.linalg.norm(np.diff(steps, axis=0), axis=1).max() < longest / 3
    assert np.linalg.norm(turns, axis=1).max() < math.radians(15)


def test_a_flight_joins_any_two_cameras_smoothly(studio):
    rig = studio.camera
    rig.show(studio.state_at(200))
    for first, second in zip(CAMERAS, CAMERAS[3:] + CAMERAS[:3], strict=True):
        rig.use(first)
        start, begun = rig.pose, eye_and_sight(studio)
        rig.use(second)
        ended, seen = eye_and_sight(studio), []
        for share in np.linspace(0, 1, 61):
            rig.fly(start, eased(share))
            seen.append(eye_and_sight(studio))
        assert np.array([seen[0], seen[-1]]) == pytest.approx(np.array([begun, ended]), abs=1e-6)
        steps_m, turns = np.linalg.norm(np.diff(seen, axis=0), axis=2).T
        assert max(steps_m[0], steps_m[-1]) < steps_m.max() / 4 < steps_m.sum() / 40
        assert turns.max() < math.radians(6)
