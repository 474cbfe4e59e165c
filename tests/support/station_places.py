"""Places on a station, by the name of a track and the share of its length."""

from gorka.model.track.chainage import Chainage
from gorka.stations.editing.places import Spot


def spot_on(station, track, share=0.5):
    chainage = Chainage(station)
    return Spot(*chainage.place(track, share * chainage.length_m(track)))


def on(station, track, share=0.5):
    return station.geometry.locate(*spot_on(station, track, share))[0]
