"""Requests with known optima: requests.jsonl holds the questions, and baseline.json the answers."""
