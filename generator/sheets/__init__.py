"""From a choice of exercises and a class list to the folder that a teacher hands out."""
