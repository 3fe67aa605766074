"""Telegram: `receiving` fills the inbox, `handlers` answer requests, and `sending` empties the outbox."""
