"""The column's side of a joint: its sections, its web and web panel, and what reinforces them."""
