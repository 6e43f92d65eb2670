"""The exercise file: its keys, its structures, and the bank's catalogue."""
