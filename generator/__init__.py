"""From an exercise file to variants, documents and answer keys."""
