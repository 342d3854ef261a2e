"""The standards' formulas and tables. docs/clauses.md leads from each clause to its function."""
