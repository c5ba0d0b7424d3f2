"""What any package may need, and none of it linguistic: errors, limits, files, workers."""
