"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gorka._errors import InputError

AsJson = Annotated[bool, Option("--json", help="Print one JSON object instead of text.")]
Mode = Annotated[str, Option(metavar="v", help="V-mode shows the motion.")]
Run = Annotated[Path, Argument(metavar="RUN", help="A recording.", readable=False)]
RunOutput = Annotated[str, Option("--output", "-o", metavar="RUN", help="The recording to write.")]
Seed = Annotated[int, Option(metavar="N", help="Of all that is random.")]
StationName = Annotated[str, Argument(metavar="STATION", help="A file, or the name of a bundled station.")]


def check_mode(mode: str) -> None:
    if mode.lower() != "v":
        raise InputError(f"--mode is '{mode}', and this version shows no track stress", "Use --mode v")
