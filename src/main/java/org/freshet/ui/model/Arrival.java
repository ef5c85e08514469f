package org.freshet.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.importer.RecordReader;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.study.Stations;
import org.freshet.study.Stations.Offer;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.jspecify.annotations.Nullable;

/**
 * A station on its way into the window, or the reason why it could not be read.
 *
 * @param offer gives at once what was read
 * @param origin reads this station alone; null if it comes from a saved study
 * @param failure null if it was read
 */
public record Arrival(
        Offer offer, @Nullable Origin origin, @Nullable Warning failure) {
    /** The stations of a saved study. */
    public static List<Arrival> inStudy(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            return Stations.offers(name, StudyFile.read(file), ReadOptions.USUAL).stream()
                    .map(offer -> read(offer, null))
                    .toList();
        } catch (Refusal refusal) {
            return List.of(failed(name, null, refusal));
        }
    }

    /**
     * The stations of a source, or with {@code byColumn} its columns.
     *
     * @throws Ambiguity if there is any other question
     */
    public static List<Arrival> in(Origin origin, boolean byColumn) {
        String file = origin.source().name();
        try {
            return byColumn ? each(origin, true) : stations(origin);
        } catch (Ambiguity question) {
            throw question;
        } catch (Refusal refusal) {
            return List.of(failed(file, origin, refusal));
        }
    }

    /** A record that is in the window already. */
    public static Arrival of(String file, Study station, @Nullable Origin origin) {
        return new Arrival(new Offer(file, "", () -> station), origin, null);
    }

    /** Without an id, unless it has one already. */
    public Study record() {
        return offer.study().get();
    }

    public Arrival with(UnaryOperator<Study> change) {
        Study changed = change.apply(record());
        return new Arrival(new Offer(offer.file(), offer.name(), () -> changed), origin, null);
    }

    private static List<Arrival> stations(Origin origin) {
        try {
            return List.of(of(origin.source().name(), origin.read(), origin));
        } catch (Ambiguity question) {
            if (Origin.asks(question, Setting.STATION)) {
                return each(origin, false);
            }
            throw question;
        }
    }

    private static List<Arrival> each(Origin origin, boolean byColumn) {
        String file = origin.source().name();
        List<Arrival> all = new ArrayList<>();
        for (RecordReader.Entry entry : RecordReader.each(origin.source(), origin.options(), byColumn)) {
            Progress.stopIfCancelled();
            String name = entry.name();
            Origin own = name.isEmpty()
                    ? origin
                    : origin.with(byColumn ? draft -> draft.column = name : draft -> draft.station = name);
            Supplier<Study> study = () -> recommended(entry, origin.options());
            all.add(read(byColumn ? Offer.ofColumn(file, name, study) : new Offer(file, name, study), own));
        }
        return all;
    }

    /** What {@link Origin#read} would give, without going through the whole source again for each station. */
    private static Study recommended(RecordReader.Entry entry, ReadOptions options) {
        AnnualSeries series = entry.read();
        DailySource daily = series.daily();
        if (daily != null) {
            AnnualRule rule = options.maxMissing() == null ? daily.rule().withAutoMissing() : daily.rule();
            series = series.withRule(rule.withPeaks(peaksSuit(series, rule.statistic())));
        }
        return Study.of(new Reading(series, List.of()));
    }

    /** Whether a record is best taken from the readings themselves. */
    public static boolean peaksSuit(AnnualSeries series, AnnualRule.Statistic statistic) {
        DailySource daily = series.daily();
        return daily != null
                && daily.flows().hasPeaks()
                && statistic == AnnualRule.Statistic.MAXIMUM
                && !series.kind().isSummed();
    }

    private static Arrival read(Offer offer, @Nullable Origin origin) {
        try {
            return new Arrival(offer, origin, null).with(study -> study);
        } catch (Ambiguity question) {
            throw question;
        } catch (Refusal refusal) {
            return new Arrival(offer, origin, Refusal.asWarning(refusal));
        }
    }

    private static Arrival failed(String file, @Nullable Origin origin, Refusal refusal) {
        Offer refused = new Offer(file, "", () -> {
            throw refusal;
        });
        return new Arrival(refused, origin, Refusal.asWarning(refusal));
    }
}
