"""Many numbers of a plan at once. The audit compares all of it with the core."""
