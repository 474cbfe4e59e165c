"""The legend of RV-mode: a bar for the track or the map, and another for the cutaway."""

from typing import NamedTuple

import numpy as np
from PIL import Image

from gorka.language import figure, localize, tr
from gorka.scene.drawing.labels import font
from gorka.scene.overlays.legend import INK, as_bytes, blank_card
from gorka.scene.rv.look import DAYS
from gorka.scene.rv.scales import BAND_COLOURS, BANDS_KPA, PAST, Scale, ramp
from gorka.trackstress.measures import READING_UNITS, TRACK_MEASURES

_BAR_EMS = 17


class ColourBar(NamedTuple):
    title: str
    ticks: tuple[tuple[float, str], ...]  # each at a share of its length
    limits: tuple[float, ...]  # shares as well
    past: str  # what the colour `PAST` means, if it is used
    banded: bool = False


def scale_bar(scale: Scale, mapped: bool) -> ColourBar:
    span = scale.severe - scale.mild
    steps = 4 if float(f"{span / 4:.2g}") == round(span / 4, 12) else 2
    shares = np.linspace(0, 1, steps + 1).tolist()
    ticks = tuple((share, _number(scale.mild + share * span)) for share in shares)
    if scale.logarithmic:
        ticks = tuple((at, _number(scale.mild * (scale.severe / scale.mild) ** at)) for at in (0.0, 0.5, 1.0))
    if scale.key == DAYS:
        return ColourBar(tr("Days until a limit is reached"), ticks, (), tr("already past a limit"))
    measure = TRACK_MEASURES[scale.key]
    title = tr("{}: peak so far", measure.title) if mapped and scale.key in READING_UNITS else measure.title
    limits = tuple(share for limit in scale.limits if 0 <= (share := (limit - scale.mild) / span) <= 1)
    past = _past(scale.limits, measure.unit) if scale.limits else ""
    return ColourBar(
        tr("{}, {}", title, measure.unit) if measure.unit else localize(title), ticks, limits, past
    )


def ground_bar(ballast_kpa: float, subgrade_kpa: float) -> ColourBar:
    ticks = tuple((index / len(BANDS_KPA), str(kpa)) for index, kpa in enumerate(BANDS_KPA))
    past = tr("past {:g} in ballast, {:g} in subgrade", ballast_kpa, subgrade_kpa)
    return ColourBar(tr("Vertical stress in the ground, kPa"), ticks, (), past, banded=True)


def card(bars: tuple[ColourBar, ...], pin: str, note: str, em: int) -> Image.Image:
    """`pin` says what the pins mean, if there are any."""
    plain, bold = font(round(0.92 * em)), font(em, bold=True)
    edge, line, indent = em, round(1.45 * em), round(1.5 * em)
    texts = [bold.getlength(bar.title) for bar in bars]
    texts += [indent + plain.getlength(text) for text in (pin, note, *(bar.past for bar in bars))]
    length = round(max(_BAR_EMS * em, *texts))
    lines = sum(3 + bool(bar.past) for bar in bars) + bool(pin) + bool(note)
    image, pen = blank_card(length + 2 * edge, lines * line + (len(bars) + 1) * em // 2, em)
    y, half = line // 2, em // 2
    for bar in bars:
        y += half
        pen.text((edge, y), bar.title, INK, bold, "lm")
        shares, y = (np.arange(length) + 0.5) / length, y + line
        colours = BAND_COLOURS[(shares * len(BANDS_KPA)).astype(int)] if bar.banded else ramp(shares)
        image.paste(
            Image.fromarray(np.rint(255 * colours)[None].repeat(em, 0).astype(np.uint8)), (edge, y - half)
        )
        for share in bar.limits:
            x = edge + round(share * (length - 1))
            pen.rectangle((x - em // 8, y - half - em // 4, x + em // 8, y + half + em // 5), as_bytes(PAST))
        for share, text in bar.ticks:
            x = edge + round(share * (length - 1))
            pen.line((x, y + half, x, y + half + em // 4), INK)
            pen.text((x, y + line - em // 8), text, INK, plain, {0.0: "lm", 1.0: "rm"}.get(share, "mm"))
        y += 2 * line
        if bar.past:
            pen.rectangle((edge, y - half, edge + em, y + half - 1), as_bytes(PAST))
            pen.text((edge + indent, y), bar.past, INK, plain, "lm")
            y += line
    if pin:
        pen.polygon([(edge, y - half), (edge + em, y - half), (edge + half, y + half)], as_bytes(PAST), INK)
        pen.text((edge + indent, y), pin, INK, plain, "lm")
        y += line
    pen.text((edge, y), note, INK, plain, "lm")
    return image


def _past(limits: tuple[float, ...], unit: str) -> str:
    """Each build of track has its own limit."""
    figures = [_number(limit) for limit in limits]
    text = " / ".join(figures) if len(figures) <= 3 else f"{figures[0]} – {figures[-1]}"
    return tr("past the limit of {}", tr("{} {}", text, unit).strip())


def _number(value: float) -> str:
    return figure(value, ",.0f").replace(",", " ") if value >= 10_000 else figure(value, ".4g")
