#!/usr/bin/env bash
# Lints and type-checks the Wagtail add-on and its test site. .ci/install installs ruff and mypy.
set -euo pipefail
cd "$(dirname "$0")/.."

PATH=~/.cache/ngrx-traverser/wagtail/bin:$PATH
config=addons/wagtail/pyproject.toml
sources=(addons/wagtail/ngrx_traverser e2e/live/servers/wagtail)

ruff check --no-cache --config $config "${sources[@]}"
ruff format --no-cache --check --config $config "${sources[@]}"
mypy --cache-dir=/dev/null --config-file $config "${sources[@]}"
