"""The base of the typed models for what the database keeps as JSON.

Released rows must go on loading. So give a new field a default, and rename or reshape one only with a migration.
"""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainSerializer, PlainValidator

from bot.texts.text import from_json, to_json

StoredValue = Annotated[Any, PlainValidator(from_json), PlainSerializer(to_json)]  # a `Value` of the catalogue


class Stored(BaseModel):
    model_config = ConfigDict(hide_input_in_errors=True, defer_build=True)

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)
