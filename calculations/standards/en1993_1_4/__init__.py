"""EN 1993-1-4: stainless steels."""
