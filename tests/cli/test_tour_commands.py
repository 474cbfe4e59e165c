"""`gorka tour`, and the tours and looks of `gorka render`."""

import json
import re
from pathlib import Path

import numpy as np
from PIL import Image

from gorka.language import install

SMALL = "--size", "320x180", "--quality", "fast"


def test_the_directors_tour_is_written_in_russian_and_rendered(command, demo_path):
    try:
        status, out, _ = command("tour", demo_path, "-o", "tour.yaml", "--language", "ru", "--json")
    finally:
        install("en")
    text = Path("tour.yaml").read_text(encoding="utf-8")
    assert (status, json.loads(out)["shots"]) == (0, len(re.findall("^- ", text, re.MULTILINE)))
    assert re.search("caption: [А-Я]", text)
    status, out, _ = command(
        "render", "tour.yaml", "-o", "a.mp4", "--from", 6.8, "--to", 7.2, "--json", *SMALL
    )
    assert (status, json.loads(out)["frames"]) == (0, 10)


def test_night_is_darker_than_day(command, demo_path):
    levels = []
    for light in ("day", "night"):
        assert (
            command("render", demo_path, "-o", "a.png", "--light", light, "--colour", "type", *SMALL)[0] == 0
        )
        with Image.open("a.png") as picture:
            levels.append(np.array(picture).mean())
    assert levels[1] < 0.6 * levels[0]


def test_a_faulty_tour_is_refused_before_a_window_opens(command):
    Path("bad.yaml").write_text("format: gorka-tour\nversion: 1\nshots:\n- speed: fast\n")
    for arguments, words in (
        (["bad.yaml"], "line 4: 'fast'"),
        (["tour", "bad.yaml", "-o", "a.yaml"], "a tour, not"),
    ):
        status, _, error = command(*arguments)
        assert (status, words in error) == (2, True)


def test_bad_input_is_one_message_and_no_file(command, demo_path):
    for options, words in (
        (("--tour", "a-wagons-way"), r"a-wagons-way.yaml, line \d+: .*no moment 'enters'"),
        (("--tour", "none"), "no such file or bundled tour.*a-wagons-way"),
        (("--tour", "auto", "--camera", "cab"), "own cameras"),
        (("--tour", "auto", "--at", 999), "outside the tour"),
        (("--colour", "red"), "'red'.*destination"),
        (("--language", "de"), "'de'.*ru"),
    ):
        status, out, error = command("render", demo_path, "-o", "a.png", *options)
        assert (status, out, list(Path().iterdir())) == (2, "", [])
        assert re.fullmatch(f"gorka: .*{words}.*\n", error)
