"""The ratios as an SVG bar chart.

They span three powers of ten, so the axis is logarithmic. Bars grow from the line of equal speed,
and one that points left is a loss.
"""

import math
from html import escape

from .measure import Result
from .report import figure

WIDTH, LEFT, RIGHT = 900, 270, 730
TOP, ROW_HEIGHT, BAR_HEIGHT, BOTTOM = 50, 24, 16, 36
COLOURS = {"m4": "#2b6cb0", "cpp": "#c05621", "gpp": "#2f855a", "pp": "#6b46c1", "whole": "#718096", "build": "#718096"}
TICKS = [step * 10.0**power for power in range(-3, 5) for step in (1, 3)]


class Axis:
    def __init__(self, ratios: list[float]) -> None:
        self.low = max((tick for tick in TICKS if tick <= min(1, *ratios)), default=min(ratios))
        self.high = max(10, *ratios)

    def x(self, ratio: float) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(ratio / self.low, self.high / self.low)


def draw(results: list[Result]) -> str:
    axis = Axis([result.ratio for result in results])
    floor = TOP + ROW_HEIGHT * len(results)
    height = floor + BOTTOM
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" '
        f'viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#1a202c">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{WIDTH // 2}" y="28" text-anchor="middle" font-size="16" font-weight="bold">'
        "Times as fast as the fastest peer (logarithmic scale)</text>",
        *(grid_line(axis, tick, floor) for tick in TICKS if axis.low <= tick <= axis.high),
        *(bar(axis, result, TOP + ROW_HEIGHT * index) for index, result in enumerate(results)),
        "</svg>\n",
    ])


def grid_line(axis: Axis, tick: float, floor: int) -> str:
    x = axis.x(tick)
    colour = "#1a202c" if tick == 1 else "#e2e8f0"
    return (f'<path d="M{x:.1f} {TOP - 6}V{floor}" stroke="{colour}"/>'
            f'<text x="{x:.1f}" y="{floor + 18}" text-anchor="middle">{tick:g}x</text>')


def bar(axis: Axis, result: Result, top: int) -> str:
    start, end = sorted((axis.x(1), axis.x(result.ratio)))
    colour = COLOURS[result.row.name.partition("-")[0]]
    baseline = top + BAR_HEIGHT - 3
    return (f'<text x="{LEFT - 12}" y="{baseline}" text-anchor="end">{escape(result.row.title)}</text>'
            f'<rect x="{start:.1f}" y="{top}" width="{end - start:.1f}" height="{BAR_HEIGHT}" fill="{colour}"/>'
            f'<text x="{end + 6:.1f}" y="{baseline}"><tspan font-weight="bold">{figure(result.ratio)}x</tspan>'
            f'<tspan dx="6" fill="#4a5568">{escape(result.peer_name)}</tspan></text>')
