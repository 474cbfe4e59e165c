"""What the named cameras are called."""

from PySide6.QtWidgets import QComboBox

from gorka.formats.tour_spec import FRONT
from gorka.language import tr
from gorka.model.track.station import Station
from gorka.scene.cameras.camera import front_cameras


def camera_name(camera: str, station: Station | None = None) -> str:
    """The camera of a loading front needs the station, whose name for the front may have a translation."""
    if camera.startswith(FRONT):
        name, fronts = camera.removeprefix(FRONT), station.fronts if station else ()
        return tr("Front {}", next((front.name for front in fronts if front.name == name), name))
    names = {
        "overview": tr("Overview"),
        "hump": tr("Hump"),
        "follow": tr("Follow"),
        "station": tr("Station"),
        "tower": tr("Tower"),
        "cab": tr("Cab"),
        "trackside": tr("Trackside"),
    }
    return names.get(camera, camera)


def offer_fronts(box: QComboBox, station: Station) -> None:
    """End a list of cameras with those of a station's loading fronts."""
    rows, wanted = range(box.count()), front_cameras(station)
    listed = [row for row in rows if (box.itemData(row) or "").startswith(FRONT)]
    if [box.itemData(row) for row in listed] != wanted:
        for row in reversed(listed):
            box.removeItem(row)
        for camera in wanted:
            box.addItem(camera_name(camera, station), camera)
