"""JSON Schemas of the YAML files, for editors to check and complete them."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from gorka.formats.lesson_file import LessonSpec
from gorka.formats.longtrain.spec import CaseSpec
from gorka.formats.scenario.spec import OrdersSpec, ProcessesSpec, ScenarioSpec
from gorka.formats.studies.study_file import StudySpec
from gorka.formats.tour_spec import Tour
from gorka.formats.track_state_file import TrackStateSpec
from gorka.model.track.spec import StationSpec
from gorka.stations.generate.scheme import SchemeSpec
from gorka.stations.generate.yard_spec import YardSpec

_MODELS = (StationSpec, SchemeSpec, YardSpec, ScenarioSpec, OrdersSpec, ProcessesSpec)
MODELS: dict[str, type[BaseModel]] = {
    model.model_fields["format"].default.removeprefix("gorka-"): model
    for model in (*_MODELS, LessonSpec, Tour, TrackStateSpec, CaseSpec, StudySpec)
}


class _AsYaml(GenerateJsonSchema):
    def str_schema(self, schema: Any) -> JsonSchemaValue:
        """Gorka reads track 4 as a name. Other readers of YAML make it a number."""
        return super().str_schema(schema) | {"type": ["string", "number"]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_of(name: str) -> dict[str, Any]:
    schema = MODELS[name].model_json_schema(schema_generator=_AsYaml)
    own = schema["properties"]["format"]
    own["enum"] = [own.pop("const"), f"gorka-{name}/{schema['properties']['version']['default']}"]
    schema["required"] = ["format", *schema.get("required", ())]
    return {"$schema": _AsYaml.schema_dialect} | schema | {"title": f"gorka-{name}"}
