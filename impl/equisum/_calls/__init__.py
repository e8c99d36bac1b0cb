"""The public calls. Each checks its arguments and picks a construction or a search."""
