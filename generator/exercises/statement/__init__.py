"""The statement's description of the mechanism, in words and in figures."""
