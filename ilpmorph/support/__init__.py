"""What any package may need, none of it linguistic: errors, files, workers, arrays, tables."""
