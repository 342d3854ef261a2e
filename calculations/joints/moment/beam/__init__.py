"""The beam's side of a joint: its end and forces, its section and haunch, and its welds."""
