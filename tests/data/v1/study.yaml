format: gorka-study
version: 1
scenario: scenario.yaml
hours: 8
variants:
- {name: As it is}
- {name: More crews, crews: {Technical crew: 3}}
