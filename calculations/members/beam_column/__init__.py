"""A member along its length: its internal forces, its sections and its buckling."""
