"""The paper's lemmas and errata, on the lines of `equisum.paper`."""
