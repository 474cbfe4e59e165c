"""The command that checks a hump."""

import typer

checks = typer.Typer()
