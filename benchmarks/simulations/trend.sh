# The false alarms of the shuffle test, and the coverage of a trend's band. They take about a quarter of an hour of
# processor time.
program org.freshet.trend.TrendFalseAlarms
program org.freshet.trend.TrendCoverage
