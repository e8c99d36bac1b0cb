"""What is claimed. A theorem is its contract, on a body that calls shipped code, and the `Claim`
below it says the same in words. `Paper.v` and `Library.v` state the theorems for Coq.

`composed(reader, producer)` is the reader applied to the producer's list, and `with_one_set(reader,
figure)` is the figure's result with one of its sets read. Trusted code builds both from the shipped
lines. A function under `as_printed` is an error of the paper: its postcondition is false.
Nothing here imports a proof.
"""
