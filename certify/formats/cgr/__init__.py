"""Packed graphs: the layout of a .cgr file, packing one, and mapping and auditing one."""
