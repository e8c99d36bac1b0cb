"""From a file to text with plain line ends, within the limit on size."""

import codecs
import io
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

from equisum._reading.text.code_pages import likeliest_code_page
from equisum._reading.text.workbooks import is_workbook, sheet_as_text
from equisum._support.errors import bad_input

MAX_BYTES = 256 << 20

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = dict.fromkeys([codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE], "utf-32")
_MARKS |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8"}


class Document(NamedTuple):
    """A sheet comes as lines of tab-separated cells. `guess` is a code page that nothing declared,
    and "?" if none fits, which leaves the digits right and the letters in doubt."""

    text: str
    is_sheet: bool = False
    guess: str = ""
    notes: tuple[str, ...] = ()


def read_bytes(path: Path) -> bytes:
    """A file, or stdin for '-'."""
    too_large = bad_input(f"the input is past the limit of {MAX_BYTES >> 20} MiB")
    data = io.BytesIO()
    try:
        with nullcontext(sys.stdin.buffer) if str(path) == "-" else path.open("rb") as stream:
            if str(path) != "-" and path.stat().st_size > MAX_BYTES:
                raise too_large
            # One read up to the limit would reserve that much memory for any input.
            while data.write(stream.read(1 << 16)):
                if data.tell() > MAX_BYTES:
                    raise too_large
    except OSError as error:
        raise bad_input(f"cannot read {path}: {error.strerror}") from None
    return data.getvalue()


def decode(data: bytes, encoding: str | None = None, sheet: str | None = None) -> Document:
    """By the given encoding, else by the file's own mark, else as UTF-8, else by a guess."""
    if is_workbook(data):
        text, notes = sheet_as_text(data, sheet)
        return Document(text, is_sheet=True, notes=notes)
    if sheet is not None:
        raise bad_input("--sheet is for workbooks, and this is none")
    text, guess = _text(data, encoding or _marked_encoding(data))
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise bad_input(f"line {line} holds a zero byte, so this is binary data, not text")
    # Joined files carry further marks, and DOS ends a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return Document(text, guess=guess)


def _marked_encoding(data: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    # UTF-16 has a zero byte in each digit, Latin letter and line end, so a stray one shows nothing.
    start = data[:4096]
    wide_ends = max(start.count(b"\n\0"), start.count(b"\0\n"))
    if 5 * start.count(0) > len(start) or 2 * wide_ends > start.count(b"\n"):
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    return None


def _text(data: bytes, encoding: str | None) -> tuple[str, str]:
    try:
        return data.decode(encoding or "utf-8"), ""
    except LookupError:
        raise bad_input(f"{encoding!r} is no encoding of text; try utf-8 or cp1252") from None
    except UnicodeError as error:
        if encoding:
            place = getattr(error, "start", 0)
            raise bad_input(f"the input is not valid {encoding} at byte {place}") from None
    guess = likeliest_code_page(data)
    return data.decode(guess or "cp1252", errors="replace"), guess or "?"
