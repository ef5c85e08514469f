# The coverage of credible bands, with flat and informative priors and with two components. It takes about five minutes.
program org.freshet.bayes.BayesSimulation flat 1000
program org.freshet.bayes.BayesSimulation priors 300
program org.freshet.bayes.BayesSimulation tcev 400
