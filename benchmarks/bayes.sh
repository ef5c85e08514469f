# Bayesian fits, on the 65 years of the Assiniboine.
for family in GEV GLO LP3 GUMBEL LOGNORMAL; do
  figure "Bayesian fit and its curves at 100 points, $family" "$(jmh BayesBenchmark.plot -p family=$family)" 35
done
figure "Bayesian fit and its curves at 100 points, TCEV" "$(jmh BayesBenchmark.plot -p family=TCEV)" 100
for family in GEV LP3; do
  figure "The same with nine exact rows of the table, $family" "$(jmh BayesBenchmark.plotAndTable -p family=$family)"
done
for family in GUMBEL GEV; do
  figure "Two labelled causes and their band, $family" "$(jmh BayesBenchmark.labelledCauses -p family=$family)"
done
