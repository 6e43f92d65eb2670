"""Reading exercise files, drawing their values and answering their questions."""
