"""Notices about tests, and about facts that conflict with the calculation."""
