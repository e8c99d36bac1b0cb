"""The objects that callers get. They check an argument and pass it to their backing."""
