"""The proofs of equisum in three wings: `trusted` tools, the `claims`, and the `report`."""
