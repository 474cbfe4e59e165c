"""Where the bundled data lies, in a wheel and in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parents[1]

START = _ROOT / "start.py"
ASSETS = _ROOT / "assets"
SCENARIOS = _ROOT / "scenarios"
TRAINS, STUDIES = SCENARIOS / "trains", SCENARIOS / "studies"
LESSONS, TOURS = SCENARIOS / "lessons", SCENARIOS / "tours"
STATION_MODELS = _ROOT / "station_models"
