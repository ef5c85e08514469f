# Peaks over a threshold in 66 years of daily flows, beside fpot of R's evd; and the work behind a drag.
ours=$(jmh ThresholdBenchmark.extractAndFit)
peer=$(Rscript benchmarks/fpot.R)
figure "Peaks and Pareto likelihood, 66 daily years" "$ours"
figure "R evd fpot, the same record" "$peer"
ratio "fpot over Freshet" "$peer" "$ours" least 30
figure "Refit at a dragged threshold, trough rule" "$(jmh ThresholdBenchmark.dragged)" 10
figure "Threshold for two floods a year, and its fit" "$(jmh ThresholdBenchmark.byRate)"
figure "Band, with the limits of a table" "$(jmh ThresholdBenchmark.band)"
figure "Diagnostics at 50 thresholds" "$(jmh ThresholdBenchmark.diagnostics)"
figure "Dragged threshold to peaks and band in a window, 95th percentile" "$(jmh95 DragBenchmark.moveToPeaks)" 100
