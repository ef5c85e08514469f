# Prints the milliseconds that evd takes to pick the peaks of 66 daily years and fit them by likelihood.
# The record is that of ThresholdBenchmark. Standard errors are left out, since Freshet's fit does not compute them.
flows <- rep_len(read.csv("sample-data/made-up-daily.csv", comment.char = "#")[[2]], 24107)
fit <- function() evd::fpot(flows, 30, cmax = TRUE, r = 7, std.err = FALSE)
for (i in 1:10) fit()
runs <- 100
cat(1000 * system.time(for (i in 1:runs) fit())[["elapsed"]] / runs, "\n", sep = "")
