#!/usr/bin/python3
"""Draws the manual's screenshots from the running program, through tmux.

usage: docs/screenshots.py    (after ./quickstart build)
"""
import re
import shlex
import subprocess
import sys
import tempfile
import time
import unicodedata
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import Iterator, Optional

ROOT = Path(__file__).resolve().parent.parent
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 19, 12
PAPER, INK = "#16181d", "#d8dee9"
BASIC_COLOURS = ("#3b4252 #e06c75 #98c379 #e5c07b #61afef #c678dd #56b6c2 #d8dee9 "
                 "#7f8896 #ff7b86 #b1e18b #efd08c #7cc3ff #de8ff5 #6fd3df #ffffff").split()


@dataclass(frozen=True)
class Style:
    ink: Optional[str] = None
    paper: Optional[str] = None
    bold: bool = False
    faint: bool = False
    underlined: bool = False
    reversed: bool = False


SWITCHES = {1: {"bold": True}, 2: {"faint": True}, 4: {"underlined": True}, 7: {"reversed": True},
            22: {"bold": False, "faint": False}, 24: {"underlined": False}, 27: {"reversed": False},
            39: {"ink": None}, 49: {"paper": None}}


def colour(number: int) -> str:
    """One of xterm's 256."""
    if number < 16:
        return BASIC_COLOURS[number]
    if number >= 232:
        return "#" + f"{8 + 10 * (number - 232):02x}" * 3
    steps = ((number - 16) // 6**place % 6 for place in (2, 1, 0))
    return "#" + "".join(f"{step and 55 + 40 * step:02x}" for step in steps)


def restyle(style: Style, parameters: str) -> Style:
    codes = (int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code == 0:
            style = Style()
        elif code in SWITCHES:
            style = replace(style, **SWITCHES[code])
        elif code // 10 in (3, 4, 9, 10):
            number = [next(codes), next(codes)][1] if code % 10 == 8 else code % 10 + 8 * (code > 89)
            style = replace(style, **{"ink" if code // 10 in (3, 9) else "paper": colour(number)})
    return style


def cells(capture: str) -> Iterator[tuple[int, int, str, Style]]:
    style = Style()
    for row, line in enumerate(capture.splitlines()):
        column = 0
        for parameters, character in re.findall(r"\x1b\[([0-9;]*)m|(.)", line):
            if character:
                yield column, row, character, style
                column += 1 + (unicodedata.east_asian_width(character) in "WF")
            else:
                style = restyle(style, parameters)


def braille_path(x: int, y: int, character: str) -> str:
    """Fonts disagree on Braille, so its dots are drawn."""
    places = (0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)
    return "".join(f"M{x + 2 + 4.5 * across:g} {y + 2.5 + 4.75 * down:g}h.1"
                   for bit, (across, down) in enumerate(places) if ord(character) >> bit & 1)


def to_svg(capture: str, columns: int, rows: int) -> str:
    backs: dict[str, str] = {}
    dots: dict[str, str] = {}
    glyphs: dict[str, str] = {}
    for column, row, character, style in cells(capture):
        x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
        ink, paper = style.ink or INK, style.paper or PAPER
        if style.reversed:
            ink, paper = paper, ink
        if paper != PAPER:
            backs[paper] = backs.get(paper, "") + f"M{x} {y}h{CELL_WIDTH}v{CELL_HEIGHT}H{x}z"
        faint = ' opacity=".55"' * style.faint
        if "\u2800" <= character <= "\u28ff":
            look = f'stroke="{ink}"{faint}'
            dots[look] = dots.get(look, "") + braille_path(x, y, character)
        elif character != " ":
            look = (f'fill="{ink}"{faint}' + ' font-weight="bold"' * style.bold +
                    ' text-decoration="underline"' * style.underlined)
            glyphs[look] = glyphs.get(look, "") + f'<text x="{x}" y="{y + 14}">{escape(character)}</text>'
    width, height = 2 * MARGIN + columns * CELL_WIDTH, 2 * MARGIN + rows * CELL_HEIGHT
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>',
        *(f'<path fill="{paper}" d="{path}"/>' for paper, path in backs.items()),
        *(f'<path {look} stroke-width="2.4" stroke-linecap="round" d="{path}"/>'
          for look, path in dots.items()),
        *(f"<g {look}>{text}</g>" for look, text in glyphs.items()), "</svg>\n"])


def shoot(name: str, graph: Path, columns: int, rows: int, script: str, awaited: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        tmux = ["tmux", "-u", "-f", "/dev/null", "-S", f"{scratch}/socket"]
        Path(scratch, "script").write_text(script, encoding="utf-8")
        command = shlex.join(["env", "-u", "NO_COLOR", "LC_ALL=C.UTF-8", "TERM=screen-256color",
                              f"XDG_STATE_HOME={scratch}",
                              f"{ROOT}/build/egoscope", str(graph), "--script", f"{scratch}/script"])
        subprocess.run([*tmux, "new-session", "-d", "-x", str(columns), "-y", str(rows), command],
                       check=True)
        try:
            previous = ""
            for _ in range(200):
                time.sleep(0.3)
                capture = subprocess.check_output([*tmux, "capture-pane", "-p", "-e", "-N"], text=True)
                if awaited in capture and capture == previous:
                    (ROOT / "docs" / name).write_text(to_svg(capture, columns, rows), encoding="utf-8")
                    return
                previous = capture
            sys.exit(f"{name}: the screen never showed '{awaited}'")
        finally:
            subprocess.run([*tmux, "kill-server"], check=False)


def main() -> None:
    shoot("running-example.svg", ROOT / "samples/running-example.txt", 104, 24,
          "k 4\ngoto v\nview picture\n", "y4")
    shoot("papers.svg", ROOT / "samples/synthetic-papers.tsv", 132, 22, "", "Chess 1")
    shoot("timeline.svg", ROOT / "samples/synthetic-papers.tsv", 132, 16,
          "goto Broker\nview timeline\npane detail\nwide on\n", "Windows of")


if __name__ == "__main__":
    main()
