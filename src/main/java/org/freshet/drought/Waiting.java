package org.freshet.drought;

/**
 * How long one waits for a drought of some size. A time beyond {@link #HORIZON} is infinite.
 *
 * @param representativeYears the length of record whose worst drought has that size on average
 * @param recurrenceYears the mean time between droughts at least as bad
 */
public record Waiting(double representativeYears, double recurrenceYears) {
    /** The longest time that is put in figures. */
    public static final int HORIZON = 100_000;

    /** Where there is no drought to wait for. */
    public static final Waiting NONE = new Waiting(Double.NaN, Double.NaN);

    static Waiting withinHorizon(double representativeYears, double recurrenceYears) {
        return new Waiting(
                representativeYears > HORIZON ? Double.POSITIVE_INFINITY : representativeYears,
                recurrenceYears > HORIZON ? Double.POSITIVE_INFINITY : recurrenceYears);
    }
}
