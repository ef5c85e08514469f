package org.freshet.mixed;

import java.util.function.DoubleSupplier;
import org.freshet.message.Named;

/** What a record of floods says about how many populations it holds. */
public enum Verdict implements Named {
    /** One population of type I or III would do. */
    ONE_POPULATION("one-population", "One population"),
    /** Two populations or one heavy tail. */
    BEND("bend", "Bend"),
    /** Too abrupt for any one GEV. */
    BREAK("break", "Break");

    private final String id;
    private final String title;

    Verdict(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** From the p-values of a {@link BreakTest}. The second is asked for only if it matters. */
    public static Verdict of(double pSingle, DoubleSupplier pSmooth) {
        if (pSingle >= BreakTest.LEVEL) {
            return ONE_POPULATION;
        }
        return pSmooth.getAsDouble() < BreakTest.LEVEL ? BREAK : BEND;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }
}
