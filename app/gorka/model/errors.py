"""What can go wrong for a user. Any other exception is a bug."""

import errno
from os import PathLike

NO_OPENGL = (
    "No OpenGL 3.2 was found to draw with. Update the graphics driver, or install Mesa's software one"
    " (on Debian and Ubuntu: apt-get install libegl1 libgl1-mesa-dri)."
)


class GorkaError(Exception):
    """A failure with a message meant for the user."""


class InputError(GorkaError):
    """Bad input. The message names the file, the line, the value and the remedy."""

    def __init__(
        self,
        problem: str,
        remedy: str = "",
        file: str | PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(problem, remedy, file, line)
        self.problem, self.remedy, self.file, self.line = problem, remedy, file, line

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.file and self.line else self.file
        parts = filter(None, (self.problem, self.remedy))
        text = " ".join(part if part.endswith("?") else f"{part.rstrip('.')}." for part in parts)
        return f"{place}: {text}" if place else text


class RunError(GorkaError):
    """The input was sound, but the work could not be finished."""


def lack_of_room(error: Exception) -> str:
    """Word a full disk that no writer has named, as under the cache. For another error, return ""."""
    is_full = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return "A disk is full. Make room, and try again." if is_full else ""
