"""A picture or a video of a recording or of a tour, written to a file."""

import statistics
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from gorka.formats.files.output import whole_file
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.recording.recording import Recording
from gorka.scene.cameras.auto_follow import lively_moment_s
from gorka.scene.cameras.camera import check_camera
from gorka.scene.cameras.pose import Aim
from gorka.scene.film.cue_player import CueListPlayer
from gorka.scene.film.cues import Cue
from gorka.scene.film.frames import CueList, time_within, video_times
from gorka.scene.film.offscreen import SIDES_PX, offscreen, picture
from gorka.scene.film.video import write_video
from gorka.scene.look import Look, check_quality
from gorka.scene.rv.look import RvLook
from gorka.scene.scene import Scene

if TYPE_CHECKING:
    from gorka.trackstress.results import StressResults

_TIMED_STILLS = 3
_SLOW_S = 0.5  # a still that takes longer to draw is timed only once


def render(
    recording: Recording,
    output: Path,
    at_s: float | None = None,
    from_s: float | None = None,
    to_s: float | None = None,
    camera: str | Cue | None = None,
    size: tuple[int, int] = (1280, 720),
    quality: str | None = None,
    speed: float = 1.0,
    progress: Progress = silent,
    look: Look | None = None,
    tour: Sequence[Cue] = (),
    stress: "StressResults | None" = None,
    rv_look: RvLook | None = None,
) -> dict[str, Any]:
    """Write a PNG of one moment, or an MP4 of a stretch of time played `speed` times faster than life.

    `camera` is a name, or a cue for its view, mark and words. Without one it is the overview, or
    a view of the cutaway. With a tour, the times and the speed are those of the tour, and its shots
    choose the cameras. With the `stress` in the track it is RV-mode.
    """
    is_video = _is_video(output)
    to_cutaway = camera is None and not tour and rv_look is not None and rv_look.cutaway is not None
    camera = "overview" if camera is None else camera
    if isinstance(camera, str):
        check_camera(camera, recording.station)
        camera = Cue(0.0, 1.0, 0.0, Aim(camera))
    check_quality(quality)
    _check_size(size, is_video)
    cue_list = CueList(tour or [replace(camera, start_s=0.0, speed=1.0, length_s=recording.duration_s)])
    if is_video and at_s is not None:
        problem = Message("a video shows a stretch, not one moment")
        raise InputError(problem, Message("Give --from and --to, or write a .png"))
    if is_video:
        times = video_times(from_s, to_s, speed, cue_list.length_s, bool(tour))
    elif from_s is not None or to_s is not None:
        problem = Message("a picture shows one moment, not a stretch")
        raise InputError(problem, Message("Give --at, or write an .mp4"))
    elif at_s is not None:
        times = [time_within(at_s, cue_list.length_s, bool(tour))]
    else:
        times = [0.0 if tour else lively_moment_s(recording)]
    if to_cutaway and stress and rv_look:
        from gorka.scene.rv.aims import cutaway_shot

        aim, pressed_s = cutaway_shot(
            recording, stress, rv_look, times if is_video or at_s is not None else []
        )
        cue_list = CueList([replace(cue_list.cues[0], aim=aim)])
        times = times if pressed_s is None else [pressed_s]
    progress(Message("Building the scene"), 0.0)
    with whole_file(output) as draft, offscreen(size) as renderer:
        # A single picture can afford the best, whatever the graphics.
        with closing(Scene(renderer, recording, quality or (None if is_video else "best"))) as scene:
            scene.set_rv(stress, rv_look)
            titled = bool(tour or camera.title or camera.caption)
            player = CueListPlayer(renderer, scene, recording, cue_list, look or Look(), titled)
            taken_s = []

            def draw(time_s: float) -> NDArray[np.uint8]:
                begun = time.perf_counter()
                player.show(time_s)
                pixels = picture(renderer)
                taken_s.append(time.perf_counter() - begun)
                return pixels

            def frames() -> Iterator[NDArray[np.uint8]]:
                for index, time_s in enumerate(times):
                    progress(Message("Drawing"), index / len(times))
                    yield draw(time_s)

            # The first frame builds meshes and compiles shaders, which says nothing of the frame rate.
            draw(times[0])
            taken_s.clear()
            if is_video:
                write_video(draft, size, frames())
            else:
                Image.fromarray(next(frames())).save(draft, "PNG")
                while len(taken_s) < _TIMED_STILLS and taken_s[0] < _SLOW_S:
                    draw(times[0])
        progress(Message("Drawing"), 1.0)
    return {
        "frames": len(times),
        "frame_ms": round(1000 * statistics.median(taken_s), 2),
        "vehicles": int(player.state.present.sum()),
        "quality": scene.quality,
        "from_s": times[0],
        "to_s": times[-1],
    }


def _is_video(output: Path) -> bool:
    if output.suffix.lower() not in (".png", ".mp4"):
        problem = Message("'{}' is not a kind of file that can be rendered", output.suffix or output.name)
        raise InputError(problem, Message("End the name with .png for a picture or .mp4 for a video"), output)
    return output.suffix.lower() == ".mp4"


def _check_size(size: tuple[int, int], is_video: bool) -> None:
    (width, height), (least, most) = size, SIDES_PX
    if not least <= min(size) <= max(size) <= most:
        raise InputError(
            Message("the size {}x{} is out of range", width, height),
            Message("Give sides of {} to {} pixels", least, most),
        )
    if is_video and (width % 2 or height % 2):
        even = f"{width + width % 2}x{height + height % 2}"
        raise InputError(
            Message("a video cannot be {}x{}", width, height), Message("Give even sides, such as {}", even)
        )
