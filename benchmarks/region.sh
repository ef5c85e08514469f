# A region tested and banded, beside NumPy; then ten times the station-years, and 1,000 stations. All in a 512 MB heap.
ours=$(jmh RegionBenchmark.testedAndBanded)
program org.freshet.region.RegionBenchmark 23 >"$scratch/region.csv"
peer=$(OPENBLAS_NUM_THREADS=1 "$python" benchmarks/region.py "$scratch/region.csv")
tenfold=$(jmh RegionBenchmark.testedAndBanded -p stations=230)
figure "Region of 23 stations of 30 to 90 years, tested and banded" "$ours" 300
figure "NumPy, vectorised, on one core" "$peer"
ratio "NumPy over Freshet" "$peer" "$ours"
figure "Region of 230 stations" "$tenfold"
ratio "230 stations over 23" "$tenfold" "$ours" most 12
figure "Region of 1,000 stations" "$(jmh RegionBenchmark.testedAndBanded -p stations=1000 -wi 1 -i 1)"
