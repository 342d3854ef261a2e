"""What a kind must offer, and how a position is run over its load cases."""
