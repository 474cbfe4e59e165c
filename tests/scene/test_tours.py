"""Tours against recordings: their moments, the director, captions, and frames."""

from dataclasses import replace

import imageio_ffmpeg
import numpy as np
import pytest
from PIL import Image

from gorka.formats.tour_file import load_tour
from gorka.formats.tour_spec import ShotSpec, Tour, check_tour
from gorka.model.track.spec import SpecError
from gorka.progress import Cancelled
from gorka.recording.recording import EventKind
from gorka.recording.state.playback import Playback, still
from gorka.scene.film.cue_player import CueListPlayer
from gorka.scene.film.cues import CueBuilder
from gorka.scene.film.director import direct
from gorka.scene.film.frames import CueList
from gorka.scene.film.render import render
from gorka.scene.look import Look
from gorka.scene.overlays.titles import Titles
from support.manual import examples

SMALL = {"size": (320, 180), "quality": "fast"}


def cues_of(recording, *shots):
    return CueBuilder(recording).cues(Tour(shots=tuple(ShotSpec(**shot) for shot in shots)))


def test_the_bundled_tour_stays_with_one_wagon_for_three_minutes(shift_recording):
    cues = CueBuilder(shift_recording).cues(load_tour("a-wagons-way").tour)
    assert sum(cue.length_s for cue in cues) == 180
    assert [cue.start_s for cue in cues] == sorted(cue.start_s for cue in cues)
    (wagon,) = {cue.marked for cue in cues} - {None}
    assert any(shift_recording.vehicles[wagon].number in cue.caption for cue in cues)
    assert not any("{" in cue.caption or "–" in cue.caption for cue in cues)
    playback = Playback(shift_recording)
    for cue in (cue for cue in cues if cue.aim.vehicle is not None):
        for time_s in (cue.start_s, cue.end_s):
            assert playback.state_at(time_s).present[cue.aim.vehicle], cue.title
        assert cue.aim.vehicle in playback.motion.coupled_to(wagon, (cue.start_s + cue.end_s) / 2)


def test_the_example_of_the_manual_means_what_it_says(shift_recording, tmp_path):
    (path := tmp_path / "tour.yaml").write_text(examples("presenting.md", "yaml")[0])
    yard, ride, tower, train = CueBuilder(shift_recording).cues(load_tour(path).tour)
    assert (yard.start_s, yard.end_s) == (600, 680)
    events = shift_recording.events
    parted = next(e for e in events if e.kind is EventKind.PARTED and e.vehicle == ride.aim.vehicle)
    assert ride.start_s == pytest.approx(parted.time_s - 10)
    assert parted.text.endswith(f"{ride.caption.removeprefix('To ')}.")
    assert tower.start_s == ride.end_s
    assert train.start_s == [event.time_s for event in events if event.kind is EventKind.DEPARTED][1] + 60
    assert shift_recording.vehicles[train.aim.vehicle].traction


@pytest.mark.parametrize("run", ["demo_recording", "shift_recording"])
def test_a_wagon_is_braked_and_aimed_as_its_front_enters_a_retarder(request, run):
    recording = request.getfixturevalue(run)
    station, playback = recording.station, Playback(recording)
    ends = np.concatenate(
        [station.geometry.locate([r.edge] * 2, [r.start_m, r.end_m])[0] for r in station.retarders]
    )
    cues = cues_of(recording, *({"at": f"wagon {at}", "mark": True} for at in ("braked", "aimed")))
    assert cues[0].start_s < cues[1].start_s
    for cue in cues:
        middle = playback.state_at(cue.start_s).pivots_m[cue.marked].mean(axis=0)
        half_m = recording.vehicles[cue.marked].length_m / 2
        assert np.abs(np.linalg.norm(ends - middle, axis=1) - half_m).min() < 0.5


def test_a_shot_whose_offset_leads_past_its_end_still_plays(demo_recording):
    (cue,) = cues_of(demo_recording, {"at": "wagon aimed", "offset_s": 5, "until": "wagon aimed"})
    assert cue.speed == 1


def test_the_clock_of_a_humping_counts_minutes_and_seconds(demo_recording):
    assert [cue.start_s for cue in cues_of(demo_recording, {"at": "2:05"}, {"at": "0:02:05"})] == [125, 125]


@pytest.mark.parametrize(
    ("shot", "key", "words"),
    [
        ({"at": "99999"}, "at", "after the end"),
        ({"at": "wagon departs"}, "at", "no moment 'departs'"),
        ({"at": "event arrived"}, "at", "the recording has 0"),
        ({"wagon": "1"}, "wagon", "no vehicle '1'"),
        ({"at": "50", "until": "40"}, "until", "before the shot starts"),
    ],
)
def test_a_shot_that_does_not_suit_the_recording_is_named(demo_recording, shot, key, words):
    with pytest.raises(SpecError) as fault:
        cues_of(demo_recording, {}, shot)
    assert fault.value.where == ("shots", 1, key)
    assert words in fault.value.problem


def test_the_director_makes_a_tour_of_any_recording(demo_recording, shift_recording):
    shunting = replace(shift_recording, events=(), cuts=())
    bare = replace(still(demo_recording.station), hump=None)
    for recording, least in ((shift_recording, 10), (demo_recording, 6), (shunting, 6), (bare, 2)):
        check_tour(tour := direct(recording))
        cues, playback = CueBuilder(recording).cues(tour), Playback(recording)
        assert len(cues) >= least
        assert all(cue.title for cue in cues)
        for cue in (cue for cue in cues if cue.aim.vehicle is not None):
            states = [playback.state_at(time_s) for time_s in (cue.start_s, cue.end_s)]
            assert states[0].travelled_m[cue.aim.vehicle] != states[1].travelled_m[cue.aim.vehicle], cue.title


def test_the_camera_does_not_jump_between_shots_and_a_seek_agrees(studio, demo_recording):
    shots = [
        {"at": "wagon parts", "camera": name, "seconds": 3, "sweep_deg": 20}
        for name in ("follow", "overview", "cab")
    ]
    cue_list = CueList(cues_of(demo_recording, *shots))
    player = CueListPlayer(studio.renderer, studio.scene, demo_recording, cue_list, Look(), False)

    def eye_at(time_s):
        player.show(time_s)
        return np.array(studio.renderer.GetActiveCamera().GetPosition())

    played = {time_s: eye_at(time_s) for time_s in (0, 2.999, 3.001, 4, 5.999, 6.001, 7)}
    assert played[3.001] == pytest.approx(played[2.999], abs=0.1)
    assert played[6.001] == pytest.approx(played[5.999], abs=1)
    assert np.linalg.norm(played[4] - played[3.001]) > 50
    assert [*eye_at(4), *eye_at(0), *eye_at(7)] == pytest.approx([*played[4], *played[0], *played[7]])


def test_a_caption_has_cyrillic_letters_and_stays_inside_the_picture(studio):
    state, titles = studio.state_at(0), Titles(studio.renderer)
    bare = studio.draw(state)

    def drawn(caption):
        titles.caption = caption
        return studio.draw(state)

    # Letters that a font lacks would all be the same box.
    assert (drawn("Горка") != drawn("Кагор")).any()
    assert (drawn("ОСА") == drawn("OCA")).all()  # Cyrillic and Latin letters of one shape
    for caption in ("Отцеп идёт на путь 17. " * 21, "Ж" * 500):
        rows, columns = (drawn(caption) != bare).any(axis=2).nonzero()
        assert 0 < columns.min() < columns.max() < 639
        assert 180 < rows.min() < rows.max() < 359
    assert (drawn("") == bare).all()


def test_a_video_of_a_tour_is_h264_and_has_its_captions(demo_recording, tmp_path):
    cues = cues_of(demo_recording, {"seconds": 0.6}, {"seconds": 0.6, "speed": 0, "caption": "Горка " * 8})
    assert render(demo_recording, tmp_path / "a.mp4", tour=cues, **SMALL)["frames"] == 30
    about, *frames = imageio_ffmpeg.read_frames(str(tmp_path / "a.mp4"))
    assert (about["codec"], about["pix_fmt"][:7], len(frames)) == ("h264", "yuv420p", 30)
    render(demo_recording, tmp_path / "a.png", at_s=1.0, tour=cues, **SMALL)
    first, later = (np.frombuffer(frames[i], np.uint8).reshape(180, 320, 3).astype(int) for i in (0, 25))
    with Image.open(tmp_path / "a.png") as same:
        assert np.abs(later - np.array(same)).mean() < 5
    assert later[150:170, 120:200].mean() < first[150:170, 120:200].mean() - 20


def test_a_cancelled_video_leaves_the_old_file_alone(demo_recording, tmp_path):
    def cancel(stage, share):
        if share > 0.02:
            raise Cancelled

    (output := tmp_path / "a.mp4").write_text("old")
    with pytest.raises(Cancelled):
        render(demo_recording, output, tour=cues_of(demo_recording, {}), progress=cancel, **SMALL)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
