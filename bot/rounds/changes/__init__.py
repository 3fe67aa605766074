"""Changing a round by hand: pins, seats, withdrawals, second rounds and deletion."""
