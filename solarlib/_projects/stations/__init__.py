"""From weather stations to a site: quality control, scores and interpolation."""
