"""Joints and welds: which rules apply to a geometry, and in which order."""
