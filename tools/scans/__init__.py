"""The seeded scans behind the tuned constants and the figures of docs/accuracy.md."""
