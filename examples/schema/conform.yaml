version: 1
schema: service.schema.json
deny: [schema.format, skipped]
