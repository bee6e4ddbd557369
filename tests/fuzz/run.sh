#!/bin/bash
# Usage: run.sh BUILD [libFuzzer's options]. Runs the fuzz targets of all our parsers side by side.
set -euo pipefail
build=$(realpath "$1")
shift
root=$(realpath "$(dirname "$0")/../..")
work=$build/tests/fuzz/work
mkdir -p "$work"/{expressions,language_file,regression_file,grammar_file,grammar_texts}
cp "$root"/tests/fixtures/*.toml "$root"/examples/languages/*.toml "$work/language_file"
cp "$root"/tests/fixtures/regressions-* "$work/regression_file"
cp "$root"/examples/grammars/{Json,SmtLib}.g4 "$work/grammar_file"
echo "grammar G; s : N+ # L | ~N ; N : 'a' -> more ; mode M; O : . -> popMode ; %% off L" >"$work/grammar_file/modes"
echo -n '{"a": [1.5, null, "b"]}' >"$work/grammar_texts/json"
echo -n "select a + 1, 'b' /* c */ from t where not (x);" >"$work/grammar_texts/sql"
echo -n 'a{{ if b.c | d }}{{ "e" }}{{ end }}' >"$work/grammar_texts/template"
echo -n 'if (a * (1 + b)) { [2, c]; } else { }' >"$work/grammar_texts/statements"

# The first byte of an input chooses its reader, so each sample is offered to all of them.
sample=0
while read -r text; do
  for reader in {0..52}; do
    sample=$((sample + 1))
    printf '%b%s' "\\0$(printf %o "$reader")" "$text" >"$work/expressions/$sample"
  done
done <<'SAMPLES'
(?:a|[^b-d\]]{2,3})*\x41(\.)+[[:alpha:]]
[] (req -> <> "a b") && X !p0 U (true V p1)
\mathsf{G} (p_{0} \land \mathit{a\_b})
-sqrt(x) ^ 2.5e-3 % (1 - 7LL) // y
(add (neg int=-3) (- 1.5 "x"))
1 lt #1.5 ? max(1, 2, 'a') : [-3]
0 1 0 1
SAMPLES

pids=()
for target in expressions language_file regression_file grammar_file grammar_texts; do
  "$build/tests/fuzz/fuzz_$target" "$work/$target" -artifact_prefix="$work/$target-" -timeout=30 \
    -max_len=2048 "$@" 2>"$work/$target.log" &
  pids+=($!)
done
status=0
for pid in "${pids[@]}"; do wait "$pid" || status=1; done
tail -n "$((status == 0 ? 1 : 40))" "$work"/*.log
exit "$status"
