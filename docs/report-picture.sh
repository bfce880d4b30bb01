#!/usr/bin/env bash
# Redraws report.png, the top of a sample's report. Needs ./quickstart tools and ./quickstart build.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
build/egoscope show samples/synthetic-papers.tsv Broker -q -o "$scratch/report.html"
python3 -B tests/browser/chromium.py "$scratch/report.html" docs/report.png 800 1420
