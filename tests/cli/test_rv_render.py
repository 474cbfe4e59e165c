"""`gorka render --mode rv`."""

import json
from pathlib import Path

import numpy as np
from PIL import Image

from gorka.formats.recording_file import write_recording
from gorka.scene.rv.scales import BAND_COLOURS
from support.loaded_track import ore, running, straight


def test_the_command_cuts_the_ground_open_under_a_wagon_at_its_hardest_moment(command):
    write_recording(running(straight(), [ore("7")], 60, 5.0, 10), Path("run.gorka"))
    options = "--mode", "rv", "--cutaway", "7", "--cut", "along", "--size", "600x270", "--quality", "fast"
    status, out, _ = command("render", "run.gorka", "-o", "a.png", "--json", *options)
    assert (status, json.loads(out)["from_s"] > 0) == (0, True)
    with Image.open("a.png") as picture:
        beside_key = np.array(picture)[:, 300:, :3]
    assert (np.abs(beside_key - 255 * BAND_COLOURS[0, :3]).max(axis=2) < 10).sum() > 100
