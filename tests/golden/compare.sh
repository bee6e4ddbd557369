#!/bin/sh
# Runs the given command, and compares its output with the pinned stream.
set -eu
"$@" | diff --strip-trailing-cr "$(dirname "$0")/stream.txt" -
