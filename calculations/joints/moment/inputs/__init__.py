"""The tables of a joint's position file."""
