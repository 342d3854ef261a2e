"""What no clause gives: buckling models, plastic limits, and groups of welds."""
