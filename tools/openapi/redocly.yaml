extends:
  - recommended-strict
  - diff-recommended
rules:
  # A payUrl answers with a redirect and nothing else.
  operation-2xx-response: off
  no-invalid-media-type-examples: error
  no-invalid-parameter-examples: error
  operation-description: error
  paths-kebab-case: error
telemetry: off
