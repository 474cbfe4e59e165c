"""The commands about lessons."""

import typer

lessons = typer.Typer()
