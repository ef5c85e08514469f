package org.freshet.band;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Methods;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** Short, tied, lopsided and nearly constant records get a curve with a sound band, or a refusal. */
class AwkwardRecordsTest {
    private static final List<Methods.Case> CASES = Methods.all();

    @Property(seed = "21", tries = 200)
    void noRecordGivesNaNOrACrash(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Methods.Case each = CASES.get(random.nextInt(CASES.size()));
        double[] values = awkward(random);
        Fit fit;
        try {
            fit = each.fit(values);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage())
                    .as("%s of %s", each, Arrays.toString(values))
                    .doesNotContain("NaN", "of a distribution must");
            return;
        }
        Band band = Bands.of(fit, values, random.nextInt(4) == 0 ? BandKind.CLASSIC : BandKind.CALIBRATED, 0.9, 1);
        for (double probability : new double[] {0.999, 0.5, 0.01, 1e-4}) {
            Band.Limits limits = band.limits(probability);
            assertThat(limits.lower() <= fit.flow(probability) && fit.flow(probability) <= limits.upper())
                    .as("%s of %s at %s: %s", each, Arrays.toString(values), probability, limits)
                    .isTrue();
            assertThat(each.extreme() == Extreme.FLOOD || limits.lower() >= 0).isTrue();
        }
    }

    private static double[] awkward(SplittableRandom random) {
        int n = random.nextBoolean() ? 5 : 12;
        double unit = Math.pow(10, random.nextInt(-3, 7));
        DoubleUnaryOperator shape = switch (random.nextInt(6)) {
            case 0 -> u -> Math.floor(4 * u);
            case 1 -> u -> Math.exp(15 * u * u * u);
            case 2 -> u -> 1 + 1e-7 * u;
            case 3 -> u -> 100 - Math.pow(u, 12) * 99;
            case 4 -> u -> u < 0.3 ? 0 : Math.ceil(10 * u * u);
            default -> u -> 1 + u;
        };
        return random.doubles(n).map(shape).map(value -> unit * value).toArray();
    }
}
