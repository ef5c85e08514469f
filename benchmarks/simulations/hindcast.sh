# The 100-year floods of each method against the other years of real rivers. It takes about two minutes.
if [[ -d ../shared/rivers ]]; then
  program org.freshet.bayes.Hindcast
else
  echo "There is no hindcast: the USGS records in ../shared are absent." >&2
fi
