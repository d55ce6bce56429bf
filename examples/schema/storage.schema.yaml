$schema: https://json-schema.org/draft/2020-12/schema
oneOf:
  - type: object
    required: [kind, path]
    properties:
      kind: {const: disk}
      path: {type: string, minLength: 1}
  - type: object
    required: [kind, bucket]
    properties:
      kind: {const: cloud}
      bucket: {type: string, minLength: 3}
