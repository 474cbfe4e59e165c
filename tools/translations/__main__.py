"""`python -m tools.translations missing`, and then `python -m tools.translations take FILE`."""

import argparse
import re
import sys
from itertools import groupby
from pathlib import Path

from gorka.qt_language import SENTENCES, TRANSLATIONS
from tools.translations.catalogue import Message, fault_of, read, updated, write
from tools.translations.texts import all_texts

_SAME = "="


def missing(path: Path, code: str) -> int:
    """Bring the catalogue up to the source, and list by number what has no translation."""
    texts = all_texts()
    write(messages := updated(read(path), texts), path, code)
    lacking = [(number, each) for number, each in enumerate(messages) if not each.translation]
    for (context, file), same in groupby(lacking, lambda pair: (pair[1].context, pair[1].file)):
        print(f"# {context}: {file}")
        for number, each in same:
            print(number, texts[context, each.source].hint.replace("\n", r"\n"))
    print(f"# {len(lacking)} of {len(messages)} texts have no translation")
    return int(bool(lacking))


def take(path: Path, code: str, answers: str) -> int:
    """Take lines of `NUMBER translation`, or of `English => translation`. `=` keeps the English."""
    messages, refused = read(path), 0
    for line in filter(lambda line: line.strip() and not line.startswith("#"), answers.splitlines()):
        source, arrow, words = line.replace(r"\n", "\n").partition(" => ")
        if arrow:
            meant = [each for each in messages if each.source == source]
            if lacking := [each for each in meant if not each.translation]:
                meant = lacking
            elif not meant or ("{" not in source and all(each.context != SENTENCES for each in meant)):
                messages.append(Message(SENTENCES, source, ""))
                meant.append(messages[-1])
                print(f"added: {source}")
        else:
            number, _, words = source.partition(" ")
            meant = messages[int(number) : int(number) + 1] if number.isdigit() else []
        faults = [_put(each, words) for each in meant] or ["there is no such text"]
        if all(faults):
            refused += 1
            print(f"{line}\n    refused: {faults[0]}", file=sys.stderr)
    write(messages, path, code)
    return int(bool(refused))


def _put(message: Message, words: str) -> str:
    if words == _SAME:
        words = re.sub(r"\{[:!].\}", "{}", message.source) if message.context == SENTENCES else message.source
    fault = fault_of(Message(message.context, message.source, message.file, words))
    if not fault:
        message.translation = words
    return fault and f"{fault}, for: {message.source}"


def main() -> int:
    parser = argparse.ArgumentParser(
        "python -m tools.translations", description="Keep a translation in step with the source."
    )
    parser.add_argument("--language", default="ru")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("missing", help=missing.__doc__)
    taking = commands.add_parser("take", help=take.__doc__)
    taking.add_argument("file", type=argparse.FileType(encoding="utf-8"), help="or - for standard input")
    given = parser.parse_args()
    path = TRANSLATIONS / f"gorka_{given.language}.ts"
    if given.command == "missing":
        return missing(path, given.language)
    return take(path, given.language, given.file.read())


if __name__ == "__main__":
    sys.exit(main())
