import os
import tempfile

import pytest
from hypothesis import settings

import gorka
from gorka._resources import SCENARIOS
from gorka.formats._recording_file import read_recording

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def pytest_configure(config):
    # Tests must not touch the user's own settings.
    folder = tempfile.TemporaryDirectory()
    config.add_cleanup(folder.cleanup)
    os.environ["XDG_CONFIG_HOME"] = folder.name


@pytest.fixture(scope="session")
def demo_path(tmp_path_factory):
    path = tmp_path_factory.mktemp("demo") / "demo.gorka"
    gorka.hump("hump-yard", SCENARIOS / "hump-demo.csv", path, standing=0.6, seed=1)
    return path


@pytest.fixture(scope="session")
def demo_recording(demo_path):
    return read_recording(demo_path)


@pytest.fixture(scope="session")
def shift_path(tmp_path_factory):
    path = tmp_path_factory.mktemp("shift") / "day-shift.gorka"
    gorka.run("day-shift", path)
    return path


@pytest.fixture(scope="session")
def shift_recording(shift_path):
    return read_recording(shift_path)
