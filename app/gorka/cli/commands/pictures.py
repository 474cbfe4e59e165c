"""The commands that make pictures, video and tours."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Option

from gorka.api.arguments import Result, is_rv
from gorka.cli import rv_options as rv
from gorka.cli.open import load, run_and_load
from gorka.cli.options import AsJson, Force, From, Language, Mode, To, numbers
from gorka.cli.terminal import progress_bar, show
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import RENDERING, TOUR
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.recording.recording import Recording
    from gorka.scene.film.cues import Cue

pictures = typer.Typer()

_CAMERAS = (
    "overview (the default), hump, follow, station, tower, cab, trackside, or front:NAME for a loading front."
)


@pictures.command("render")
@all_or_none()
def _render(
    run: Annotated[
        str, Argument(metavar="RUN", help="A recording, a station, or a tour that names what it shows.")
    ],
    output: Annotated[
        str, Option("--output", "-o", metavar="PNG|MP4", help="The picture or video to write.")
    ],
    at: Annotated[float | None, Option(metavar="S", help="The moment of a picture.")] = None,
    from_s: From = None,
    to_s: To = None,
    camera: Annotated[str | None, Option(metavar="NAME", help=_CAMERAS)] = None,
    size: Annotated[str, Option(metavar="WxH")] = "1280x720",
    quality: Annotated[str | None, Option(metavar="fast|balanced|best")] = None,
    speed: Annotated[float, Option(metavar="X", help="Of a video, against real time.")] = 1.0,
    tour: Annotated[
        str | None,
        Option("--tour", metavar="TOUR", help="A file, a bundled name, or auto. Times are then the tour's."),
    ] = None,
    colour: Annotated[
        str, Option(metavar="NAME", help="Of wagons: natural, type, destination, load or dwell.")
    ] = "natural",
    light: Annotated[str, Option(metavar="clock|day|night")] = "clock",
    language: Language = "en",
    mode: Mode = "v",
    measure: Annotated[
        str | None, Option(metavar="KEY", help="That colours the track; rail_mpa by default.")
    ] = None,
    map_key: Annotated[
        str | None, Option("--map", metavar="KEY", help="Colour all track, as by settlement_mm.")
    ] = None,
    cutaway: Annotated[str | None, Option(metavar="POINT|VEHICLE", help="Cut the ground open there.")] = None,
    cut: Annotated[str | None, Option(metavar="along|across|both")] = None,
    exaggeration: Annotated[float | None, Option(metavar="X", help="Of the deflection, 1 to 200.")] = None,
    bodies: Annotated[str | None, Option(metavar="ghost|solid", help="Of near vehicles.")] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Draw a picture or a video, with or without a display."""
    from gorka.scene.look import Look

    rv_look = rv.rv_look(
        is_rv(mode), cutaway, measure=measure, map=map_key, cut=cut, exaggeration=exaggeration, bodies=bodies
    )
    width, height = numbers(size.replace("×", "x"), "--size", "WxH, such as 1280x720", 2, "x")
    if not (width.is_integer() and height.is_integer()):
        raise InputError(Message("--size is '{}'", size), Message("Give whole pixels, such as 1280x720"))
    reserve((output, RENDERING), force=force, reads=(run, tour))
    look = Look(colour, light)
    with progress_bar() as progress:
        recording, cues = _recording_and_cues(run, tour, progress)
        if cues and camera is not None:
            raise InputError(
                Message("--camera is '{}', and a tour has its own cameras", camera), Message("Leave it out")
            )

        from gorka.scene.film.render import render

        assessed = None
        if is_rv(mode):
            from gorka.trackstress.results import assess_track

            assessed = assess_track(recording, progress=progress)
            rv_look = rv_look if cutaway is None else rv.cut_at(rv_look, cutaway, recording, assessed)
        view = camera, (int(width), int(height)), quality
        result = render(
            recording, Path(output), at, from_s, to_s, *view, speed, progress, look, cues, assessed, rv_look
        )
    show(result, as_json, _rendered)


@pictures.command("tour")
@all_or_none()
def _tour(
    run: Annotated[str, Argument(metavar="RUN", help="A recording, or a station to show by itself.")],
    output: Annotated[str, Option("--output", "-o", metavar="TOUR", help="The YAML file to write.")],
    language: Language = "en",
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Let the automatic director make a tour, to present, edit or render."""
    from gorka.formats.tour_file import save_tour
    from gorka.scene.film.director import direct

    if Path(output).suffix.lower() not in (".yaml", ".yml"):
        remedy = Message("End the name with .yaml; for a video, run `gorka render RUN --tour auto`")
        raise InputError(Message("a tour is a YAML file"), remedy, output)
    recording = load(run)
    reserve((output, TOUR), force=force)
    tour = direct(recording)
    save_tour(tour, Path(output), run)
    result = {"title": tour.title, "shots": len(tour.shots), "length_s": sum(s.seconds for s in tour.shots)}
    show(result, as_json, _directed)


def _recording_and_cues(run: str, tour: str | None, progress: Progress) -> "tuple[Recording, list[Cue]]":
    from gorka.formats.kinds import kind_of

    is_tour = tour is None and kind_of(run) == "tour"
    if tour is None and not is_tour:
        return load(run), []

    from gorka.formats.tour_file import load_tour
    from gorka.scene.film.cues import CueBuilder
    from gorka.scene.film.director import direct

    if tour == "auto":
        recording = load(run)
        return recording, CueBuilder(recording).cues(direct(recording))
    read = load_tour(run if tour is None else tour)
    source = read.source() if is_tour else run
    if source is None:
        remedy = Message("Give the recording first: gorka render RUN --tour {}", run)
        raise read.file.error(("recording",), Message("the tour names no recording"), remedy)
    recording = run_and_load(source, progress) if kind_of(source) == "scenario" else load(source)
    with read.file.blamed():
        return recording, CueBuilder(recording).cues(read.tour)


def _rendered(result: Result) -> Iterator[str]:
    figures = result["frames"], result["vehicles"], result["frame_ms"]
    yield Message("Drew {:frame|frames} with {} vehicles, {:.0f} ms a frame.", *figures)


def _directed(result: Result) -> Iterator[str]:
    yield f"{result['title']}: {result['shots']} shots, {result['length_s']:.0f} s."
