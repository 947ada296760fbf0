"""What several families share: the depth-first forest, sorting, and checks on arguments."""
