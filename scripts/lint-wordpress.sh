#!/usr/bin/env bash
# Checks the syntax and the style of the WordPress add-on, and of the site that tests it.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v phpcs >/dev/null; then
  echo "Install Debian's php-cli, php-xml and php-codesniffer." >&2
  exit 1
fi

folders=(addons/wordpress e2e/live/servers/wordpress)
find "${folders[@]}" -name '*.php' -print0 | xargs -0 -n 1 php -l >/dev/null
phpcs --standard=PSR12 --extensions=php "${folders[@]}"
