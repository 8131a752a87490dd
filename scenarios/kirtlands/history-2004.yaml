format: 1
extends: history-1979.yaml
name: Kirtland's warbler from 2004 to 2013, under four models
start: 2004
years: 9
initial: 0.878 * 1348 * share      # the census of 2004, of which 87.8% live in mapped habitat
