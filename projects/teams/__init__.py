"""Teams, their members and invitations, and the first account."""
