package org.freshet.extension;

/** One year's flow at both stations: a point of the scatter plot. */
public record PairedYear(int year, double longFlow, double shortFlow) {}
