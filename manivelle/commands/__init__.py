"""One module per command: options in, printed results out."""
