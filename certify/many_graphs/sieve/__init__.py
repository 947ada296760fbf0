"""The stages of `certify filter`: `feed` cuts the input into chunks, and `workers` `sift` them."""
