#!/bin/sh
# Opens the workbench on your folder of studies, or on a folder or a scenario file that you name.
self=$0
[ ! -L "$self" ] || self=$(readlink -f "$self")
exec "$(dirname "$self")/bin/jackpine" open --studies "$@"
