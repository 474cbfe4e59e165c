"""Every colour of the scene. Things are muted; the strong colours, Okabe and Ito's, carry meaning."""

from gorka.scene._mesh import LIT, MATT, PAINTED, Colour


def colour(code: str, finish: float = MATT) -> Colour:
    red, green, blue = bytes.fromhex(code)
    return red / 255, green / 255, blue / 255, finish


def paint(shade: float = 1.0) -> Colour:
    """Return the instance's own colour, darkened."""
    return shade, shade, shade, PAINTED


def glow(base: Colour) -> Colour:
    return (*base[:3], LIT)


def sheer(base: Colour, opacity: float) -> Colour:
    return (*base[:3], opacity)


ZENITH, HORIZON = colour("6f9fd0"), colour("dde6ea")
GRASS, DRY_GRASS, FORMATION = colour("8fa27f"), colour("a9af92"), colour("b3b0a6")
BALLAST, SLEEPER = colour("8c8a86"), colour("4f4944")
RAIL_HEAD, RAIL_SIDE = colour("f0f2f4"), colour("54423a")
CONCRETE, STEEL, IRON, BLACK = colour("c4c1b8"), colour("8d949a"), colour("3d3f42"), colour("232426")
WHITE, GLASS, ROOF = colour("eeece6"), colour("3d5364"), colour("7d848a")
BRICK, PLASTER, TIMBER = colour("ad8872"), colour("ddd6c6"), colour("9a8161")
FOLIAGE = tuple(map(colour, ("6c8a5a", "7b9662", "5e7d56", "8a9c66")))
INK, SHADOW = colour("1f262c"), colour("161c28")

CHOSEN, ALARM, BRAKING, ROUTE = colour("f0e442"), colour("d55e00"), colour("e69f00"), colour("56b4e9")
STOP, SLOW, GO = colour("ff4a1c"), colour("ffd23c"), colour("19e0b0")
LUNAR, NO_SHUNTING = colour("ffffff"), colour("2f6bff")
# Yellow and vermilion are left out, as they mean "chosen" and "alarm".
_TRACKS = tuple(map(colour, ("0072b2", "e69f00", "009e73", "cc79a7", "56b4e9")))


def track_colour(track: int) -> Colour:
    """Return the colour that ties wagons to their bowl track. It differs from that of its neighbours."""
    return _TRACKS[track % len(_TRACKS)]
