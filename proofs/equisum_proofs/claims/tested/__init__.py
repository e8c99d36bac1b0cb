"""Tests of what is not proved, judged by the spec or by the proved core."""
