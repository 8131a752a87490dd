#!/bin/sh
# Opens the workbench on your folder of studies, or on a folder or a scenario file that you name.
exec "$(dirname "$0")/bin/jackpine" open --studies "$@"
