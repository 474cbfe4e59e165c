import json
import os
import subprocess
import sys

import imageio_ffmpeg
import numpy as np
import pytest
from PIL import Image

from gorka.model.errors import InputError
from gorka.recording.state.playback import still
from gorka.scene.film.render import render

SMALL = (320, 180)


def run(*arguments):
    """Run Python with no display."""
    env = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    return subprocess.run([sys.executable, *map(str, arguments)], env=env, capture_output=True, text=True)


def test_the_command_draws_a_picture_of_any_size_with_no_display(demo_path, demo_recording, tmp_path):
    done = run("-m", "gorka", "render", demo_path, "-o", tmp_path / "a.png", "--size", "333x201", "--json")
    assert (done.returncode, done.stderr) == (0, "")
    result = json.loads(done.stdout)
    assert (result["frames"], result["vehicles"]) == (1, len(demo_recording.vehicles))
    assert result["frame_ms"] > 0
    image = np.asarray(Image.open(tmp_path / "a.png"), dtype=int)
    assert image.shape == (201, 333, 3)
    assert image[0].mean(axis=0).argmax() == 2  # sky above
    assert image[-1].mean(axis=0).argmax() == 1  # grass below


def test_the_command_refuses_a_time_beyond_the_end_in_one_line(demo_path, tmp_path):
    done = run("-m", "gorka", "render", demo_path, "-o", tmp_path / "a.png", "--at", 99999, "--json")
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1)
    assert "99999" in done.stderr
    assert not list(tmp_path.iterdir())


def test_drawing_loads_neither_numba_nor_qt():
    done = run("-c", "import sys, gorka.scene.film.render; print({'numba', 'PySide6'} & sys.modules.keys())")
    assert done.stdout.strip() == "set()"


def test_a_video_has_25_frames_a_second_and_shows_the_moments_asked_for(demo_recording, tmp_path):
    options = {"camera": "follow", "size": SMALL, "quality": "fast"}
    result = render(demo_recording, tmp_path / "a.mp4", from_s=50, to_s=70, speed=25, **options)
    reader = imageio_ffmpeg.read_frames(tmp_path / "a.mp4")
    about = next(reader)
    frames = np.array([np.frombuffer(frame, np.uint8) for frame in reader], dtype=int)
    assert (about["size"], about["fps"], len(frames), result["frames"]) == (SMALL, 25, 20, 20)
    render(demo_recording, tmp_path / "a.png", at_s=62, **options)
    errors = np.abs(frames - np.asarray(Image.open(tmp_path / "a.png")).ravel()).mean(axis=1)
    assert errors.argmin() == 12
    assert errors.min() < 5


def test_a_video_stops_at_the_end_of_the_recording(demo_recording, tmp_path):
    start_s = demo_recording.duration_s - 0.2
    assert render(demo_recording, tmp_path / "a.mp4", from_s=start_s, to_s=1e6, size=SMALL)["frames"] == 5


def test_a_station_by_itself_gives_a_picture_but_no_video(demo_recording, tmp_path):
    bare = still(demo_recording.station)
    assert render(bare, tmp_path / "a.png", camera="follow", size=SMALL, quality="balanced")["vehicles"] == 0
    with pytest.raises(InputError, match="nothing moves"):
        render(bare, tmp_path / "a.mp4")


def test_an_interrupted_video_leaves_the_old_file(demo_recording, tmp_path):
    def interrupt(stage, share):
        if share > 0.1:
            raise KeyboardInterrupt

    (path := tmp_path / "a.mp4").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        render(demo_recording, path, to_s=1, size=SMALL, progress=interrupt)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.gif", {}, r"'\.gif'.*\.png"),
        ("no/a.png", {}, "does not exist"),
        ("a.png", {"camera": "top"}, "'top'.*overview, hump, follow"),
        ("a.png", {"quality": "ultra"}, "'ultra'.*fast, balanced, best"),
        ("a.png", {"size": (0, 100)}, "0x100.*16 to 8192"),
        ("a.png", {"at_s": -1}, "-1 s is outside"),
        ("a.png", {"at_s": float("nan")}, "nan s is outside"),
        ("a.png", {"to_s": 5}, "--at"),
        ("a.mp4", {"at_s": 5}, "--from and --to"),
        ("a.mp4", {"size": (321, 180)}, "321x180.*322x180"),
        ("a.mp4", {"from_s": 9, "to_s": 3}, "from 9 s to 3 s"),
        ("a.mp4", {"speed": 0}, "speed 0"),
    ],
)
def test_a_bad_option_is_named_and_leaves_no_file(demo_recording, tmp_path, name, options, message):
    with pytest.raises(InputError, match=message):
        render(demo_recording, tmp_path / name, **options)
    assert not list(tmp_path.iterdir())
