"""Cameras and labels, and that a picture depends on the moment alone."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from gorka.recording.recording import CutStatus, Event, EventKind, Severity
from gorka.scene.cameras.auto_follow import RollingCut, rolls
from gorka.scene.cameras.camera import CAMERAS
from gorka.scene.look import quality_for


@pytest.mark.parametrize("camera", CAMERAS)
def test_a_seek_gives_the_same_picture_as_playing(studio_of, demo_recording, camera):
    played = studio_of(demo_recording)
    played.camera.use(camera)
    frames = [played.draw(played.state_at(time_s)) for time_s in range(100, 201, 20)]
    sought = studio_of(demo_recording)
    sought.camera.use(camera)
    sought.draw(sought.state_at(demo_recording.duration_s))
    assert (sought.draw(sought.state_at(200)) == frames[-1]).all()
    assert (frames[-2] != frames[-1]).any()


@pytest.mark.parametrize("camera", CAMERAS)
def test_labels_are_few_inside_the_picture_and_apart(studio, camera):
    studio.camera.use(camera)
    seen = set()
    for time_s in range(60, 500, 55):
        studio.draw(studio.state_at(time_s))
        texts, boxes = zip(*studio.scene.labels.placed, strict=True)
        seen |= set(texts)
        assert sum(text.startswith("→") for text in texts) <= 4
        assert all(0 <= left < right <= 640 and 0 <= low < top <= 360 for left, low, right, top in boxes)
        for a, b in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    assert any(text.startswith("→") for text in seen)
    assert any(text.isdigit() for text in seen) or camera == "station"  # too far for numbers of tracks


def test_labels_grow_with_the_scale_of_the_screen(studio):
    window, heights = studio.renderer.GetRenderWindow(), []
    studio.camera.use("hump")
    for dpi, time_s in ((108, 100), (72, 101)):
        window.SetDPI(dpi)
        studio.draw(studio.state_at(time_s))
        heights.append(max(top - low for _, (_, low, _, top) in studio.scene.labels.placed))
    assert heights[0] / heights[1] == pytest.approx(1.5, abs=0.2)


def test_an_alarm_is_labelled_for_a_while(studio_of, demo_recording):
    alarm = Event(5.0, EventKind.HARD_IMPACT, Severity.ALARM, "", cut=0)
    studio = studio_of(replace(demo_recording, events=(alarm,)))
    studio.camera.use("follow")
    shown = []
    for time_s in (4, 6, 30):
        studio.draw(studio.state_at(time_s))
        shown.append("⚠ hard impact" in dict(studio.scene.labels.placed))
    assert shown == [False, True, False]


def test_the_overview_holds_the_crest_and_the_whole_bowl(studio, demo_recording):
    station = demo_recording.station
    studio.draw(studio.state_at(0))
    routes = [station.route_path(track) for track in station.humps[0].bowl_tracks]
    pixels = np.array([studio.pixel(route.locate(at)[0]) for route in routes for at in (0.0, route.end_m)])
    assert ((pixels > 0) & (pixels < [640, 360])).all()
    assert (np.ptp(pixels, axis=0) > [640 / 3, 360 / 3]).all()


def test_the_follow_camera_travels_without_a_jump(studio, demo_recording):
    studio.camera.use("follow")
    eyes = []
    for time_s in np.arange(150, 260, 0.1):
        studio.camera.show(studio.state_at(time_s))
        eyes.append(studio.renderer.GetActiveCamera().GetPosition())
    steps = np.diff(eyes, axis=0)
    longest = np.linalg.norm(steps, axis=1).max()
    assert longest > 2  # faster than any wagon: it went back for another cut
    assert np.linalg.norm(np.diff(steps, axis=0), axis=1).max() < longest / 5


def test_a_cut_that_its_train_catches_up_is_followed_to_the_bowl(demo_recording):
    waiting, rolling, coupled = CutStatus.WAITING, CutStatus.ROLLING, CutStatus.COUPLED
    history = ((0, waiting), (40, rolling), (42, waiting), (45, rolling), (200, coupled), (300, rolling))
    cut = replace(demo_recording.cuts[0], history=history)
    assert rolls(replace(demo_recording, cuts=(cut,))) == [RollingCut(40, 200, 0)]


def test_the_ground_stays_under_the_pointer_in_a_drag_and_a_zoom(studio, demo_recording):
    station = demo_recording.station
    route = station.route_path(station.humps[0].bowl_tracks[5])
    spot = route.locate(route.end_m / 2)[0] - [0, 0, 0.65]
    studio.look(spot + np.array([15, 5, 0]), 120)
    studio.camera.pan(studio.pixel(spot), (200, 100))
    assert studio.pixel(spot) == pytest.approx([200, 100], abs=3)
    studio.camera.zoom(2, (200, 100))
    assert studio.pixel(spot) == pytest.approx([200, 100], abs=3)


def test_closing_leaves_the_renderer_empty(studio):
    studio.draw(studio.state_at(100))
    studio.scene.close()
    assert studio.renderer.GetViewProps().GetNumberOfItems() == 0
    assert studio.renderer.GetCullers().GetNumberOfItems() == 1


@pytest.mark.parametrize(
    ("graphics", "quality"),
    [
        ("llvmpipe (LLVM 15)", "fast"),
        ("Intel(R) UHD Graphics 620", "balanced"),
        ("NVIDIA GeForce RTX", "best"),
    ],
)
def test_the_quality_suits_the_graphics(graphics, quality):
    assert quality_for(f"OpenGL vendor string: Mesa\nOpenGL renderer string:  {graphics}\n") == quality


def test_the_hump_camera_shows_the_train_from_the_start(studio, demo_recording):
    state, leader = studio.state_at(0), demo_recording.cuts[0].vehicles[0]
    studio.camera.use("hump")
    studio.draw(state)
    for xyz in (
        *state.pivots_m[leader],
        demo_recording.station.node_xyz_m[demo_recording.station.humps[0].crests[0]],
    ):
        pixel = studio.pixel(xyz)
        assert ((pixel > 10) & (pixel < [630, 350])).all()


def test_a_picture_built_over_several_frames_ends_the_same(studio_of, demo_recording):
    whole, paced = studio_of(demo_recording), studio_of(demo_recording)
    paced.scene.budget.frame_s = 0
    for studio in (whole, paced):
        studio.camera.use("hump")
    expected, state = whole.draw(whole.state_at(150)), paced.state_at(150)
    frames = [paced.draw(state)]
    while paced.scene.budget.put_off and len(frames) < 300:
        frames.append(paced.draw(state))
    assert (frames[0] != expected).any()
    assert (frames[-1] == expected).all()


def test_the_ground_has_no_holes_while_detail_is_put_off(studio, demo_recording):
    studio.scene.budget.frame_s = 0
    studio.look(demo_recording.station.node_xyz_m[demo_recording.station.humps[0].crests[0]], 300, True)
    depths = studio.depths(studio.state_at(150))
    assert studio.scene.budget.put_off
    assert (depths > 0.99999).mean() < 0.001  # as far as the sky
