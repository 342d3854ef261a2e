"""The resistance of I-sections: EN 1993-1-1, 5.5 and 6.2, with EN 1993-1-4 and EN 1993-1-5."""
