"""Sends the outbox's messages at Telegram's pace."""
