# Bulletin 17C, on two of its examples. They are USGS records, which are kept beside the project.
if [[ -d ../shared/bulletin17c/public ]]; then
  figure "Bulletin 17C with test and limits, Orestimba Creek" "$(jmh Bulletin17cBenchmark.orestimba)" 7
  figure "Bulletin 17C, 2,000 years of the American River" "$(jmh Bulletin17cBenchmark.american)"
else
  echo "Bulletin 17C is not timed: the USGS records in ../shared are absent." >&2
fi
