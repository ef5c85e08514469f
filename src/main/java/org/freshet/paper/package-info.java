/**
 * Everything that is drawn. {@link org.freshet.paper.PaperChart} and {@link org.freshet.paper.XyChart} build charts,
 * and a {@link org.freshet.paper.Figure} draws them, on the screen and in files alike. Lengths are in points.
 */
@NullMarked
package org.freshet.paper;

import org.jspecify.annotations.NullMarked;
