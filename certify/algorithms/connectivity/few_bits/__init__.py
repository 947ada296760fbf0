"""The low-memory forms. `provers` runs the kernels, and writes the witnesses."""
