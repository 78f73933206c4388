"""A schematic of the chosen parts, laid out from the stages that the rule file declares under `drawing`."""

from __future__ import annotations

from itertools import pairwise

from cranedrive.present import symbols
from cranedrive.present.drawn_parts import LINE, DrawnPart, drawn_parts, lines_of
from cranedrive.present.markup import INK, element, escaped, label, placed, thin_line
from cranedrive.verify.results import Result

_WIDTH = 720
_MOST_IN_A_ROW = 5
_PRIME_MOVERS = ("motor", "engine")
_FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif"
Band = tuple[str, float]  # markup that starts at y = 0, and its height


def drawing_svg(result: Result) -> str:
    """To be put inline in a page: it has no ids, styles or scripts. Empty if there is nothing to draw."""
    parts = drawn_parts(result)
    if not parts:
        return ""
    is_joined = bool(result._drawing)
    bands = [band for train in _trains(parts) for band in _bands(train, is_joined)]
    drawn, y = [], 8.0
    for markup, height in bands:
        drawn.append(placed(markup, 0, y))
        y += height + 10
    summary = "Schematic of the drivetrain" if is_joined else "The chosen parts"
    inside = (
        element("title", summary),
        element("desc", escaped(" ".join(part.description for part in parts))),
        element("rect", width="100%", height="100%", fill="#fff"),
        element("g", "".join(drawn), stroke=INK, stroke_width=1.2, stroke_linejoin="round"),
        label(_legend(parts, is_joined), _WIDTH / 2, y + 6, font_size=10, font_style="italic"),
    )
    name = f"{summary}: {', '.join(part.designation for part in parts)}"
    frame = f"0 0 {_WIDTH} {y + 14:.0f}"
    return element(
        "svg",
        "".join(inside),
        viewBox=frame,
        width="100%",
        role="img",
        aria_label=name,
        font_family=_FONTS,
        font_size=12,
    )


def _legend(parts: list[DrawnPart], is_joined: bool) -> str:
    if not is_joined:
        return "The rule file declares no drawing, so neither sizes nor connections are shown."
    if all(part.stage.size is None for part in parts):
        return "Schematic, not to scale. Diameters in mm."
    return "Schematic. Heights and dimensioned shafts are in proportion; lengths and outlines are not. Diameters in mm."


def _trains(parts: list[DrawnPart]) -> list[list[DrawnPart]]:
    """Nothing turns a motor or an engine, so each starts a line of shafts of its own."""
    trains: list[list[DrawnPart]] = []
    for part in parts:
        if not trains or part.stage.shape in _PRIME_MOVERS:
            trains.append([])
        trains[-1].append(part)
    return trains


def _bands(train: list[DrawnPart], is_joined: bool) -> list[Band]:
    counts = [part.stage.count for part in train]
    single = counts.count(1)
    if single in (1, 2) and len(train) - single in (1, 2) and counts == [1] * single + [2] * (len(train) - single):
        return [_branched(train[: single - 1], train[single - 1], train[single:])]
    rows = (train[start : start + _MOST_IN_A_ROW] for start in range(0, len(train), _MOST_IN_A_ROW))
    return [_row(row, is_joined) for row in rows]


def _column(count: int) -> float:
    return min(230, (_WIDTH - 10) / count)


def _row(row: list[DrawnPart], is_joined: bool) -> Band:
    has_end = bool(row[-1].stage.output)
    column = min(230, (_WIDTH - 10 - 90 * has_end) / len(row))
    xs = [
        (_WIDTH - 70 * has_end * (len(row) > 1)) / 2 + (place - (len(row) - 1) / 2) * column
        for place in range(len(row))
    ]
    above = max(part.symbol.above for part in row)
    markup, top = _shafts(row, xs, column, above) if is_joined else ("", above)
    first = row[0]
    if is_joined and first.stage.shape not in _PRIME_MOVERS:
        markup += symbols.shaft(xs[0] - first.symbol.half_length - 36, xs[0], first.input_radius)
    markup += "".join(placed(part.symbol.markup, x, 0) for part, x in zip(row, xs, strict=True))
    if is_joined:
        left = xs[0] - first.symbol.half_length - (8 if first.stage.shape in _PRIME_MOVERS else 44)
        right = xs[-1] + row[-1].symbol.half_length + (64 if has_end else 6)
        markup += thin_line((left, 0), (right, 0), dashes=symbols.CENTRE_LINE) + _dimension(row[-1], xs[-1])
    captions, bottom = _captions(row, xs, column)
    return placed(markup + captions, 0, top), top + bottom


def _shafts(row: list[DrawnPart], xs: list[float], column: float, above: float) -> Band:
    """The shaft that leaves each part, with its figures above. The height is that above the axis."""
    markup, top = "", above
    for place, (part, x) in enumerate(zip(row, xs, strict=True)):
        start, is_last = x + part.symbol.half_length, place + 1 == len(row)
        if is_last and not part.stage.output:
            break
        end = start + 56 if is_last else xs[place + 1] - row[place + 1].symbol.half_length
        markup += symbols.shaft(x, end if is_last else xs[place + 1], part.shaft_radius)
        if lines := lines_of(part.stage.output, min(column, 130)):
            middle, foot = (start + end) / 2, -above - 8
            markup += _block(lines, middle, foot - LINE * (len(lines) - 1) - 4)
            markup += thin_line((middle, foot), (middle, -part.shaft_radius))
            markup += symbols.arrowhead(middle, -part.shaft_radius, 1)
            top = max(top, LINE * len(lines) + 2 - foot)
    return markup, top


def _dimension(part: DrawnPart, x: float) -> str:
    """Only at the free end of a line of shafts, where nothing is in its way."""
    if part.stage.shape != "wheel" or part.stage.size is None or part.stage.output:
        return ""
    return symbols.diameter(
        f"Ø{part.stage.size:g}", part.radius, x + 0.3 * part.radius, x + part.symbol.half_length + 14
    )


def _block(lines: list[str], x: float, y: float, anchor: str = "middle") -> str:
    return "".join(label(line, x, y + LINE * place, anchor) for place, line in enumerate(lines))


def _caption(part: DrawnPart, x: float, y: float, width: float, anchor: str = "middle") -> Band:
    heading, rest = lines_of([part.heading], width), lines_of([part.designation, *part.stage.labels], width)
    markup = element("g", _block(heading, x, y, anchor), font_weight="bold")
    markup += _block(rest, x, y + LINE * len(heading), anchor)
    height = LINE * (len(heading) + len(rest))
    if part.is_out_of_scale:
        markup += label("not to scale", x, y + height, anchor, font_size=10, font_style="italic")
    return markup, height + LINE * part.is_out_of_scale


def _captions(row: list[DrawnPart], xs: list[float], column: float) -> Band:
    """The height is that below the axis."""
    y = max(part.symbol.below for part in row) + 18
    markup, tallest = "", 0.0
    for part, x in zip(row, xs, strict=True):
        caption, height = _caption(part, x, y + 24, column if len(row) > 1 else 420)
        markup += caption + _pointer(part, x, y)
        tallest = max(tallest, height)
    return markup, y + 14 + tallest


def _pointer(part: DrawnPart, x: float, y: float) -> str:
    return thin_line((x, part.symbol.below), (x, y)) + symbols.balloon(part.item, x, y) if part.item else ""


def _branched(feed: list[DrawnPart], hub: DrawnPart, branch: list[DrawnPart]) -> Band:
    """`hub` in the middle, `branch` to both sides of it, and what turns it standing above."""
    row, middle = [hub, *branch], _WIDTH / 2
    column = _column(2 * len(branch) + 1)
    xs = [middle + place * column for place in range(len(row))]
    shafts, top = _shafts(row, xs, column - 30, max(part.symbol.above for part in row[:2]))
    top = max(top, *(part.symbol.above for part in row))
    left_shafts = "".join(
        symbols.shaft(a, b, part.shaft_radius) for part, (a, b) in zip(row, pairwise(xs), strict=False)
    )
    cut = symbols.shaft_break(xs[1] - branch[0].symbol.half_length - 14, hub.shaft_radius)
    side = cut + "".join(placed(part.symbol.markup, x, 0) for part, x in zip(branch, xs[1:], strict=True))
    markup = shafts + side + placed(left_shafts + side, _WIDTH, 0, "scale(-1 1)")
    for part in feed:
        standing, height = _standing(part, middle, hub.symbol.above)
        markup, top = markup + standing, max(top, height)
    reach = xs[-1] + branch[-1].symbol.half_length + 6
    markup += placed(hub.symbol.markup, middle, 0) + _dimension(branch[-1], xs[-1])
    markup += thin_line((_WIDTH - reach, 0), (reach, 0), dashes=symbols.CENTRE_LINE)
    captions, bottom = _captions(row, xs, column)
    y = max(part.symbol.below for part in row) + 18
    markup += "".join(_pointer(part, _WIDTH - x, y) for part, x in zip(branch, xs[1:], strict=True))
    return placed(markup + captions, 0, top), top + bottom


def _standing(part: DrawnPart, x: float, clear_of: float) -> Band:
    """On end, with its caption to the right and its shaft's figures to the left."""
    lines = lines_of(part.stage.output, 130)
    foot = -clear_of - max(62, LINE * len(lines) + 14)
    centre = foot - part.symbol.half_length
    upright = symbols.shaft(0, -centre, part.shaft_radius) + part.symbol.markup
    upright += thin_line((-part.symbol.half_length - 6, 0), (-centre - clear_of, 0), dashes=symbols.CENTRE_LINE)
    markup = placed(upright, x, centre, "rotate(90)")
    if lines:
        y = (foot - clear_of) / 2
        markup += _block(lines, x - 44, y + 4 - LINE * (len(lines) - 1) / 2, "end")
        markup += thin_line((x - 40, y), (x - part.shaft_radius, y))
        markup += placed(symbols.arrowhead(0, 0, 1), x - part.shaft_radius, y, "rotate(-90)")
    right = x + part.symbol.above + 22
    height = _caption(part, 0, 0, 220)[1]
    start = min(centre - height / 2, foot - height) + 10
    markup += _caption(part, right + 16, start, 220, "start")[0]
    if part.item:
        markup += thin_line((x + part.symbol.above, centre), (right, centre)) + symbols.balloon(
            part.item, right, centre
        )
    return markup, max(part.symbol.half_length + 8 - centre, 12 - start)
