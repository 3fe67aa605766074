"""The Telegram side: `transport` moves updates and messages, `handlers` answer requests."""
