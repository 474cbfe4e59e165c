"""Tour files: what they keep, and what is said of a faulty one."""

from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gorka import InputError
from gorka.formats.tour_file import load_tour, save_tour
from gorka.formats.tour_spec import FACT, Camera, ShotSpec, Tour
from gorka.scene.cameras.camera import CAMERAS
from gorka.scene.look import COLOURINGS, LIGHTS
from support.manual import examples, line_of
from support.russian import english_in, speaking_russian

(EXAMPLE,) = examples("presenting.md", "yaml")
words = st.text(" :#-'\"[]&*!|>%@`~\\.,0aЖё—", max_size=40)


@given(words | st.sampled_from(["null", "~", "no", "08:30", "a\nb", "# End"]), st.floats(0, 1e4))
def test_a_tour_comes_back_as_it_was_saved(tmp_path_factory, text, speed):
    path = tmp_path_factory.getbasetemp() / "tour.yaml"
    view = {"camera": "view", "target_m": (1.5, -2, 3), "range_m": 40, "turn_deg": 0, "dip_deg": -1}
    shots = ShotSpec(at="0", caption=text, speed=speed, wagon="00123456"), ShotSpec(at="08:30", **view)
    save_tour(tour := Tour(title=text, shots=shots), path, None)
    assert load_tour(path).tour == tour


def test_a_tour_finds_its_recording_after_both_have_moved(tmp_path):
    (old := tmp_path / "old" / "runs").mkdir(parents=True)
    (old / "day.gorka").touch()
    save_tour(Tour(shots=(ShotSpec(),)), old.parent / "tour.yaml", str(old / "day.gorka"))
    new = old.parent.rename(tmp_path / "new")
    assert load_tour(new / "tour.yaml").source() == str(new / "runs" / "day.gorka")


def test_a_caption_may_be_left_blank_but_not_be_endless(tmp_path):
    (path := tmp_path / "tour.yaml").write_text(f"{EXAMPLE}- caption:\n")
    assert load_tour(path).tour.shots[-1].caption == ""
    path.write_text(f"{EXAMPLE}- caption: {'word ' * 101}\n")
    with pytest.raises(InputError, match="at most 500"):
        load_tour(path)


def test_the_bundled_tour_speaks_russian_and_keeps_its_facts():
    english = load_tour("a-wagons-way").tour
    with speaking_russian():
        russian = load_tour("a-wagons-way").tour
    for ours, theirs in zip(english.shots, russian.shots, strict=True):
        assert sorted(FACT.findall(ours.caption)) == sorted(FACT.findall(theirs.caption))
    texts = [FACT.sub("", text) for shot in russian.shots for text in (shot.title, shot.caption)]
    assert english_in([russian.title, russian.description, *texts]) == []


def test_a_shot_may_name_every_camera_and_look():
    assert set(get_args(Camera)) == {*CAMERAS, "view"}
    assert [ShotSpec(colour=name).colour for name in COLOURINGS] == list(COLOURINGS)
    assert [ShotSpec(light=name).light for name in LIGHTS] == list(LIGHTS)


@pytest.mark.parametrize(
    ("sound", "faulty", "message"),
    [
        ("camera: cab", "camera: drone", "'drone'.*cab.*front:NAME"),
        ("camera: tower", "camra: tower", "'camra'.*Did you mean 'camera'"),
        ("speed: 5", "speed: -5", "'-5'.*at least 0"),
        ("seconds: 20", "seconds: long", "'long'.*Write a number"),
        ("seconds: 20", "speed: 20", "both 'until' and the speed 20.*Keep one"),
        ('"08:10"', "noon", "'noon' is not a moment.*08:30"),
        ("wagon aimed", "wagon sings", "'sings'.*parts, braked"),
        ("departed 2", "departed 0", "'departed_0'.*departed"),
        ("{track}", "{trak}", "'trak'.*track"),
        ("camera: tower", "camera: view", "needs the key 'target_m'"),
        ("speed: 5", "range_m: 5", "'tower' takes no 'range_m'"),
        ("version: 1", "version: 2", "newer Gorka"),
        ("gorka-tour", "gorka-lesson", "not a tour.*'gorka-lesson'"),
        ("day-shift", "gone.gorka", "no recording 'gone.gorka'.*path"),
    ],
)
def test_a_fault_is_told_with_its_line_value_and_remedy(tmp_path, sound, faulty, message):
    (path := tmp_path / "tour.yaml").write_text(EXAMPLE.replace(sound, faulty))
    with pytest.raises(InputError, match=message) as refusal:
        load_tour(path).source()
    assert (refusal.value.file, refusal.value.line) == (path, line_of(EXAMPLE, sound))


def test_a_file_that_is_cut_off_between_two_shots_is_refused(tmp_path):
    save_tour(Tour(shots=(ShotSpec(at="1"), ShotSpec(at="2"))), path := tmp_path / "tour.yaml", None)
    path.write_text(path.read_text().rpartition("- at")[0])
    with pytest.raises(InputError, match="cut off"):
        load_tour(path)
