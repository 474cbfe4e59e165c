"""The choice of a text file's encoding, for a preview of it."""

from PySide6.QtWidgets import QComboBox

from gorka.formats.files.text import ENCODINGS
from gorka.language import tr


class EncodingChoice(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Encoding"))
        self.setToolTip(tr("Choose another if names look wrong"))
        self.addItem(tr("Automatic", sense="of an encoding"), None)
        for encoding, name in ENCODINGS.items():
            self.addItem(name, encoding)

    def show_encoding(self, encoding: str | None) -> None:
        if encoding and self.findData(encoding) < 0:  # a scenario may name any
            self.addItem(encoding, encoding)
        self.setCurrentIndex(self.findData(encoding) if encoding else 0)
