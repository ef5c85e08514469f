# The seasonal test, with its 999 shuffles.
figure "Seasonal test, 65 dated floods" "$(jmh SeasonBenchmark.test)" 20
