"""A chart above its key and notes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes

from cranedrive.present.figures import plotting
from cranedrive.present.sweep_points import short

_WIDTH, _CHART_HEIGHT, _LINE_HEIGHT = 11, 5.4, 0.2  # inches
_SIZE, _CHARACTERS_A_LINE = 8.5, 125  # of the key's type


@contextmanager
def keyed_chart(
    path: Path, overwrite: bool, lines: Sequence[Sequence[str]], notes: Sequence[str], plain_columns: int = 0
) -> Iterator[Axes]:
    """The first of `lines` is the heading. After `plain_columns`, what differs from the line above is bold."""
    key_height = _LINE_HEIGHT * (len(lines) + len(notes) + 0.5)
    with plotting(path, overwrite, (_WIDTH, _CHART_HEIGHT + key_height)) as whole:
        figure = whole.figure
        whole.remove()
        chart, key = figure.subplots(2, height_ratios=(_CHART_HEIGHT - 1, key_height))
        _draw_key(key, [[short(cell) for cell in line] for line in lines], notes, plain_columns)
        yield chart


def _draw_key(axes: Axes, lines: list[list[str]], notes: Sequence[str], plain_columns: int) -> None:
    widths = [3 + max(map(len, column)) for column in zip(*lines, strict=True)]
    across = max(_CHARACTERS_A_LINE, sum(widths))
    axes.set(xlim=(0, across), ylim=(len(lines) + len(notes), -0.5))
    axes.set_axis_off()

    def write(x: float, y: float, text: str, **style: Any) -> None:
        axes.text(x, y, text, va="center", size=_SIZE * _CHARACTERS_A_LINE / across, in_layout=False, **style)

    if lines:
        axes.axhline(0.5, color="0.6", linewidth=0.6)
    for y, line in enumerate(lines):
        for n, cell in enumerate(line):
            is_new = y > 1 and n >= plain_columns and cell != lines[y - 1][n]
            write(sum(widths[:n]), y + 0.1 * bool(y), cell, weight="bold" if is_new or not y else "normal")
    for y, note in enumerate(notes, len(lines)):
        write(0, y + 0.5, short(note, 170), color="0.35")
