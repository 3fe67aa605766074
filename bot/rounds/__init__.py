"""The use cases and their rules. Each runs inside one transaction and knows nothing of Telegram."""
