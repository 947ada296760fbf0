"""The algorithms, a folder for each family. Kernels see integer arrays and nothing else."""
