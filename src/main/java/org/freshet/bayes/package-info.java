/** Bayesian flood frequency curves by adaptive importance sampling, and the band of several causes combined. */
@NullMarked
package org.freshet.bayes;

import org.jspecify.annotations.NullMarked;
