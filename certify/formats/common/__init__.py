"""What several readers share: numbering names, scanning integers, and reading weights."""
