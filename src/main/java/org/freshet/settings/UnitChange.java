package org.freshet.settings;

/** A record's change of unit, which the flows among its settings must follow. */
public record UnitChange(String from, String to, double factor) {}
