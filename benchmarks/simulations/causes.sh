# The coverage of the band for separate causes, from their own series and from labelled peaks. It takes a few minutes.
program org.freshet.bayes.BayesSimulation series 400
program org.freshet.bayes.BayesSimulation labelled 500
