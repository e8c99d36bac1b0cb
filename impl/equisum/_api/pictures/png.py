"""A picture as PNG, through Pillow."""

import io

from equisum._api.pictures.picture import Box, Picture
from equisum._support.errors import bad_input

# Pixels for each unit of the picture, which keeps small digits legible.
_SCALE = 2
_TEXTS = {
    "title": (16, "ls"),
    "legend": (12, "ls"),
    "name": (11, "rs"),
    "number": (11, "ms"),
    "sum": (11, "ls"),
}


def png(picture: Picture) -> bytes:
    """The whole file."""
    try:
        from PIL import Image, ImageDraw, ImageFont
    except ImportError:
        raise bad_input(
            "a PNG needs Pillow: run `pip install '.[png]'` in the equisum checkout,"
            " or write an .svg"
        ) from None
    image = Image.new("RGB", (_SCALE * picture.width, _SCALE * picture.height), "#fff")
    pen = ImageDraw.Draw(image)
    fonts = {role: ImageFont.load_default(_SCALE * size) for role, (size, _) in _TEXTS.items()}
    for shape in picture.shapes:
        x, y = _SCALE * shape.x, _SCALE * shape.y
        if isinstance(shape, Box):
            corners = (x, y, x + _SCALE * shape.width, y + _SCALE * shape.height)
            pen.rectangle(corners, shape.fill, "#fff" if shape.width > 2 else None)
        else:
            pen.text((x, y), shape.words, shape.ink, fonts[shape.role], _TEXTS[shape.role][1])
    stream = io.BytesIO()
    image.save(stream, "PNG")
    return stream.getvalue()
