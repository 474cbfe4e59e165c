"""A picture or a video of a recording, written to a file."""

import math
import statistics
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from gorka._errors import InputError
from gorka._progress import Progress, silent
from gorka.formats._output import check_output, whole_file
from gorka.record._playback import Playback
from gorka.record._recording import Recording
from gorka.scene._camera import check_camera
from gorka.scene._interest import lively_moment_s
from gorka.scene._offscreen import offscreen, picture
from gorka.scene._quality import check_quality
from gorka.scene._scene import Scene
from gorka.scene._video import FRAMES_PER_S, write_video

_SIDES_PX = (16, 8192)  # the upper limit is what all graphics drivers can draw
_SPEEDS = (0.01, 10_000.0)
_ROUNDING_S = 0.5  # messages and the window's clock give whole seconds
_TIMED_STILLS = 3
_SLOW_S = 0.5  # a still that takes longer to draw is timed only once


def render(
    recording: Recording,
    output: Path,
    at_s: float | None = None,
    from_s: float | None = None,
    to_s: float | None = None,
    camera: str = "overview",
    size: tuple[int, int] = (1280, 720),
    quality: str | None = None,
    speed: float = 1.0,
    progress: Progress = silent,
) -> dict[str, Any]:
    """Write a PNG of one moment, or an MP4 of a stretch of time played `speed` times faster than life."""
    is_video = _is_video(output)
    check_camera(camera)
    check_quality(quality)
    _check_size(size, is_video)
    if is_video:
        times = _video_times(recording, at_s, from_s, to_s, speed)
    else:
        times = [_still_time(recording, at_s, from_s, to_s)]
    check_output(output)
    progress("Building the scene", 0.0)
    with whole_file(output) as draft, offscreen(size) as renderer:
        # A single picture can afford the best, whatever the graphics.
        with closing(Scene(renderer, recording, quality or (None if is_video else "best"))) as scene:
            playback, taken_s = Playback(recording), []
            scene.camera.use(camera)

            def draw(time_s: float) -> NDArray[np.uint8]:
                begun = time.perf_counter()
                scene.show(playback.state_at(time_s))
                pixels = picture(renderer)
                taken_s.append(time.perf_counter() - begun)
                return pixels

            def frames() -> Iterator[NDArray[np.uint8]]:
                for index, time_s in enumerate(times):
                    progress("Drawing", index / len(times))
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
        progress("Drawing", 1.0)
    return {
        "frames": len(times),
        "frame_ms": round(1000 * statistics.median(taken_s), 2),
        "vehicles": int(playback.state_at(times[-1]).present.sum()),
        "quality": scene.quality,
        "from_s": times[0],
        "to_s": times[-1],
    }


def _is_video(output: Path) -> bool:
    if output.suffix.lower() not in (".png", ".mp4"):
        problem = f"'{output.suffix or output.name}' is not a kind of file that can be rendered"
        raise InputError(problem, "End the name with .png for a picture or .mp4 for a video", output)
    return output.suffix.lower() == ".mp4"


def _check_size(size: tuple[int, int], is_video: bool) -> None:
    (width, height), (least, most) = size, _SIDES_PX
    if not least <= min(size) <= max(size) <= most:
        raise InputError(
            f"the size {width}x{height} is out of range", f"Give sides of {least} to {most} pixels"
        )
    if is_video and (width % 2 or height % 2):
        even = f"{width + width % 2}x{height + height % 2}"
        raise InputError(f"a video cannot be {width}x{height}", f"Give even sides, such as {even}")


def _within(recording: Recording, time_s: float) -> float:
    if not 0 <= time_s <= recording.duration_s + _ROUNDING_S:
        remedy = f"Give a time from 0 to {recording.duration_s:.0f} s"
        raise InputError(f"the time {time_s:g} s is outside the recording", remedy)
    return min(time_s, recording.duration_s)


def _still_time(recording: Recording, at_s: float | None, from_s: float | None, to_s: float | None) -> float:
    if from_s is not None or to_s is not None:
        raise InputError("a picture shows one moment, not a stretch", "Give --at, or write an .mp4")
    return lively_moment_s(recording) if at_s is None else _within(recording, at_s)


def _video_times(
    recording: Recording, at_s: float | None, from_s: float | None, to_s: float | None, speed: float
) -> list[float]:
    if at_s is not None:
        raise InputError("a video shows a stretch, not one moment", "Give --from and --to, or write a .png")
    if not _SPEEDS[0] <= speed <= _SPEEDS[1]:
        raise InputError(f"the speed {speed:g} is out of range", f"Give {_SPEEDS[0]:g} to {_SPEEDS[1]:g}")
    if recording.duration_s <= 0:
        raise InputError("nothing moves in this recording", "Write a .png of it instead")
    start_s = _within(recording, from_s or 0.0)
    # An end beyond the recording means "to the end".
    end_s = recording.duration_s if to_s is None else min(to_s, recording.duration_s)
    if not end_s > start_s:
        raise InputError(
            f"the video would run from {start_s:g} s to {end_s:g} s", "Give an end after the start"
        )
    count = max(math.ceil((end_s - start_s) * FRAMES_PER_S / speed - 1e-6), 1)
    return (start_s + np.arange(count) * speed / FRAMES_PER_S).tolist()
