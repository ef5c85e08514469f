# What the seasonal test finds on real rivers, and its false alarms.
if [[ -d ../shared/rivers ]]; then
  program org.freshet.mixed.SeasonTrial
else
  echo "The seasonal test is not tried: the USGS records in ../shared are absent." >&2
fi
