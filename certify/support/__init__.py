"""What every floor may use: arrays, C types, text, warnings and files. Nothing knows graphs."""
