"""All that docs/commands.md and docs/api.md show exists, and they show all that exists."""

import ast
import inspect
import re

from typer.main import get_command

import gorka
from gorka.cli.main import app
from support.folders import DOCS

COMMANDS = get_command(app).commands
OPTIONS = {name: {opt for p in each.params for opt in p.opts} for name, each in COMMANDS.items()}
OPTION = re.compile(r"(?<![\w-])--?[a-z][a-z0-9-]*")
MANUAL = (DOCS / "commands.md").read_text(encoding="utf-8")
API = (DOCS / "api.md").read_text(encoding="utf-8")


def test_every_command_and_option_in_the_manual_exists():
    tables = "".join(re.findall(r"^\| Command \|.*?\n\n", MANUAL, re.DOTALL | re.MULTILINE))
    assert set(re.findall(r"^\| \[?`(\w+)", tables, re.MULTILINE)) - COMMANDS.keys() == {"gorka"}
    shown = set()
    for section in MANUAL.split("\n## "):
        subject = [name for name in section.partition("\n")[0].split() if name in COMMANDS]
        for code in re.findall(r"`([^`\n]+)`", section.replace("```", "")):
            name, *rest = code.removeprefix("gorka ").split()
            if name in COMMANDS:
                shown.add(name)
            elif code.startswith("gorka ["):
                shown.add(name := "open")
            elif not name.startswith("-"):
                assert not (rest and OPTION.search(code)) or name in ("COMMAND", "python"), code
                continue
            known = set().union(
                *(OPTIONS[each] for each in ([name] if name in COMMANDS else subject or COMMANDS))
            )
            assert set(OPTION.findall(code)) <= known, code
    assert shown == COMMANDS.keys()


def test_every_function_in_the_manual_takes_its_arguments_in_that_order_and_with_those_defaults():
    calls = re.findall(r"^\| `(\w+\(.*?\))`", API, re.MULTILINE)
    assert len(calls) > 25
    for call in calls:
        (written,) = ast.parse(f"def {call}: pass").body
        real, args = inspect.signature(getattr(gorka, written.name)).parameters, written.args
        by_place = [name for name, each in real.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
        assert by_place[: len(args.args)] == [each.arg for each in args.args], call
        defaults = [None] * (len(args.args) - len(args.defaults)) + args.defaults + args.kw_defaults
        for each, default in zip(args.args + args.kwonlyargs, defaults, strict=True):
            assert each.arg in real, call
            assert default is None or real[each.arg].default == ast.literal_eval(default), call


def test_the_public_names_are_all_documented():
    assert [name for name in gorka.__all__ if f"`{name}" not in API or not getattr(gorka, name).__doc__] == []
