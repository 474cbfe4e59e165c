"""What can go wrong for a user. Any other exception is a bug."""

import errno
from os import PathLike
from typing import Literal

from gorka.model.messages import Message, joined

NO_OPENGL = Message(
    "No OpenGL 3.2 was found to draw with. Update the graphics driver, or install Mesa's software one (on"
    " Debian and Ubuntu: apt-get install libegl1 libgl1-mesa-dri)."
)


class GorkaError(Exception):
    """A failure with a message meant for the user."""


class InputError(GorkaError):
    """Bad input. The message names the file, the line, the value and the remedy."""

    def __init__(
        self,
        problem: Message,
        remedy: Message | Literal[""] = "",
        file: str | PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(problem, remedy, file, line)
        self.problem, self.remedy, self.file, self.line = problem, remedy, file, line

    def __str__(self) -> str:
        text = joined(" ", (Message("{!p}", part) for part in (self.problem, self.remedy) if part))
        if self.file and self.line:
            return Message("{}, line {}: {}", self.file, self.line, text)
        return Message("{}: {}", self.file, text) if self.file else text


class RunError(GorkaError):
    """The input was sound, but the work could not be finished."""


def lack_of_room(error: Exception) -> str:
    """Word a full disk that no writer has named, as under the cache. For another error, return ""."""
    is_full = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return Message("A disk is full. Make room, and try again.") if is_full else ""
