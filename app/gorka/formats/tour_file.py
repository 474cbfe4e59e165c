"""Tour files."""

import os
from pathlib import Path
from typing import Any, NamedTuple

from gorka.formats.bundled import find_file, names_in
from gorka.formats.files.output import whole_file
from gorka.formats.files.text import refuse_cut_off
from gorka.formats.tour_spec import Tour, check_tour
from gorka.formats.yaml.documents import YamlFile, dump, read_yaml
from gorka.formats.yaml.original import Original
from gorka.formats.yaml.tables import exists, path_from
from gorka.language import localize
from gorka.model.messages import Message
from gorka.model.texts import replace_texts
from gorka.resources import SCENARIOS, STATION_MODELS, TOURS

_WHAT = Message("a tour")
_MOST_BYTES = 2**22
_FIRST_LINE = "# A Gorka tour, for you to edit. Keep the last line: it shows that the file is whole."
_LAST_LINE = "# End of the tour."


class TourFile(NamedTuple):
    tour: Tour
    file: YamlFile  # its `blamed` gives a line to what does not suit a recording

    @property
    def bundled(self) -> bool:
        return self.file.path.resolve().parent == TOURS

    def source(self) -> str | None:
        """Return the file or the bundled name of what the tour shows, if it names any."""
        if (name := self.tour.recording) is None:
            return None
        if exists(path := path_from(self.file.path, name)):
            return str(path.resolve())
        if name in (*names_in(SCENARIOS), *names_in(STATION_MODELS)):
            return name
        remedy = Message(
            "Give its path from the tour's folder, or remove the line to play the tour on what is open"
        )
        raise self.file.error(("recording",), Message("there is no recording '{}'", name[:200]), remedy)


def load_tour(name_or_path: str | Path) -> TourFile:
    """Return the tour in a file, or the bundled one of that name, which is in the user's language."""
    path = find_file(name_or_path, TOURS)
    file = read_yaml(
        path, _WHAT, _MOST_BYTES, check=lambda text: refuse_cut_off(text, path, _FIRST_LINE, _LAST_LINE)
    )
    read = TourFile(file.model(_WHAT, Tour), file)
    with file.blamed():
        check_tour(read.tour)
    return read._replace(tour=replace_texts(read.tour, localize))


def save_tour(tour: Tour, path: Path, source: str | None) -> None:
    with whole_file(path) as draft:
        draft.write_text(tour_text(tour, path, source), encoding="utf-8", newline="\n")


def tour_text(tour: Tour, path: Path, source: str | None, original: Original | None = None) -> str:
    """Return the file for a tour of `source`, which it names from its own folder so that both can move."""
    if source and Path(source).is_file():
        try:
            source = Path(os.path.relpath(Path(source).resolve(), path.resolve().parent)).as_posix()
        except ValueError:  # on another drive
            source = Path(source).resolve().as_posix()
    data = _data(tour.model_copy(update={"recording": source}))

    return (original or Original()).edited(
        data,
        read=lambda text: _data(YamlFile(text, path).model(_WHAT, Tour)),
        fresh=lambda: f"{_FIRST_LINE}\n{dump(data)}{_LAST_LINE}\n",
    )


def _data(tour: Tour) -> dict[str, Any]:
    head = {"format": tour.format, "version": tour.version}
    return head | tour.model_dump(mode="json", exclude_defaults=True)
