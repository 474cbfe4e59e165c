"""The run that opens when no file is named."""

import hashlib
from pathlib import Path

from gorka.api.shifts import run
from gorka.cache import cache_root
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS

_VIEWS = "scene", "gui", "cli"  # which change no run


def demonstration(progress: Progress = silent) -> Path:
    """Return the recording of the bundled demonstration. It is run once for each state of code and data."""
    digest = hashlib.sha256()
    data = [path for folder in (ASSETS, SCENARIOS, STATION_MODELS) for path in folder.rglob("*.yaml")]
    package = Path(__file__).parents[1]
    code = [path for path in package.rglob("*.py") if path.relative_to(package).parts[0] not in _VIEWS]
    for source in sorted([*code, *data]):
        digest.update(source.read_bytes())
    path = cache_root() / digest.hexdigest()[:16] / "demonstration.gorka"
    if not path.is_file():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(
                Message("the cache cannot be written ({})", error.strerror), Message("Make it writable"), path
            ) from error
        run(SCENARIOS / "day-shift.yaml", path, progress=progress)
    return path
