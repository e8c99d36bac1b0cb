"""Runs checks in child processes under a time limit, and replays what they find."""
