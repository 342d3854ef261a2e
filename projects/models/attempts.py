from django.db import models


class Attempts(models.Model):
    """Counts recent attempts by IP address and purpose. See `projects.throttle`."""

    key = models.CharField(primary_key=True, max_length=64)
    count = models.PositiveIntegerField(default=0)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.count} attempts"
