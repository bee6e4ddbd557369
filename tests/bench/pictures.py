"""Draws the manual's two pictures from the benchmark's output. Usage: pictures BUILD FOLDER"""
import math
import subprocess
import sys
from pathlib import Path

COLORS = "#1a6fb5", "#c8552b", "#6b7d1f"
LEFT, RIGHT, TOP, BOTTOM = 60, 700, 45, 265

Point = tuple[float, float]  # each from 0 to 1


def measured(name: str) -> list[list[float]]:
    output = subprocess.run([Path(sys.argv[1]) / "tests/bench/rapidtree_bench", name],
                            capture_output=True, text=True, check=True).stdout
    return [[float(word) for word in line.split()] for line in output.splitlines()]


def place(point: Point) -> Point:
    return round(LEFT + point[0] * (RIGHT - LEFT), 1), round(BOTTOM - point[1] * (BOTTOM - TOP), 1)


def text(x: float, y: float, words: str, anchor: str = "middle", color: str = "#333") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{color}">{words}</text>'


def draw(name: str, title: str, x_title: str, x_ticks: dict[float, str], y_ticks: dict[float, str],
         series: dict[str, list[Point]]) -> None:
    parts = ['<rect width="720" height="310" fill="white"/>', text(LEFT, 24, title, "start"),
             text((LEFT + RIGHT) / 2, 302, x_title)]
    parts += [text(place((x, 0))[0], BOTTOM + 18, label) for x, label in x_ticks.items()]
    for share, label in y_ticks.items():
        y = place((0, share))[1]
        parts += [f'<path d="M{LEFT} {y}H{RIGHT}" stroke="#ddd"/>', text(LEFT - 8, y + 4, label, "end")]
    for row, ((label, points), color) in enumerate(zip(series.items(), COLORS)):
        path = " ".join("{},{}".format(*place(point)) for point in points)
        parts += [f'<polyline points="{path}" fill="none" stroke="{color}" stroke-width="2"/>',
                  text(RIGHT - 130, TOP + 16 + 18 * row, label, "end", color)]
    Path(sys.argv[2], name).write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="720" height="310" font-family="sans-serif" '
        'font-size="13">\n' + "\n".join(parts) + "\n</svg>\n")


def main() -> None:
    rows = measured("shapes")
    series = {}
    for column, name in enumerate(("rapidtree", "hand-written, weighted", "hand-written, halving")):
        counts = sorted((row[column] for row in rows), reverse=True)
        label = f"{name}: each shape {counts[-1]:.0f} to {counts[0]:,.0f} times"
        series[label] = [(i / (len(rows) - 1), math.log10(max(count, 1)) / 4)
                         for i, count in enumerate(counts)]
    draw("shapes.svg", f"How often each shape of 9 nodes comes up in {sum(r[0] for r in rows):,.0f} "
         "trees", f"the {len(rows)} shapes, the most common first", {0: "1", 1: str(len(rows))},
         {0: "≤ 1", 0.25: "10", 0.5: "100", 0.75: "1,000", 1: "10,000"}, series)

    rows = measured("curve")
    draw("speed.svg", "Nanoseconds for each node of one LTL tree", "nodes",
         {i / 7: "10" + "¹²³⁴⁵⁶⁷⁸"[i] for i in range(8)},
         {i / 3: label for i, label in enumerate(("0.1", "1", "10", "100"))},
         {name: [((math.log10(row[0]) - 1) / 7, (math.log10(row[column]) + 1) / 3) for row in rows]
          for column, name in ((1, "Sampler"), (2, "its plain twin"))})


if __name__ == "__main__":
    main()
