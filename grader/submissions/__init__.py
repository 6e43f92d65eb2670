"""From the files that teachers have to each student's answers."""
