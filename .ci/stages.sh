# How .ci/run runs a stage and counts its tests. Source it, run the stages, then call `finish`.

passed=0
failed=0
group=
timings=()
scratch=$(mktemp -d)
results=$scratch/results.json

# `timeout` leads a process group of its own, so this also ends whatever the stage left behind.
end_stage() {
  [[ -z $group ]] || kill -KILL -- "-$group" 2>/dev/null
  group=
}
trap 'end_stage; rm -rf "$scratch"' EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

# Each counter prints a stage's "PASSED FAILED". A skipped test counts as a failed one.
count_vitest() {
  node -p 'const { numTotalTests: all, numPassedTests: good } = require(process.argv[1]);
    `${good} ${all - good}`' "$results" 2>/dev/null
}
count_closing_line() {
  sed -nE 's/^([0-9]+) passed, ([0-9]+) failed$/\1 \2/p' "$scratch/output" | tail -n 1
}

# stage NAME COUNTER COMMAND...: COUNTER is "-" for a stage that holds no tests.
stage() {
  local name=$1 counter=$2 began=$SECONDS status good=0 bad=0 verdict=ok
  shift 2
  echo "=== $name"
  rm -f "$results"
  : >"$scratch/output"
  timeout --kill-after=10s 25m "$@" </dev/null >>"$scratch/output" 2>&1 &
  group=$!
  tail --lines=+1 --follow --sleep-interval=0.1 --pid="$group" "$scratch/output" &
  wait "$group"
  status=$?
  end_stage
  wait

  if [[ $counter != - ]]; then
    read -r good bad < <("$counter")
    ((good + bad > 0)) || { echo "The stage \"$name\" ran no test." && status=1; }
  fi
  # A stage can fail with no test to blame: a lint error, or a suite that does not load.
  ((status == 0 || bad > 0)) || bad=1
  ((bad == 0)) || verdict=FAILED
  passed=$((passed + good))
  failed=$((failed + bad))
  timings+=("$(printf '%5d s  %-6s  %s' $((SECONDS - began)) "$verdict" "$name")")
  ((bad == 0))
}

vitest_stage() {
  local name=$1
  shift
  stage "$name" count_vitest "$@" --reporter=default --reporter=json "--outputFile.json=$results"
}

finish() {
  printf '%s\n' '=== Stages' "${timings[@]}"
  printf '%5d s  in all\n' "$SECONDS"
  echo "$passed passed, $failed failed"
  exit $((failed > 0))
}
