"""Planarity, by the edge addition of Boyer and Myrvold."""
