"""Traglast verifies steel joints and members to Eurocode 3."""

from calculations.sheet.errors import InputError
from traglast.library import Verification, check

__all__ = ["InputError", "Verification", "check"]
