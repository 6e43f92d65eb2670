"""Every question derived once, then each student's values, key and documents."""
