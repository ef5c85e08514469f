package org.freshet.screening;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One test of a record. The figures of a test that could not be made are NaN, and its sentence says why.
 *
 * @param details further figures by their names in JSON, such as {@code slope} or {@code year}
 * @param finding the outcome as one short sentence
 * @param advice what follows from it; may be empty
 */
public record Check(
        CheckKind kind, double statistic, double pValue, Map<String, Double> details, String finding, String advice) {
    public Check {
        details = Collections.unmodifiableMap(new TreeMap<>(details));
    }

    static Check notMade(CheckKind kind, String reason, List<String> details) {
        Map<String, Double> none = details.stream().collect(Collectors.toMap(name -> name, name -> Double.NaN));
        return new Check(kind, Double.NaN, Double.NaN, none, reason, "");
    }

    public boolean made() {
        return !Double.isNaN(pValue);
    }

    public boolean failed() {
        return kind.failsAt(pValue);
    }

    /** The finding and the advice together. */
    public String sentence() {
        return advice.isEmpty() ? finding : finding + " " + advice;
    }

    /** One of the {@link #details}; NaN if this kind of check has no such figure. */
    public double detail(String name) {
        return details.getOrDefault(name, Double.NaN);
    }
}
