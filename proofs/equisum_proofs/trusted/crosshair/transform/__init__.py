"""Builds the subject of each theorem from the shipped lines, in a form that CrossHair can follow.

CrossHair cannot follow a loop of unbounded length, or hold the list that it fills. So a function
that fills a list is composed with one that reads it, which leaves a recursion on a few integers.
A proof may put a contract on that recursion and add hints, but it cannot change what it computes.

Every input is in the language, so no value changes under a second name and a loop has no `return`.
Each transformation checks what else it relies on, and its output must pass the language's check.
Only `invariants` goes beyond the language, since it needs arbitrary values and assumptions.
"""
