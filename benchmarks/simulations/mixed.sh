# The error rates and the band's coverage in docs/evidence.md. It takes several minutes.
program org.freshet.mixed.MixedSimulation verdicts 1000 7
program org.freshet.mixed.MixedSimulation band 400 7
