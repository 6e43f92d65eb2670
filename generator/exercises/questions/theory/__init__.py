"""Mechanism theory: mobilities, hyperstatism and equivalent joints."""
