package org.freshet.presentation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.CheckResult;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;
import org.freshet.series.AnnualSeries;
import org.freshet.trend.Covariate;
import org.freshet.trend.TrendAnalysis;

/** The failed checks that see one rise or fall are one finding, which leads to the trend that would describe it. */
public final class ChangeNotice {
    private final CheckResult result;
    private final double[] times;
    private final double[] values;

    /** The check that describes the change best, and then the others that see it. */
    private final List<Check> seeing = new ArrayList<>();

    private ChangeNotice(CheckResult result) {
        this.result = result;
        times = result.chronology().times();
        values = result.chronology().values();
        List<Check> failed = Stream.of(CheckKind.MANN_KENDALL, CheckKind.PETTITT, CheckKind.MANN_WHITNEY)
                .map(result::check)
                .filter(Check::failed)
                .sorted(Comparator.comparingDouble(this::misfit))
                .toList();
        failed.stream().filter(check -> rises(check) == rises(failed.get(0))).forEach(seeing::add);
        Check persistence = result.check(CheckKind.WALD_WOLFOWITZ);
        if (!seeing.isEmpty() && persistence.failed() && persistence.statistic() > 0 && !persistsWithout(lead())) {
            seeing.add(persistence);
        }
    }

    /** A notice under each failed check's code. Those that see one change share a sentence, which is shown once. */
    static List<Warning> notices(CheckResult result) {
        ChangeNotice change = new ChangeNotice(result);
        List<Check> failed = result.checks().stream().filter(Check::failed).toList();
        List<Warning> each = result.notices();
        List<Warning> notices = new ArrayList<>();

        for (int i = 0; i < failed.size(); i++) {
            if (!change.seeing.contains(failed.get(i))) {
                notices.add(each.get(i));
            } else {
                notices.add(change.notice(each.get(i).code()));
            }
        }
        return notices;
    }

    /** What the floods seem to change with; empty if the checks see no change. */
    public static Optional<Covariate> covariate(CheckResult result) {
        ChangeNotice change = new ChangeNotice(result);
        if (change.seeing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(change.isShift() ? new Covariate.Shift() : new Covariate.Time());
    }

    private Warning notice(String code) {
        int others = seeing.size() - 1;
        String agreeing = others == 0
                ? ""
                : " " + Numbers.count(others, "other check") + (others == 1 ? " sees" : " see") + " the same "
                        + (rises(lead()) ? "rise." : "fall.");
        Warning notice = new Warning(code, lead().finding() + agreeing);
        Remedy fit = isShift()
                ? new Remedy("Fit the shift", Setting.COVARIATE, "shift")
                : new Remedy("Fit the trend", Setting.COVARIATE, "year");
        return TrendAnalysis.unsuited(result.series()).isPresent()
                ? notice
                : notice.mendedBy(fit, CheckPresentation.ANALYSIS.remedy());
    }

    private Check lead() {
        return seeing.get(0);
    }

    private boolean isShift() {
        return lead().kind() == CheckKind.PETTITT;
    }

    private boolean rises(Check check) {
        return switch (check.kind()) {
            case MANN_KENDALL -> check.statistic() > 0;
            case PETTITT -> check.detail("mean_after") > check.detail("mean_before");
            default -> 2 * check.statistic() < Math.floor(values.length / 2.0) * Math.ceil(values.length / 2.0);
        };
    }

    /** Schwarz's criterion, in which a shift pays for the search for its year. The halves describe nothing more. */
    private double misfit(Check check) {
        if (check.kind() == CheckKind.MANN_WHITNEY) {
            return Double.POSITIVE_INFINITY;
        }
        double price = check.kind() == CheckKind.PETTITT ? Math.log(values.length) : 0;
        return values.length * Math.log(StatUtils.variance(residuals(check))) + price;
    }

    /** Any change makes neighbouring years alike, so that is a finding of its own only if it outlasts the change. */
    private boolean persistsWithout(Check change) {
        try {
            return CheckAnalysis.of(AnnualSeries.of(result.series().extreme(), residuals(change)))
                    .check(CheckKind.WALD_WOLFOWITZ)
                    .failed();
        } catch (Refusal nothingLeft) {
            return false;
        }
    }

    private double[] residuals(Check change) {
        double slope = result.check(CheckKind.MANN_KENDALL).detail("slope");
        double[] residuals = new double[values.length];
        Arrays.setAll(
                residuals,
                i -> values[i]
                        - (change.kind() == CheckKind.PETTITT
                                ? change.detail(i < change.detail("position") ? "mean_before" : "mean_after")
                                : slope * times[i]));
        return residuals;
    }
}
