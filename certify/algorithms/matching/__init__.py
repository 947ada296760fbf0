"""Maximum matching in any graph."""
