# Reading a daily file, and whether the time grows in step with its length.
century=$(jmh ReaderBenchmark.hundredYears)
millennium=$(jmh ReaderBenchmark.thousandYears)
figure "Read 100 years of daily flows" "$century" 100
figure "Read 1,000 years of daily flows" "$millennium"
ratio "1,000 years over 100" "$millennium" "$century" most 11
