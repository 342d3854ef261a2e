"""Straight fillet welds in one plane, under six forces."""
