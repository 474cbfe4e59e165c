"""Commands about the installation and the formats."""

import json
from typing import Annotated

import typer
from typer import Argument

from gorka.cli.options import AsJson
from gorka.model.errors import InputError
from gorka.model.messages import Message

setup = typer.Typer()


@setup.command("doctor")
def _doctor(as_json: AsJson = False) -> None:
    """Check the graphics and the libraries of this machine, and say what to do about any that fail."""
    from gorka.cli.doctor import report

    report(as_json)


@setup.command("schema")
def _schema(
    name: Annotated[str, Argument(metavar="FORMAT", help="Such as station or scenario.")],
    as_json: AsJson = False,
) -> None:
    """Print the JSON Schema of a YAML format."""
    from gorka.formats.schemas import MODELS, schema_of

    if (name := name.removeprefix("gorka-")) not in MODELS:
        raise InputError(
            Message("there is no format '{}'", name[:60]), Message("Choose from: {}", ", ".join(MODELS))
        )
    print(json.dumps(schema_of(name), indent=1))
