"""The lemmas behind the theorems about the library."""
