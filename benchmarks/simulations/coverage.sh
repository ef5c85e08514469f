# The coverage tables of docs/bands.md. They take about a quarter of an hour of processor time.
program org.freshet.band.CoverageTable
