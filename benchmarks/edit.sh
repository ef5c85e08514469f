# In a whole window with no display and no graphics card, which draws more slowly than a desktop does.
for method in gumbel/finite-sample lp3/moments gev/ml; do
  figure "Edited cell to curve, 95th percentile, $method" "$(jmh95 EditBenchmark.editToCurve -p method=$method)" 33
done
for method in gumbel/finite-sample gev/bayes lp3/bayes; do
  figure "Edited cell to curve and band, 95th percentile, $method" \
    "$(jmh95 EditBenchmark.editToBand -p method=$method)" 100
done
