"""The second checker: Coq, on definitions that are translated from the installed Python."""
