"""The public calls. They convert arguments and word errors. The core picks the construction."""
