"""What builds, counts and audits the project. None of it is installed."""
