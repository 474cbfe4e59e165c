"""A language's catalogue: a gettext .po file, and the .mo that is compiled from it."""

from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from string import Formatter

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from tools.translations.texts import Text

_UNDATED = datetime(2000, 1, 1)  # a date would change both files at every update


def read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog()
    with path.open("rb") as file:
        return read_po(file)


def updated(old: Catalog, texts: Iterable[Text], code: str) -> Catalog:
    """Return a catalogue of the present texts, with the translations that the old one has."""
    new = Catalog(code, header_comment="#", project="Gorka", version="", fuzzy=False)
    new.creation_date = new.revision_date = _UNDATED
    new.msgid_bugs_address = new.last_translator = new.language_team = ""
    for text in texts:
        known = old.get(text.id, text.sense or None)
        message = new.add(
            text.id, known.string if known else "", [(text.file, 0)], context=text.sense or None
        )
        message.flags.clear()  # Babel takes `% of` and `{:a|b}` for formats that it can check
    return new


def write(catalogue: Catalog, path: Path) -> None:
    with path.open("wb") as file:
        write_po(file, catalogue, width=0)
    with path.with_suffix(".mo").open("wb") as file:
        write_mo(file, catalogue)


def faults(catalogue: Catalog) -> list[str]:
    return [
        f"{message.locations[0][0]}: {message.id!r}{f' [{message.context}]' * bool(message.context)}: {fault}"
        for message in catalogue
        if message.id and (fault := fault_of(str(message.id), str(message.string), catalogue.num_plurals))
    ]


def fault_of(english: str, translation: str, plural_forms: int) -> str:
    """Say what is wrong with a translation or its holes, if anything."""
    if not translation:
        return "no translation"
    try:
        wanted, given = _holes(english), _holes(translation)
    except ValueError as error:
        return str(error)
    if any(spec.count("|") not in (0, plural_forms - 1) for _, spec in given):
        return f"a plural needs {plural_forms} forms"
    counts = {name for name, spec in wanted | given if "|" in spec}
    wanted, given = ({(name, spec * (name not in counts)) for name, spec in each} for each in (wanted, given))
    return "" if wanted == given else "its holes differ from the English"


def _holes(text: str) -> set[tuple[str, str]]:
    holes = [(name, spec or "") for _, name, spec, _ in Formatter().parse(text) if name is not None]
    if any(not name for name, _ in holes) and any(name.isdigit() for name, _ in holes):
        raise ValueError("number all of its {} or none")
    return {(name or str(place), spec) for place, (name, spec) in enumerate(holes)}
