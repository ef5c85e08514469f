# The coverage tables of docs/evidence.md. They take about a quarter of an hour of processor time.
program org.freshet.band.CoverageTable
