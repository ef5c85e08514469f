# The coverage of the pooled band and of the regional prior, on 1,000 regions of each design. It takes several minutes.
program org.freshet.region.PooledCoverage 1000
