# The coverage of the band of peaks over a threshold. It takes about a minute of processor time.
program org.freshet.threshold.ThresholdCoverage
