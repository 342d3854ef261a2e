"""Sign-in, account settings and passwords."""
