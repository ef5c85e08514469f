# GEV by maximum likelihood, on the 65 years of the Assiniboine, beside fgev of R's evd.
ours=$(jmh GevBenchmark.likelihood)
peer=$(Rscript benchmarks/fgev.R)
figure "GEV by likelihood, 65 years" "$ours"
figure "R evd fgev, the same record" "$peer"
ratio "fgev over Freshet" "$peer" "$ours" least 30
