# The same eight plans, with every replicate drawing its own rain. Quote risks from this file.
format: 1
extends: management.yaml
name: Kirtland's warbler, with its own rain in every replicate
runs: 1
replicates: 5000
drivers:
  rain: {uniform: [0.65, 6.19]}
accept: [per-pair, no-room]
