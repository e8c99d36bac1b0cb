"""From a file to text with plain line ends, within the limit on size."""

import io
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

from equisum._reading.text.errors import quoted
from equisum._reading.text.workbooks import is_workbook, sheet_as_text
from equisum._support.errors import bad_input

MAX_BYTES = 256 << 20

# A few names are too little text to choose among all encodings: O’Brien would be misread.
_UNICODE = ["ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
_UNICODE += ["utf-32", "utf-32-le", "utf-32-be"]
_CODE_PAGES = ["cp1250", "cp1251", "cp1252", "cp1254", "mac_roman"]


class Document(NamedTuple):
    """A sheet comes as lines of tab-separated cells, some of which it may hide."""

    text: str
    is_sheet: bool = False
    notes: tuple[str, ...] = ()
    hidden_lines: frozenset[int] = frozenset()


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
    """By the given encoding, or else by the one that chardet finds."""
    if is_workbook(data):
        text, notes, hidden_lines = sheet_as_text(data, sheet)
        return Document(text, True, notes, hidden_lines)
    if sheet is not None:
        raise bad_input("--sheet is for workbooks, and this is none")
    used = encoding or _detected(data)
    text = _text(data, used)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise bad_input(f"line {line} holds a zero byte, so this is binary data, not text")
    # Joined files carry further marks, and DOS ends a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if encoding or text.isascii() or used.startswith("utf"):
        return Document(text)
    example = quoted(next(line for line in text.split("\n") if not line.isascii()))
    note = f"the file was read as {used}, as in {example}; --encoding names another"
    return Document(text, notes=(note,))


def _detected(data: bytes) -> str:
    import chardet

    found = chardet.detect(
        data,
        max_bytes=max(len(data), 1),
        include_encodings=_UNICODE + _CODE_PAGES,
        compat_names=False,
    )
    # It names no encoding for text that holds control characters.
    return found["encoding"] or "utf-8"


def _text(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        cause = f"the input is not valid {encoding} at byte {getattr(error, 'start', 0)}"
        raise bad_input(f"{cause}; --encoding names another") from None
    except (LookupError, ValueError):
        raise bad_input(f"{quoted(encoding)} is no encoding of text; try utf-8 or cp1252") from None
