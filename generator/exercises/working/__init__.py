"""What every question works with: its context, the kinds of answer, and the printing of results."""
