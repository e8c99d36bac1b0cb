"""The first checker: drives CrossHair, and refuses any confirmation that is not earned."""
