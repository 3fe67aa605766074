"""The workbooks and CSV files that labmatch writes."""
