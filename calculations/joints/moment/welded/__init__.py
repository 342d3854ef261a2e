"""A beam welded to a column's flange."""
