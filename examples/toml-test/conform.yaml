version: 1
plugins: [.]
baseline: baseline.yaml
implementations:
  smol-toml: {adapter: node adapter.cjs smol-toml}
  j-toml: {adapter: node adapter.cjs @ltd/j-toml}
