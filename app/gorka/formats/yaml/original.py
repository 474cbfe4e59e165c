"""A user's YAML file as an editor opened it. What the editor saves is this text, with the changes put in."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from gorka.formats.files.text import decode, read_bytes
from gorka.formats.yaml.entries import commented_out
from gorka.formats.yaml.tree import parse
from gorka.model.errors import InputError
from gorka.model.messages import Message

_WHAT = Message("a YAML file")


@dataclass(frozen=True)
class Original:
    """It stays the same from save to save, so a comment comes back with an item whose removal is undone."""

    text: str = ""  # none for what is new
    path: Path = Path()  # where it lay, which the names of other files in it start from
    newline: str = "\n"
    on_disk: str = ""  # what was last read or written

    def saved(self, text: str) -> "Original":
        return replace(self, on_disk=text)

    def refreshed(self, path: Path | None) -> "Original":
        """Return the file as it is now, if another program has changed it and left it readable."""
        if (now := read_original(path)).text != self.on_disk:
            with suppress(InputError):
                if isinstance(parse(now.text, now.path), dict):
                    return now
        return self

    def edited(
        self, data: dict[str, Any], read: Callable[[str], dict[str, Any]], fresh: Callable[[], str]
    ) -> str:
        """Return the text with other data in it. `read` gives the data of a text, and `fresh` a new file."""
        if not self.text:
            return fresh()
        from gorka.formats.yaml.editing import edits  # loads ruamel.yaml, which only a save needs

        def tries() -> Iterator[str]:  # lazily, so that `first_right` catches an error of `read`
            yield from edits(self.text, read(self.text), data)

        return self.first_right(tries(), read, data, fresh)

    def first_right(
        self, tries: Iterable[str], read: Callable[[str], Any], wanted: Any, fresh: Callable[[], str]
    ) -> str:
        """Return the first text that reads as it should. With none, the old text follows a fresh one."""
        with suppress(InputError):
            for text in tries:
                with suppress(InputError):
                    if read(text) == wanted:
                        return text
        *lines, last = fresh().splitlines(keepends=True)
        return f"{''.join(lines)}{commented_out(self.text.rstrip())}\n{last}"


def read_original(path: Path | None) -> Original:
    """A file that cannot be read gives none, and so counts as changed when it is to be saved over."""
    if path:
        with suppress(InputError):
            text = decode(data := read_bytes(path, _WHAT), path, _WHAT).text
            is_crlf = b"\r\n" in data.replace(b"\0", b"")
            return Original(text, path.absolute(), "\r\n" if is_crlf else "\n", text)
    return Original()
