"""The paper's slips of notation. They come from reading alone, and change no result."""

SLIPS = (
    "§3.2 writes i for j in the sum of a pair.",
    "The number (45) falls on an empty line.",
    "The proof of Lemma 2.3 drops two primes, and that of Lemma 4.2 writes k for κ.",
    "Figures 1 and 3 each have a stray closing parenthesis.",
    "Lemma 4.4 is stated for runs that hold just one further step after s^ℓ. Its argument covers"
    " the opening of any run, and that is the form proved here.",
    "Lemma 2.3 counts the helper 0 of Remark 2.1 as part of 1..n. The library leaves it out.",
)
