package org.freshet.analysis;

import org.freshet.design.Risk;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A return period, a design life and the risk that joins them, for independent years.
 *
 * @param risk the chance of at least one such event in those years, as a fraction
 */
public record DesignRisk(double returnPeriod, double years, double risk) {
    private static final int LONGEST_COUNTED_LIFE = 1_000_000_000;

    /** Finds whichever of the three is null from the other two. */
    public static DesignRisk solve(@Nullable Double returnPeriod, @Nullable Double years, @Nullable Double risk) {
        if (returnPeriod != null && !(returnPeriod > 1 && Double.isFinite(returnPeriod))) {
            throw new Refusal("The return period must be more than 1 year, such as 100.");
        }
        if (years != null && !(years > 0 && Double.isFinite(years))) {
            throw new Refusal("The design life must be more than 0 years, such as 50.");
        }
        if (risk != null && !(risk > 0 && risk < 1)) {
            throw new Refusal("The risk must lie between 0 and 100%, ends excluded; as a fraction, 10% is 0.1.");
        }
        DesignRisk solved;
        if (returnPeriod != null && years != null && risk == null) {
            solved = new DesignRisk(returnPeriod, years, Risk.within(returnPeriod, years));
        } else if (returnPeriod != null && years == null && risk != null) {
            solved = new DesignRisk(returnPeriod, Risk.years(returnPeriod, risk), risk);
        } else if (returnPeriod == null && years != null && risk != null) {
            solved = new DesignRisk(Risk.returnPeriod(risk, years), years, risk);
        } else {
            throw new Refusal("Give two of the return period, the design life and the risk; the third follows.");
        }
        if (Double.isInfinite(solved.returnPeriod) || Double.isInfinite(solved.years)) {
            throw new Refusal("The answer is too large to be a number. Give a larger risk or fewer years.");
        }
        return solved;
    }

    /** The chance that exactly this many years of the design life bring such an event. */
    public double exactly(int events) {
        if (events < 0) {
            throw new Refusal("The number of events must be 0 or more.");
        }
        if (Math.abs(years - Math.rint(years)) > 1e-9 * years || years > LONGEST_COUNTED_LIFE) {
            throw new Refusal("Events are counted over a whole number of years, up to a thousand million, but the life"
                    + " here is " + Numbers.significant(years, 6) + ". Give the design life in whole years.");
        }
        return Risk.exactly(events, returnPeriod, (int) Math.rint(years));
    }

    /** The risk as a percentage, never rounded up to certainty. */
    public String riskInWords() {
        return risk > 0.99999 ? "over 99.999%" : Numbers.percent(risk);
    }

    /** The three figures in a sentence. */
    public String sentence() {
        return "The chance of at least one " + Numbers.significant(returnPeriod, 4) + "-year event in " + life()
                + " is " + riskInWords() + ".";
    }

    /** The chance of exactly this many events, in a sentence. */
    public String sentence(int events) {
        return "The chance of exactly " + Numbers.count(events, "such event") + " is "
                + Numbers.percent(exactly(events)) + ".";
    }

    private String life() {
        return Numbers.significant(years, 4) + (years == 1 ? " year" : " years");
    }
}
