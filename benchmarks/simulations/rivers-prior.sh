# The candidates for the rivers prior, on the tuning half of the national stations.
if [[ -d ../shared/rivers ]]; then
  program org.freshet.bayes.PriorSearch
else
  echo "No priors are scored: the USGS records in ../shared are absent." >&2
fi
