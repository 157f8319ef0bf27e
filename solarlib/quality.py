"""Quality control of measured radiation. Each test lists the days that it removes, and why."""

from solarlib._projects.stations.daily import CLEAR_SKY_MARGIN, daily_limits
from solarlib._projects.stations.neighbours import coherent, scores
from solarlib._projects.stations.screening import Screening
from solarlib._projects.stations.within_day import within_day

__all__ = ["CLEAR_SKY_MARGIN", "Screening", "coherent", "daily_limits", "scores", "within_day"]
