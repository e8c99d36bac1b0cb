"""What is claimed and why it holds. Read `register` and `statements`; the rest is checked."""
