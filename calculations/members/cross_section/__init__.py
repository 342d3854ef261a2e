"""One section under N, V and M."""
