figure "Compare every method, 65 years, with p-values" "$(jmh CompareBenchmark.compare)" 1000
figure "Checks of 100,000 values" "$(jmh CompareBenchmark.check)"
