"""The Django app: teams, projects, positions, review and reports."""
