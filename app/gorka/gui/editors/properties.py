"""The fields of what is chosen on the plan. A change takes effect as soon as its field is left."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QLineEdit,
    QSizePolicy,
    QStackedWidget,
    QWidget,
)

from gorka.gui.editors.station_plan import Chosen
from gorka.gui.editors.words import front_names, part_name, role_names
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import FormRows, choice, number
from gorka.gui.widgets.text import position_name
from gorka.language import localize, tr
from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.model.track.spec import BrakingPosition, Role
from gorka.model.track.station import Station
from gorka.stations.editing.equipment import with_equipment, with_line, with_line_renamed
from gorka.stations.editing.places import draft, nearest, rebuilt, stretch_at
from gorka.stations.editing.tracks import settings_of, with_settings

Edit = Callable[[Station], Station]
Field = QLineEdit | QComboBox | QDoubleSpinBox | QCheckBox
_STRUCTURE = ("rail", "sleeper", "ballast", "subgrade", "ballast_depth_m", "condition")


class PropertyPage(QWidget):
    """`changed` gets a field's key and its new value, and only when the user has changed it."""

    def __init__(self, changed: Callable[[str, Any], object]) -> None:
        super().__init__()
        self._changed, self._shown, self._given = changed, dict[str, Any](), dict[str, Any]()
        self.fields: dict[str, Field] = {}
        self.form, self.heading = FormRows(self), label(role="heading", wrap=True)
        self.form.addRow(self.heading)

    def add(self, key: str, text: str, field: Field) -> Field:
        # With its own width, the panel would be cut off.
        field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.form.addRow(text, field)
        return self.watch(key, field)

    def watch(self, key: str, field: Field) -> Field:
        self.fields[key], heard = field, partial(self._heard, key)
        if isinstance(field, QComboBox):
            field.activated.connect(heard)
        elif isinstance(field, QCheckBox):
            field.clicked.connect(heard)
        else:
            field.editingFinished.connect(heard)
        return field

    def fill(self, heading: str, values: dict[str, Any]) -> None:
        self.heading.setText(heading)
        self._given = values
        for key, field in self.fields.items():
            value = values.get(key)
            if isinstance(field, QComboBox):
                field.setCurrentIndex(max(field.findData(str(value or "")), 0))
            elif isinstance(field, QCheckBox):
                field.setChecked(bool(value))
            elif isinstance(field, QLineEdit):
                field.setText(localize(value or ""))
            else:
                field.setValue(field.minimum() if value is None else value)
            self._shown[key] = _value(field)

    def value(self, key: str) -> Any:
        """A bundled name is shown translated, and stays the same name until another is typed."""
        value, given = _value(self.fields[key]), self._given.get(key)
        return given if isinstance(given, Message) and value == localize(given) else value

    def _heard(self, key: str, *_: object) -> None:
        if (value := _value(self.fields[key])) != self._shown[key]:
            self._shown[key] = value
            self._changed(key, self.value(key))


def _value(field: Field) -> Any:
    if isinstance(field, QDoubleSpinBox):
        return None if field.specialValueText() and field.value() == field.minimum() else field.value()
    if isinstance(field, QComboBox):
        return field.currentData() or None
    return field.isChecked() if isinstance(field, QCheckBox) else field.text().strip()


def _optional(low: float, high: float, unit: str, decimals: int = 0, step: float = 1) -> QDoubleSpinBox:
    box = number(0, low - step, high, unit, decimals, step)
    box.setSpecialValueText(tr("Not set"))
    return box


class Properties(QStackedWidget):
    def __init__(self, apply: Callable[[Edit], object]) -> None:
        super().__init__()
        self._apply, self._index = apply, 0
        self.pages = {
            "station": PropertyPage(self._name_station),
            "track": PropertyPage(self._change_track),
            "end": PropertyPage(self._change_end),
            "retarders": PropertyPage(partial(self._change_fitting, "retarders")),
            "fronts": PropertyPage(partial(self._change_fitting, "fronts")),
        }
        for page in self.pages.values():
            title = tr("Line", sense="of a railway") if page is self.pages["end"] else tr("Name")
            page.add("name", title, QLineEdit(maxLength=100))
            self.addWidget(page)
        hint = tr(
            "Click a track, an end, a retarder or a front. Drag to move the plan, and turn the wheel to zoom."
        )
        self.pages["station"].form.addRow(label(hint, "muted", wrap=True))
        self._track_fields(self.pages["track"])
        self._other_fields(self.pages["end"], self.pages["retarders"], self.pages["fronts"])

    def show_chosen(self, station: Station, chosen: Chosen | None) -> None:
        self.setCurrentWidget(page := self.pages[chosen.kind if chosen else "station"])
        graph = station.graph
        if not chosen:
            switches = sum(node.kind.is_switch for node in graph.nodes)
            size = tr("{:.1f} km of track; switches: {}", graph.length_m.sum() / 1000, switches)
            page.fill(size, {"name": station.name})
        elif chosen.kind == "track":
            self._index = nearest(station, chosen.point_m).edge
            own = settings_of(station, self._index)
            values = vars(own) | own.structure | dict.fromkeys(own.roles, True)
            # Without any semicolon, a comma in a name would part it.
            has_comma = any("," in name for name in own.destinations)
            values["destinations"] = "; ".join(own.destinations) + (";" if has_comma else "")
            page.fill(tr("Track of {:.0f} m", graph.length_of(stretch_at(station, self._index))), values)
        elif chosen.kind == "end":
            node = self._index = int(abs(station.node_xyz_m - chosen.point_m)[:, :2].sum(axis=1).argmin())
            line = station.line_at(node)
            values = (
                {"name": line.name, "in": node in line.entries, "out": node in line.exits} if line else {}
            )
            page.fill(tr("Boundary") if line else tr("End of the track"), values)
        else:
            self._index, heading = chosen.which, tr("Retarder") if chosen.kind == "retarders" else tr("Front")
            page.fill(heading, getattr(station.spec, chosen.kind)[chosen.which].model_dump())

    def _track_fields(self, page: PropertyPage) -> None:
        roles = QGridLayout()
        for index, (role, name) in enumerate(role_names().items()):
            roles.addWidget(page.watch(role, QCheckBox(name)), *divmod(index, 2))
        page.form.addRow(roles)
        page.add("destinations", tr("Destinations"), QLineEdit(placeholderText=tr("Parted by semicolons")))
        page.add("limit_kmh", tr("Speed limit"), _optional(5, 200, tr("km/h"), step=5))
        parts = (tr("Rail"), tr("Sleepers"), tr("Ballast"), tr("Subgrade"))
        for key, text in zip(_STRUCTURE, parts, strict=False):
            names = {name: part_name(name) for name in catalogue("track")[f"{key}s"]}
            page.add(key, text, choice({"": tr("Not set")} | names))
        page.add("ballast_depth_m", tr("Depth of ballast"), _optional(0.1, 1.5, tr("m"), 2, 0.05))
        page.add("condition", tr("Condition"), _optional(0, 100, "%"))

    def _other_fields(self, end: PropertyPage, retarder: PropertyPage, front: PropertyPage) -> None:
        end.add("in", "", QCheckBox(tr("Trains come in here")))
        end.add("out", "", QCheckBox(tr("Trains go out here")))
        end.form.addRow(label(tr("An end with no line has a buffer stop."), "muted", wrap=True))
        retarder.add(
            "position", tr("Position"), choice({each.value: position_name(each) for each in BrakingPosition})
        )
        retarder.add("at_m", tr("Place"), number(0, 0, 1e4, tr("m")))
        retarder.add("length_m", tr("Length"), number(1, 1, 100, tr("m")))
        retarder.add("energy_height_m", tr("Energy height"), number(0, 0, 10, tr("m"), 2, 0.1))
        retarder.add("entry_limit_ms", tr("Highest entry speed"), number(1, 1, 20, tr("m/s")))
        front.add("kind", tr("Type"), choice({kind.value: name for kind, name in front_names().items()}))
        front.add("length_m", tr("Length"), number(30, 30, 1000, tr("m"), 0, 5))
        front.add("from_m", tr("Place"), _optional(0, 5000, tr("m")))
        front.add("rate_t_h", tr("Rate"), _optional(1, 10_000, tr("t/h")))
        front.add("store_t", tr("Store"), _optional(1, 1e6, tr("t")))
        front.add("hours", tr("Working hours"), QLineEdit(placeholderText="08:00-12:00, 13:00-20:00"))

    def _name_station(self, key: str, name: str) -> None:
        self._apply(lambda station: rebuilt(draft(station).model_copy(update={"name": name or station.name})))

    def _change_track(self, key: str, value: Any) -> None:
        def edit(station: Station) -> Station:
            old = settings_of(station, self._index)
            if key in _STRUCTURE:
                kept = {name: own for name, own in (old.structure | {key: value}).items() if own is not None}
                new = replace(old, structure=kept)
            elif key == "destinations":
                names = map(str.strip, value.split(";" if ";" in value else ","))
                new = replace(old, destinations=tuple(filter(None, names)))
            elif isinstance(key, Role):  # a bowl track has no other
                others = frozenset() if key is Role.BOWL else old.roles - {Role.BOWL, key}
                new = replace(old, roles=others | {key} if value else others)
            else:
                new = replace(old, **{key: value})
            return with_settings(station, self._index, new)

        self._apply(edit)

    def _change_end(self, key: str, value: Any) -> None:
        def edit(station: Station) -> Station:
            line = station.line_at(node)
            if line and name and name not in (each.name for each in station.lines):
                return with_line_renamed(station, line.name, name)
            is_new = key == "name" and not line
            return with_line(station, node, name, comes or is_new, goes or is_new)

        node, (name, comes, goes) = self._index, map(self.pages["end"].value, ("name", "in", "out"))
        self._apply(edit)

    def _change_fitting(self, kind: str, key: str, value: Any) -> None:
        self._apply(lambda station: with_equipment(station, kind, self._index, {key: value}))
