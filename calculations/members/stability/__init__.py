"""The buckling resistance of members: EN 1993-1-1, 6.3 and EN 1993-1-4, 5.4 and 5.5."""
