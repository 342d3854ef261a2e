"""The home page, the project page, and the views that add, arrange and delete positions."""
