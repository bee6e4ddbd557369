#!/bin/bash
# Succeeds if each named engine is here in a version whose faults docs/engines.md lists. Only then
# must a test find them; in any other version they may have been fixed.
package() { dpkg-query -W -f '${source:Upstream-Version}' "$1"; }
from_npm() { node -p "require('$1/package.json').version"; }

is_listed() {
  case $1 in
    libstdc++ | g++) [[ $(g++ -dumpversion) == 12 ]] ;;
    libc++) [[ $(package libc++-14-dev) == 14.* ]] ;;
    boost) [[ $(package libboost-regex-dev) == 1.74.* ]] ;;
    glibc) [[ $(getconf GNU_LIBC_VERSION) == "glibc 2.36" ]] ;;
    musl) [[ $(package musl) == 1.2.3 ]] ;;
    tre) [[ $(package libtre-dev) == 0.8.0 ]] ;;
    python) [[ $(/usr/bin/python3 --version) == "Python 3.11."* ]] ;;
    perl) [[ $(perl -e 'print $^V') == v5.36.* ]] ;;
    pcre2) [[ $(package libpcre2-8-0) == 10.42 ]] ;;
    re2) [[ $(package libre2-dev) == 20220601* ]] ;;
    v8) [[ $(node -p process.versions.v8) == 11.3.* ]] ;;
    tcc) [[ $(package tcc) == 0.9.27+git20200814* ]] ;;
    sparse) [[ $(package sparse) == 0.6.4 ]] ;;
    terser) [[ $(package node-terser) == 5.16.5 ]] ;;
    escodegen) [[ $(package node-escodegen) == 2.0.0* ]] ;;
    ginac) [[ $(package libginac-dev) == 1.8.6 ]] ;;
    sympy) [[ $(package python3-sympy) == 1.11.1 ]] ;;
    lbt) [[ $(package lbt) == 1.2.2 ]] ;;
    oniguruma) [[ $(package libonig-dev) == 6.9.8 ]] ;;
    icu) [[ $(package libicu-dev) == 72.* ]] ;;
    regexpu-core) [[ $(from_npm regexpu-core) == 6.6.0 ]] ;;
    regexp-tree) [[ $(from_npm regexp-tree) == 0.1.27 ]] ;;
    *) exit 2 ;;
  esac
}

for engine; do
  is_listed "$engine" 2>/dev/null || exit 1
done
