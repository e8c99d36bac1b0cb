"""The tools that a verdict rests on. An auditor reads all of this folder. It imports no claim."""
