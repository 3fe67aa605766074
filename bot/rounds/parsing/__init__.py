"""Reading what people type: dates, lists and the arguments of commands."""
