"""A transverse force on an unstiffened web."""
