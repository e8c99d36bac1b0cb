"""A picture as SVG."""

from html import escape

from equisum._api.pictures.picture import Box, Picture, Text

_TEXTS = {
    "title": 'x="{x}" y="{y}" font-size="16" font-weight="bold"',
    "legend": 'x="{x}" y="{y}" font-size="12"',
    "name": 'x="{x}" y="{y}" text-anchor="end"',
    "number": 'x="{x:.2f}" y="{y}" text-anchor="middle" fill="{ink}"',
    "sum": 'x="{x:.2f}" y="{y}" fill="{ink}"',
}


def svg(picture: Picture) -> str:
    """The whole document."""
    title, width, height, shapes = picture
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="11">',
        f"<title>{escape(title)}</title>",
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        *map(_element, shapes),
    ]
    return "\n".join([*parts, "</svg>\n"])


def _element(shape: Box | Text) -> str:
    if isinstance(shape, Text):
        return f"<text {_TEXTS[shape.role].format(**shape._asdict())}>{escape(shape.words)}</text>"
    x, y, width, height, fill, number = shape
    if number is None:
        return f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"/>'
    return (
        f'<rect x="{x:.2f}" y="{y}" width="{width:.2f}" height="{height}" fill="{fill}"'
        f' stroke="#fff" stroke-width="{min(1, width / 4):.2f}"><title>{number}</title></rect>'
    )
