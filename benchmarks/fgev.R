# Prints the milliseconds that evd takes for one GEV likelihood fit of the Assiniboine.
# Standard errors are left out, since Freshet's fit does not compute them either.
floods <- read.csv("sample-data/assiniboine-brandon.csv", comment.char = "#")[[1]]
fit <- function() evd::fgev(floods, std.err = FALSE)
for (i in 1:50) fit()
runs <- 1000
cat(1000 * system.time(for (i in 1:runs) fit())[["elapsed"]] / runs, "\n", sep = "")
