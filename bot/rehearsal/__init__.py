"""The real bot without Telegram: a loopback Bot API stand-in, a made-up department, the demo and the browser page."""
