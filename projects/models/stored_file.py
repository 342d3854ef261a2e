import hashlib

from django.db import models

from projects.models.base import Permanent


class DamagedFileError(Exception):
    """Stored bytes no longer have the hash under which they were stored."""


class StoredFile(Permanent):
    """File content by SHA-256, in its own table so that list queries do not load it."""

    sha256 = models.CharField(primary_key=True, max_length=64)
    data = models.BinaryField()

    def __str__(self) -> str:
        return self.sha256

    @staticmethod
    def keep(data: bytes) -> str:
        sha256 = hashlib.sha256(data).hexdigest()
        StoredFile.objects.bulk_create([StoredFile(sha256=sha256, data=data)], ignore_conflicts=True)
        return sha256

    @classmethod
    def read(cls, sha256: str) -> bytes:
        data = bytes(cls.objects.values_list("data", flat=True).get(pk=sha256))
        if hashlib.sha256(data).hexdigest() != sha256:
            raise DamagedFileError(sha256)
        return data
