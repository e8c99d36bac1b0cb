"""`equisum-audit --file`: answers a user's own contracts. Only `trusted` can call one proved."""
