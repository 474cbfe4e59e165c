"""What the named cameras are called."""

from gorka.window._text import tr


def camera_name(camera: str) -> str:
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
