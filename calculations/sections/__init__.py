"""Sections on the sheet: a module for each shape, their steel, and their resistance."""
