"""SubRip (.srt) and WebVTT (.vtt): the text of each cue, with its time as a field."""

import html
import re
from collections.abc import Iterator
from itertools import chain

from ...errors import InputError
from ..decoding import FilePath, read_lines
from .texts import Text

_TIME = r"\d+(?::\d+){1,3}(?:[,.]\d+)?"
_TIMING = re.compile(rf"\W*({_TIME})\s*-+>\s*{_TIME}")
_MARKUP = re.compile(r"</?[A-Za-z][^<>]*>|<[\d:.]+>|\{\\[^{}]*\}")  # <i>, <00:01.5>, {\an8}
_SPEAKER_DASH = re.compile(r"[\u200e\u200f\u202a-\u202e]*[-–—]")
_VTT_BLOCK = re.compile(r"(WEBVTT|NOTE|STYLE|REGION)\b")


def read_subtitles(path: FilePath, encoding: str | None) -> Iterator[Text]:
    """A cue's lines are one sentence, unless a dash brings in another speaker."""
    for index, (time, lines) in enumerate(_cues(path, encoding)):
        shown = [html.unescape(_MARKUP.sub("", line)).strip() for line in lines.values()]
        text = "".join(("\n" if _SPEAKER_DASH.match(line) else " ") + line for line in shown)
        if text.strip():
            yield Text(text.strip(), min(lines), {"time": time}, after_break=index == 0)


def _cues(path: FilePath, encoding: str | None) -> Iterator[tuple[str, dict[int, str]]]:
    """When each cue starts, and its lines by number."""
    time: str | None = None
    lines: dict[int, str] = {}
    blank_lines, in_note = {0}, False
    for number, line in enumerate(chain(read_lines(path, encoding), [None]), 1):
        timing = _TIMING.match(line) if line else None
        if line is None or timing:
            # A line just above a timing is the cue's number, or its name if it stands alone.
            label = lines.get(number - 1, "").strip()
            if timing and (label.isdecimal() or (label and number - 2 in blank_lines)):
                del lines[number - 1]
            if time is None and lines:
                cause = "text comes before any subtitle's time; -i text reads a file raw"
                raise InputError(cause, line=min(lines))
            if time is not None:
                yield time, lines
            time = timing[1] if timing else None
            lines, blank_lines, in_note = {}, set(), False
        elif line.strip():
            in_note = bool(_VTT_BLOCK.match(line)) if number - 1 in blank_lines else in_note
            if not in_note:
                lines[number] = line
        else:
            blank_lines.add(number)
