program org.freshet.goodness.FalseAlarms
