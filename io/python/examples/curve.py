"""Draws the learning curve of ppo.py as an SVG."""

from collections.abc import Sequence
from html import escape
from typing import TypedDict

LEFT, RIGHT, TOP, BOTTOM = 56, 696, 64, 304
STYLE = """
text { font: 13px system-ui, sans-serif; fill: #57606a }
.title { font-size: 15px; font-weight: 600; fill: #1f2328 }
line { stroke: #d8dee4 }
polyline { fill: none; stroke: #0969da; stroke-width: 2; stroke-linejoin: round }
circle { fill: #bc4c00 }
"""


class Point(TypedDict):
    seconds: float
    steps: int
    won: float


def draw(curve: Sequence[Point], opponent: str, before: int, after: int, matches: int) -> str:
    seconds, steps = (curve[-1]["seconds"], curve[-1]["steps"]) if curve else (1, 0)

    def x(time: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * time / seconds, 1)

    def y(share: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * share, 1)

    title = f"PPO against {escape(opponent)}: from {before} to {after} wins in {matches} matches"
    parts = [
        f"<title>{title}</title><style>{STYLE}</style>",
        '<rect width="720" height="360" fill="#fff"/>',
        f'<text x="{LEFT}" y="24" class="title">{title}</text>',
        text(LEFT, 44, "start", "Matches won: in training (line), and on fresh seeds (dots)"),
        text((LEFT + RIGHT) / 2, 346, "middle", f"Minutes of training ({steps:,} steps in all)"),
    ]
    for percent in range(0, 101, 20):
        level = y(percent / 100)
        parts.append(f'<line x1="{LEFT}" x2="{RIGHT}" y1="{level}" y2="{level}"/>')
        parts.append(text(LEFT - 10, level + 4, "end", f"{percent}%"))
    for minute in range(0, int(seconds / 60) + 1, int(seconds / 720) + 1):
        parts.append(text(x(minute * 60), BOTTOM + 20, "middle", str(minute)))
    points = " ".join(f"{x(point['seconds'])},{y(point['won'])}" for point in curve)
    parts.append(f'<polyline points="{points}"/>')
    parts.append(f'<circle cx="{LEFT}" cy="{y(before / matches)}" r="5"/>')
    parts.append(f'<circle cx="{RIGHT}" cy="{y(after / matches)}" r="5"/>')
    opening = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 360" width="720">'
    return "\n".join([opening, *parts, "</svg>\n"])


def text(x: float, y: float, anchor: str, words: str) -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'
