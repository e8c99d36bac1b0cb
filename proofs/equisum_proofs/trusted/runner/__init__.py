"""Drives CrossHair over the lemmas and refuses any confirmation that is not earned."""
