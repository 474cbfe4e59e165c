"""Places on a station, by the name of a track and the share of its length."""

from gorka.analysis._editing._places import Spot
from gorka.track._chainage import Chainage


def spot_on(station, track, share=0.5):
    chainage = Chainage(station)
    return Spot(*chainage.place(track, share * chainage.length_m(track)))


def on(station, track, share=0.5):
    return station.geometry.locate(*spot_on(station, track, share))[0]
