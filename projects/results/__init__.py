"""Whether a stored result still holds: after an upgrade, or after a later approval."""
