"""The pages of `manivelle serve`."""
