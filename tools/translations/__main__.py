"""`python -m tools.translations`: bring each catalogue up to the source, compile it, and list its faults."""

import sys

from gorka.language import LANGUAGES, TRANSLATIONS
from tools.translations.catalogue import faults, read, updated, write
from tools.translations.texts import all_texts


def main() -> int:
    found = []
    for code in LANGUAGES.keys() - {"en"}:
        path = TRANSLATIONS / f"{code}.po"
        write(catalogue := updated(read(path), all_texts(), code), path)
        found += faults(catalogue)
    print(*found, f"{len(found)} faults", sep="\n")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
