"""From the entries of a file to a model: the mechanism, its data and the rules that the data obey."""
