"""What the scene adds for a shift."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from gorka.model.track.geometry import Path
from gorka.recording.state.motion import Motion
from gorka.scene.cameras.auto_follow import AutoFollow, lively_moment_s
from gorka.scene.cameras.camera import CAMERAS, front_cameras
from gorka.scene.picking import Pick
from gorka.scene.prepared import PreparedScene, with_lines_beyond
from gorka.scene.vehicles.colouring import Colouring
from support.russian import english_in, speaking_russian


@pytest.fixture
def studio(studio_of, shift_recording):
    return studio_of(shift_recording)


def green_pixels(image):
    red, green, blue = np.moveaxis(image[..., :3], -1, 0)
    return int(((green > red + 70) & (blue > red + 30) & (green > blue)).sum())


def test_a_route_is_green_until_the_train_has_passed(studio, shift_recording):
    route = next(route for route in shift_recording.shift.routes if not route.shunting)
    path, index = Path(shift_recording.station.geometry, route.darts), 1
    studio.look(path.locate(path.bounds_m[index : index + 2].mean())[0], 12, from_above=True)
    moments_s = route.locked_s - 1, route.locked_s + 1, route.released_s[index] + 15
    assert [green_pixels(studio.draw(studio.state_at(t))) > 2000 for t in moments_s] == [False, True, False]


def test_an_exit_signal_turns_from_red_to_green_and_back(studio, shift_recording):
    shift = shift_recording.shift
    signal, cleared_s, fell_s = next(
        span
        for route in shift.routes
        for span in route.signals
        if not route.shunting and shift.signals[span[0]].kind == "exit"
    )
    studio.look(PreparedScene(shift_recording).sites.signals.feet[signal] + [0, 0, 3], 16)
    lit = []
    for time_s in (cleared_s - 5, cleared_s + 1, fell_s + 1):
        state = studio.state_at(time_s)
        bare = replace(state, edge_route=np.full_like(state.edge_route, -1), present=state.present & False)
        image = studio.draw(bare)
        lit.append((green_pixels(image) > 30, int((image[..., 0] > image[..., 1] + 110).sum()) > 30))
    assert lit == [(False, True), (True, False), (False, True)]


def test_a_train_is_seen_and_named_only_while_it_is_in_the_station(studio, shift_recording):
    train = next(train for train in shift_recording.shift.trains if train.category == "passenger")
    standing, coach = studio.state_at(train.arrived_s + 10), train.wagons[-1]
    spot = standing.pivots_m[coach].mean(axis=0)
    studio.look(spot, 40, from_above=True)
    seen = []
    for time_s in (train.entered_s - 5, standing.time_s, train.left_s + 5):
        studio.draw(studio.state_at(time_s))
        pick = studio.scene.pick(*studio.pixel(spot))
        seen.append((pick == Pick("vehicle", coach), train.number in dict(studio.scene.labels.placed)))
    assert seen == [(False, False), (True, True), (False, False)]


def test_labels_are_few_and_apart_from_every_camera(studio, shift_recording):
    for camera in CAMERAS:
        studio.camera.use(camera)
        studio.draw(studio.state_at(lively_moment_s(shift_recording)))
        boxes = [box for _, box in studio.scene.labels.placed]
        assert len(boxes) <= 25
        assert len(boxes) >= 2 or camera == "trackside"  # there one wagon may fill the picture
        for a, b in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_the_follow_camera_takes_trains_cuts_and_shunters_and_never_what_is_outside(shift_recording):
    director, times_s = AutoFollow(shift_recording), np.arange(0, shift_recording.duration_s, 3.0)
    taken = np.array([director.shot_at(time_s).taken for time_s in times_s])
    assert Motion(shift_recording).poses(times_s, taken).present.all()
    assert {"2TE116", "ChME3", "TEM2"} <= {shift_recording.vehicles[each].model for each in set(taken)}
    assert len(set(taken) & {cut.vehicles[0] for cut in shift_recording.cuts}) > 10


def test_each_line_runs_straight_on_beyond_the_boundary(shift_recording):
    station = shift_recording.station
    geometry, count = with_lines_beyond(station), len(station.graph.edges)
    nodes = sorted({node for line in station.lines for node in (*line.entries, *line.exits)})
    starts, ends = (
        geometry.xyz_m[rows] for rows in (geometry.first[count:-1], geometry.first[count + 1 :] - 1)
    )
    assert starts == pytest.approx(station.node_xyz_m[nodes])
    middle = station.node_xyz_m.mean(axis=0)
    further_m = np.linalg.norm(ends - middle, axis=1) - np.linalg.norm(starts - middle, axis=1)
    assert further_m == pytest.approx([1500] * 4, abs=2)


@pytest.mark.parametrize("camera", CAMERAS)
def test_nothing_of_earlier_moments_stays_in_the_picture(studio_of, shift_recording, camera):
    used, fresh = studio_of(shift_recording), studio_of(shift_recording)
    moment_s = lively_moment_s(shift_recording)
    for time_s, other in zip(np.linspace(shift_recording.duration_s, 0, len(CAMERAS)), CAMERAS, strict=True):
        used.camera.use(other)
        used.draw(used.state_at(time_s))
    for studio in (used, fresh):
        studio.camera.use(camera)
    for time_s in (moment_s + 3000, moment_s - 20, moment_s - 1):
        used.draw(used.state_at(time_s))
    assert (used.draw(used.state_at(moment_s)) == fresh.draw(fresh.state_at(moment_s))).all()


def test_labels_and_the_legend_are_in_russian_but_for_a_users_own_names(studio_of, shift_recording):
    first, *others = shift_recording.vehicles
    wagon = next(index for index, vehicle in enumerate(others) if not vehicle.traction)
    others[wagon] = replace(others[wagon], destination="Depot")
    recording = replace(shift_recording, vehicles=(first, *others))
    with speaking_russian():
        studio, texts = studio_of(recording), set()
        for camera in ("station", "hump", "follow", *front_cameras(recording.station)):
            studio.camera.use(camera)
            studio.draw(studio.state_at(lively_moment_s(recording)))
            texts |= {text for text, _ in studio.scene.labels.placed}
        texts |= {entry.text for entry in Colouring(recording, "destination").entries}
    assert len(texts) > 15
    assert english_in(texts) == ["Depot"]
