#!/usr/bin/env bash
# Gives Debian 12's Rust the wasm32-unknown-unknown target, by compiling its standard library from Debian's
# source package. For machines where `rustup target add` cannot download it. Needs root.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive

target=wasm32-unknown-unknown
libdir=/usr/lib/rustlib/$target/lib

apt-get update
apt-get install -y --no-install-recommends rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
apt-get install -y --no-install-recommends "lld-$llvm"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -rL /usr/lib/rustlib/src/rust/library/. "$work"
cd "$work"
env -u CARGO_TARGET_DIR RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
  RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
  /usr/bin/cargo build --release --target $target -p sysroot --features compiler-builtins-mem,panic-unwind

hostbin=$(dirname "$(/usr/bin/rustc --print target-libdir)")/bin
rm -rf "$libdir"
mkdir -p "$hostbin" "$libdir"
ln -sf "/usr/bin/lld-$llvm" "$hostbin/rust-lld"
cp "target/$target"/release/deps/*.rlib "$libdir"
