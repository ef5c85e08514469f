# The worst droughts of 100,000 records of 100 years, beside NumPy; and the first answer of the Drought runs view.
for case in "normal 0" "skewed 0.5"; do
  read -r method skew <<<"$case"
  ours=$(jmh "RunsBenchmark.$method")
  peer=$("$python" benchmarks/runs.py "$skew")
  figure "Drought runs, 100,000 records of 100 years, skew $skew" "$ours"
  figure "NumPy, vectorised, on one core" "$peer"
  ratio "NumPy over Freshet" "$peer" "$ours" least 3
done
figure "Drought runs, skew 0.5, held to one core" "$(jmh RunsBenchmark.skewedOnOneCore)"
figure "First answer for the Nile's 100 years" "$(jmh RunsBenchmark.firstAnswer)" 300
figure "Refined answer" "$(jmh RunsBenchmark.refinedAnswer)"
