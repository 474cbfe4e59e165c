import atexit
import gc
import os
import subprocess
import sys
import tempfile

import pytest
from hypothesis import settings

import gorka
from gorka.formats.recording_file import read_recording
from gorka.resources import SCENARIOS

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def pytest_configure(config):
    gc.set_threshold(200_000)  # as the program does
    # Tests must not touch the user's own settings.
    folder = tempfile.TemporaryDirectory()
    config.add_cleanup(folder.cleanup)
    os.environ["XDG_CONFIG_HOME"] = folder.name
    if hasattr(config, "workerinput") and sys.platform == "linux":
        atexit.register(_own_screen().terminate)  # last of all, for Qt ends the process that loses its screen


def _own_screen():
    """Windows of tests that run side by side would take the keyboard from one another."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-noreset", "-nolisten", "tcp"]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    with server.stdout:
        os.environ["DISPLAY"] = f":{int(server.stdout.readline())}"
    return server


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
