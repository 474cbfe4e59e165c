"""Every colour of the scene. Things are muted; the strong colours, Okabe and Ito's, carry meaning."""

from gorka.scene.drawing.mesh import LIT, MATT, PAINTED, WINDOW, Colour


def colour(code: str, finish: float = MATT) -> Colour:
    red, green, blue = bytes.fromhex(code)
    return red / 255, green / 255, blue / 255, finish


def paint(shade: float = 1.0) -> Colour:
    """Return the instance's own colour, darkened."""
    return shade, shade, shade, PAINTED


def darker(base: Colour, share: float) -> Colour:
    return share * base[0], share * base[1], share * base[2], base[3]


def glow(base: Colour) -> Colour:
    return (*base[:3], LIT)


def sheer(base: Colour, opacity: float) -> Colour:
    return (*base[:3], opacity)


SNOW, LAMPLIGHT, WINDOW_LIGHT = colour("f8fbff"), colour("ffdfa0"), colour("ffd98a")
GRASS, DRY_GRASS, FORMATION = colour("8fa27f"), colour("a9af92"), colour("b3b0a6")
BALLAST, SLEEPER = colour("8c8a86"), colour("4f4944")
RAIL_HEAD, RAIL_SIDE = colour("f0f2f4"), colour("54423a")
CONCRETE, STEEL, IRON, BLACK = colour("c4c1b8"), colour("8d949a"), colour("3d3f42"), colour("232426")
WHITE, GLASS, ROOF = colour("eeece6"), colour("3d5364"), colour("7d848a")
PANE = colour("3d5364", WINDOW)
BRICK, PLASTER, TIMBER = colour("ad8872"), colour("ddd6c6"), colour("9a8161")
FOLIAGE = tuple(map(colour, ("6c8a5a", "7b9662", "5e7d56", "8a9c66")))
HOARFROST = colour("8d9598")
SKATE, VEST, SKIN = colour("d8402a"), colour("ff7a1a"), colour("d2a586")
INK, SHADOW = colour("1f262c"), colour("161c28")

CHOSEN, ALARM, BRAKING, ROUTE = colour("f0e442"), colour("d55e00"), colour("e69f00"), colour("56b4e9")
STOP, SLOW, GO = colour("ff4a1c"), colour("ffd23c"), colour("19e0b0")
LUNAR, NO_SHUNTING = colour("ffffff"), colour("2f6bff")
# Yellow and vermilion are left out, as they mean "chosen" and "alarm".
_TRACKS = tuple(map(colour, ("0072b2", "e69f00", "009e73", "cc79a7", "56b4e9")))
# Classes of wagons: all of Okabe and Ito's, and for an amount five steps of viridis, which darken evenly.
HUES = tuple(map(colour, ("0072b2", "e69f00", "009e73", "cc79a7", "56b4e9", "d55e00", "f0e442")))
RAMP = tuple(map(colour, ("fde725", "5ec962", "21918c", "3b528b", "440154")))
NO_CLASS = colour("a4a7aa")


def track_colour(track: int) -> Colour:
    """Return the colour that ties wagons to their bowl track. It differs from that of its neighbours."""
    return _TRACKS[track % len(_TRACKS)]
