# Prints the milliseconds that evd takes to fit the Nile's GEV with a moving location and without, as Freshet does.
# The data are standardised beforehand, or evd stops short of the maximum. Neither program computes standard errors.
nile <- read.csv("sample-data/nile-aswan.csv", comment.char = "#")
years <- data.frame(year = as.vector(scale(nile[[1]])))
flows <- as.vector(scale(nile[[2]]))
fit <- function() list(evd::fgev(flows, nsloc = years, std.err = FALSE), evd::fgev(flows, std.err = FALSE))
for (i in 1:20) fit()
runs <- 300
cat(1000 * system.time(for (i in 1:runs) fit())[["elapsed"]] / runs, "\n", sep = "")
