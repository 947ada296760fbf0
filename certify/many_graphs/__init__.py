"""One question about many graphs: `batch`, and the sieve behind `certify filter`."""
