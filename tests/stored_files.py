"""One small file of each format as version 1 wrote it, and its reader. Never change these files."""

from pathlib import Path

from gorka.formats._analyst._study_file import read_study
from gorka.formats._lesson_file import load_lesson
from gorka.formats._recording_file import read_recording
from gorka.formats._scenario_file import load_scenario, read_orders
from gorka.formats._station_file import load_station
from gorka.formats._tour_file import load_tour
from gorka.formats._track_state_file import load_track_state
from gorka.formats._trains._case_file import read_case

V1 = Path(__file__).parent / "data" / "v1"
READERS = {
    **dict.fromkeys(("station.yaml", "scheme.yaml", "yard.yaml"), load_station),
    **dict.fromkeys(("humping.gorka", "shift.gorka"), read_recording),
    "scenario.yaml": load_scenario,
    "orders.yaml": lambda path: read_orders(path, *load_scenario(V1 / "scenario.yaml"))[1],
    "study.yaml": lambda path: read_study(path)[0],
    "lesson.yaml": load_lesson,
    "tour.yaml": load_tour,
    "train.yaml": read_case,
    "track-state.yaml": lambda path: load_track_state(path, load_station(V1 / "scheme.yaml")),
}


def opened(name):
    return READERS[name](V1 / name)
