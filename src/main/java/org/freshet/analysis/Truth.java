package org.freshet.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/**
 * The distribution that an experiment draws its records from.
 *
 * @param parameters in the order of {@link Family#parameters}, and with the meaning that they have in a fit
 * @param zeroShare the chance of a year with no flow
 */
public record Truth(Family family, List<Double> parameters, double zeroShare) {
    public Truth {
        parameters = List.copyOf(parameters);
        if (parameters.size() != family.parameters().size()) {
            throw new Refusal("Write this truth as " + family.id() + ":" + String.join(",", family.parameters())
                    + ", with " + family.parameters().size() + " numbers.");
        }
        if (!(zeroShare >= 0 && zeroShare < 1)) {
            throw new Refusal("The share of dry years must be at least 0 and below 1.");
        }
    }

    /** Reads one written as {@code gev:0,1,-0.15}. */
    public static Truth parse(String text, double zeroShare) {
        String[] parts = text.split(":", 2);
        Family family = Named.byId(Family.values(), parts[0].strip());
        List<Double> parameters = new ArrayList<>();
        for (String number : parts.length < 2 ? new String[0] : parts[1].split(",", -1)) {
            try {
                parameters.add(new BigDecimal(number.strip()).doubleValue());
            } catch (NumberFormatException e) {
                throw new Refusal("'" + number.strip() + "' in the truth is not a number.", e);
            }
        }
        return new Truth(family, parameters, zeroShare);
    }

    /** Such as "GEV with location 0, scale 1, shape -0.15". */
    public String description() {
        return family.title() + " with "
                + IntStream.range(0, parameters.size())
                        .mapToObj(i -> family.parameters().get(i) + " " + Numbers.exact(parameters.get(i)))
                        .collect(Collectors.joining(", "))
                + (zeroShare > 0 ? ", dry in " + Numbers.percent(zeroShare) + " of years" : "");
    }

    /** A low flow that the family would put below zero is zero. */
    Distribution distribution(Extreme extreme) {
        Method.of(family).check(extreme);
        double[] values = parameters.stream().mapToDouble(Double::doubleValue).toArray();
        Distribution flows = family.distribution(extreme, values);
        return extreme == Extreme.LOW_FLOW || zeroShare > 0 ? new ZeroInflated(zeroShare, flows) : flows;
    }
}
