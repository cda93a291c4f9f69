#!/usr/bin/env bash
# Runs the wasm-bindgen tests in headless Chromium.
set -euo pipefail
cd "$(dirname "$0")/.."

arguments='"--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"'
# Chromium will not start as root with its sandbox.
[ "$(id -u)" != 0 ] || arguments+=', "--no-sandbox"'
binary=${CHROMIUM:+", \"binary\": \"$CHROMIUM\""}
mkdir -p target
echo "{ \"goog:chromeOptions\": { \"args\": [$arguments]$binary } }" >target/webdriver.json

export WASM_BINDGEN_TEST_WEBDRIVER_JSON=$PWD/target/webdriver.json
export WASM_BINDGEN_TEST_TIMEOUT=120
export CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver)}
cargo test --locked --target wasm32-unknown-unknown --test bindings
