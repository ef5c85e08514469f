# Mixed populations, on the 65 years of the Assiniboine.
figure "Two-population fit, 65 years" "$(jmh MixedBenchmark.fit)" 10
figure "Verdict with both p-values, 65 years" "$(jmh MixedBenchmark.verdict)" 50
figure "Bootstrap band of two populations, 65 years" "$(jmh MixedBenchmark.band)"
