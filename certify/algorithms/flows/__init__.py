"""Flows through a network with capacities."""
