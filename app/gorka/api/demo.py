"""The run that opens when no file is named."""

import hashlib
from pathlib import Path

from gorka.api.shifts import run
from gorka.cache import cache_root
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS


def demonstration(progress: Progress = silent) -> Path:
    """Return the recording of the bundled demonstration. It is run once for each state of code and data."""
    digest = hashlib.sha256()
    data = [path for folder in (ASSETS, SCENARIOS, STATION_MODELS) for path in folder.rglob("*.yaml")]
    for source in sorted([*Path(__file__).parents[1].rglob("*.py"), *data]):
        if source.parent.name not in ("scene", "window", "cli"):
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
