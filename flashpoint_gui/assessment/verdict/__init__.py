"""The verdict: what the class is, what it rests on, and whether a test would change it.

``facts`` says what it is decided from, ``decision`` decides it, and ``words`` puts it into words.
"""
