# A GEV whose location moves with the year, on the Nile, beside fgev of R's evd; then its test and band.
ours=$(jmh TrendBenchmark.fit)
peer=$(Rscript benchmarks/fgev-trend.R)
figure "GEV with a trend and without, 100 years" "$ours"
figure "R evd fgev, the same two fits" "$peer"
ratio "fgev over Freshet" "$peer" "$ours" least 30
figure "Shuffle test and band, with a design life of 50 years" "$(jmh TrendBenchmark.testAndBand)" 1000
figure "The same for log-Pearson III with a changing scale" "$(jmh TrendBenchmark.slowestTestAndBand)" 1000
