"""Database schema checks, upgrade, backup and restore."""
