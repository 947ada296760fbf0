"""The files that `convert` and `--annotate` write."""
