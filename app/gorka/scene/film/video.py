"""Frames into an MP4, through the ffmpeg that imageio-ffmpeg brings."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, cast

import imageio_ffmpeg
import numpy as np
from numpy.typing import NDArray

from gorka.model.errors import RunError
from gorka.model.messages import Message

FRAMES_PER_S = 25


def write_video(path: Path, size: tuple[int, int], frames: Iterator[NDArray[np.uint8]]) -> None:
    try:
        program = imageio_ffmpeg.get_ffmpeg_exe()
    except RuntimeError as error:
        raise RunError(
            Message("No ffmpeg was found to write the video with. Reinstall imageio-ffmpeg.")
        ) from error
    source = f"-f rawvideo -pix_fmt rgb24 -s {size[0]}x{size[1]} -r {FRAMES_PER_S} -i -"
    # H.264 in 4:2:0 with the index in front is what slide programs and browsers play.
    coding = "-c:v libx264 -preset veryfast -crf 19 -pix_fmt yuv420p -movflags +faststart"
    colours = "-vf scale=out_color_matrix=bt709 -colorspace bt709 -color_primaries bt709 -color_trc bt709"
    command = [program, *f"-y -loglevel error {source} {coding} {colours}".split(), str(path.resolve())]
    # The library's own writer ignores ffmpeg's exit status, so a full disk would leave half a video.
    with tempfile.TemporaryFile() as log:
        encoder = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log)
        try:
            with suppress(BrokenPipeError), cast(IO[bytes], encoder.stdin) as pipe:
                for frame in frames:
                    pipe.write(frame.data)
            encoder.wait()
        finally:
            encoder.kill()
        log.seek(0)
        # It complains only of errors, and some versions end well though the index found no room.
        if (said := log.read().decode(errors="replace").strip()) or encoder.wait():
            cause = said.partition("\n")[0].rpartition(": ")[2].replace(str(path.resolve()), "")
            raise OSError(cause or Message("the encoder ended with status {}", encoder.wait()))
