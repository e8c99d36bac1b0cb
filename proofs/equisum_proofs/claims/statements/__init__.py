"""What is claimed. Read these files: a theorem is its contract, on a body that calls shipped code.

`composed(reader, producer)` is the reader applied to the producer's list, and `with_one_set(reader,
figure)` is the figure's result with one of its sets read. Trusted code builds both from the shipped
lines. Nothing here imports a proof.
"""
