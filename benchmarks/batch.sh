# Stations of 60 years, GEV by likelihood without bands, as a whole process in a 512 MB heap.
# A file may have 5 million rows, so the 100,000 stations are ten files of 10,000.
mkdir "$scratch/network"
"$python" benchmarks/network.py make 10000 "$scratch/network/0.csv"
for copy in {1..9}; do
  cp "$scratch/network/0.csv" "$scratch/network/$copy.csv"
done

# A station whose likelihood has no maximum fails, and that makes the status 1; so the lines are counted instead.
network() {
  FRESHET_OPTS=-Xmx512m ./freshet batch "$2" --out "$scratch/out" --distribution gev --estimator ml --band none || true
  (($(grep -vc '"error"' "$scratch/out/results.jsonl") > $1 * 99 / 100))
}

./freshet --version >/dev/null
small=$(whole 3 network 10000 "$scratch/network/0.csv")
large=$(whole 1 network 100000 "$scratch/network")
peer=$("$python" benchmarks/network.py fit 200 "$scratch/network/0.csv" | awk '{ print 10000 * $1 }')
figure "10,000 stations, whole process" "$small"
figure "SciPy genextreme.fit with starting values (200 stations, times 50)" "$peer"
ratio "SciPy over Freshet" "$peer" "$small" least 20
figure "100,000 stations, whole process" "$large"
ratio "100,000 stations over 10,000" "$large" "$small" most 10
