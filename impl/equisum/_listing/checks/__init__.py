"""Postconditions in which every number counts. They share no code with what they check."""
