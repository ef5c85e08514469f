package org.freshet.series;

/** The daily record behind an annual series, and the rule that made the one from the other. */
public record DailySource(DailyFlows flows, AnnualRule rule) {}
