# The coverage of credible bands, with flat and informative priors and with two components. It takes a few minutes.
program org.freshet.bayes.BayesSimulation flat 600
program org.freshet.bayes.BayesSimulation priors 200
program org.freshet.bayes.BayesSimulation tcev 300
