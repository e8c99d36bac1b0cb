"""Proofs alone, which nobody need read. They are data: `trusted` decides what they show."""
