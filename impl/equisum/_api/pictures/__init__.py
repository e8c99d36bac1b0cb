"""From plain data to shapes, and from shapes to SVG or PNG."""
