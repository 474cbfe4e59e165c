"""`tr` by itself, so that the job that opens a file can start before NumPy is loaded."""

from PySide6.QtCore import QCoreApplication


def tr(text: str) -> str:
    return QCoreApplication.translate("gorka", text)
