"""The command, and its results as text, JSON, a page and a Coq project. No status is set here."""
