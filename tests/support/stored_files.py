"""One small file of each format as version 1 wrote it, and its reader. Never change these files.

Only recordings have a version 2.
"""

from gorka.formats.lesson_file import load_lesson
from gorka.formats.longtrain.case_file import read_case
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario, read_orders
from gorka.formats.station_file import load_station
from gorka.formats.studies.study_file import read_study
from gorka.formats.tour_file import load_tour
from gorka.formats.track_state_file import load_track_state
from support.folders import DATA

V1, V2 = DATA / "v1", DATA / "v2"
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
