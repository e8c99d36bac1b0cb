"""Many numbers of a plan at once, by repeating the core's tiles and stretches.

`members` and `text` are plain Python with no arithmetic of their own. Whatever NumPy or the digit
code makes passes a check in `checks` before it leaves this package.
"""
