package org.freshet.drought;

/** The worst drought in records of this many years: its mean, and its median, the representative drought. */
public record GrowthPoint(int years, double mean, double median) {}
