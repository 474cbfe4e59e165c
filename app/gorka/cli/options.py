"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gorka.language import install
from gorka.model.errors import InputError
from gorka.model.messages import Message

AsJson = Annotated[bool, Option("--json", help="Print one JSON object instead of text.")]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="Of text tables, such as cp866. By default it is detected.")
]
Force = Annotated[
    bool, Option("--force", help="Replace a file that is not an earlier output. An input is never replaced.")
]
Mode = Annotated[
    str, Option(metavar="v|rv", help="V-mode shows the motion, and RV-mode adds the stress in the track.")
]
Language = Annotated[  # it is installed before its command runs
    str, Option(metavar="en|ru", help="Of the words in what is made.", callback=install)
]
Run = Annotated[Path, Argument(metavar="RUN", help="A recording.", readable=False)]
RunOutput = Annotated[str, Option("--output", "-o", metavar="RUN", help="The recording to write.")]
Seed = Annotated[int, Option(metavar="N", help="Of all that is random.")]
StationName = Annotated[str, Argument(metavar="STATION", help="A file, or the name of a bundled station.")]
Temperature = Annotated[float, Option("--temperature", metavar="C", help="Air temperature.")]
Wind = Annotated[float, Option("--wind", metavar="MS", help="Head wind; a negative value is a tail wind.")]
From = Annotated[float | None, Option("--from", metavar="S", help="Start, in seconds of the run.")]
To = Annotated[float | None, Option("--to", metavar="S", help="End, in seconds of the run.")]


def numbers(
    text: str, option: str, example: str, count: int | None = None, between: str = ","
) -> tuple[float, ...]:
    try:
        found = tuple(map(float, text.lower().strip(" ,").split(between)))
    except ValueError:
        found = ()
    if not found or count not in (None, len(found)):
        raise InputError(Message("{} is '{}'", option, text), Message("Write it as {}", example))
    return found
