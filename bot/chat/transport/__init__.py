"""Talks to the Bot API: receives into the inbox, and sends from the outbox."""
