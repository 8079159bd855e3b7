"""Stand-ins for `dataclass(frozen=True)` and `cached_property`, for what is built by the million."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """It hashes once, since trees are the keys of every cache.

    mypy alone holds it frozen: a guard at run time would make it three times slower to build.
    """
    made: Any = dataclass(unsafe_hash=True)(cls)
    names, hash_fields = [own.name for own in fields(made)], made.__hash__

    def cached_hash(self: Any) -> int:
        known: int | None = self._hash
        if known is None:
            known = self._hash = hash((cls.__name__, hash_fields(self)))
        return known

    made.__hash__, made._hash = cached_hash, None
    # Hashes of strings differ between processes, so caches are not pickled.
    made.__reduce__ = lambda self: (made, tuple(getattr(self, name) for name in names))
    return cls


if TYPE_CHECKING:
    from functools import cached_property as cached
else:

    class cached:
        """Without the lock that `cached_property` takes in Python 3.11."""

        def __init__(self, compute: Callable[[Any], Any]) -> None:
            self.compute, self.name, self.__doc__ = compute, compute.__name__, compute.__doc__

        def __get__(self, instance: Any, owner: type | None = None) -> Any:
            if instance is None:
                return self
            value = self.compute(instance)
            setattr(instance, self.name, value)
            return value


__all__ = ["cached", "frozen"]
