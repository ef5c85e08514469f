package org.freshet.series;

import org.jspecify.annotations.Nullable;

/** A year that the source mentions but that has no usable flow, and why. */
public record Gap(@Nullable Integer year, String reason) {}
