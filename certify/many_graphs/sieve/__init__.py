"""The stages of `certify filter`: `feed` cuts the input into chunks, `sift` answers one chunk."""
