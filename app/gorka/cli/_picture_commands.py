"""The commands that make pictures and video."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from gorka._errors import InputError
from gorka.cli import _report
from gorka.cli._options import AsJson, From, Mode, To, check_mode, numbers
from gorka.cli._progress import progress_bar

pictures = typer.Typer()


@pictures.command("render")
def _render(
    run: Annotated[str, Argument(metavar="RUN", help="A recording, or a station to show by itself.")],
    output: Annotated[
        str, Option("--output", "-o", metavar="PNG|MP4", help="The picture or video to write.")
    ],
    at: Annotated[float | None, Option(metavar="S", help="The moment of a picture.")] = None,
    from_s: From = None,
    to_s: To = None,
    camera: Annotated[str, Option(metavar="NAME", help="overview, hump, follow or station.")] = "overview",
    size: Annotated[str, Option(metavar="WxH")] = "1280x720",
    quality: Annotated[str | None, Option(metavar="fast|balanced|best")] = None,
    speed: Annotated[float, Option(metavar="X", help="Of a video, against real time.")] = 1.0,
    mode: Mode = "v",
    as_json: AsJson = False,
) -> None:
    """Draw a picture or a video, with or without a display."""
    from gorka.cli._open import load
    from gorka.formats._output import check_output

    check_mode(mode)
    width, height = numbers(size.replace("×", "x"), "--size", "WxH, such as 1280x720", 2, "x")
    if not (width.is_integer() and height.is_integer()):
        raise InputError(f"--size is '{size}'", "Give whole pixels, such as 1280x720")
    check_output(Path(output), run)
    recording = load(run)

    from gorka.scene._render import render

    with progress_bar() as progress:
        pixels = int(width), int(height)
        result = render(recording, Path(output), at, from_s, to_s, camera, pixels, quality, speed, progress)
    _report.show(result, as_json, _report.rendered)
