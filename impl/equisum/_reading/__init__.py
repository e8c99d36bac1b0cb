"""Reads users' files. Only the commands import it."""
