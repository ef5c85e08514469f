package org.freshet.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.PerceptionPeriod;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Turns the text of options into values, for every command. */
final class Converters {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Double.class, Converters::number);
        line.registerConverter(double.class, Converters::number);
        line.registerConverter(Integer.class, Converters::whole);
        line.registerConverter(int.class, Converters::whole);
        line.registerConverter(Path.class, Subcommand::path);
        line.registerConverter(MonthDay.class, Converters::day);
        line.registerConverter(AnnualRule.Season.class, Converters::season);
        line.registerConverter(PerceptionPeriod.class, Converters::period);
        line.registerConverter(EyeLine.Handle.class, Converters::handle);
        line.registerConverter(BoundChoice.class, Converters::bound);
        line.registerConverter(LowOutlierRule.class, Converters::lowOutliers);
        line.registerConverter(Family.class, id -> named(Family.values(), id));
        line.registerConverter(Estimator.class, id -> named(Estimator.values(), id));
        line.registerConverter(BandKind.class, id -> named(BandKind.values(), id));
        line.registerConverter(Paper.class, id -> named(Paper.values(), id));
        line.registerConverter(PlottingPosition.class, id -> named(PlottingPosition.values(), id));
        line.registerConverter(SkewWeighting.class, id -> named(SkewWeighting.values(), id));
        line.registerConverter(DecimalMark.class, id -> named(DecimalMark.values(), id));
        line.registerConverter(DateOrder.class, id -> named(DateOrder.values(), id));
    }

    static <E extends Named> E named(E[] catalogue, String id) {
        try {
            return Named.byId(catalogue, id);
        } catch (Refusal refusal) {
            throw new TypeConversionException(Refusal.explain(refusal));
        }
    }

    static double number(String text) {
        if (!NUMBER.matcher(text.strip()).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw new TypeConversionException("'" + text + "' is not a number. Write it like 1250.5.");
        }
        return Double.parseDouble(text);
    }

    static int whole(String text) {
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw new TypeConversionException("'" + text + "' is not a whole number.");
        }
        double number = number(text);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw new TypeConversionException("'" + text + "' is not a whole number below two thousand million.");
        }
        return (int) number;
    }

    /** The parts of a value such as FIRST:LAST:THRESHOLD, which must have as many as that form. */
    static List<String> parts(String text, String form) {
        List<String> parts = List.of(text.split(":", -1));
        if (parts.size() != form.split(":", -1).length) {
            throw new TypeConversionException("'" + text + "' is not of the form " + form + ".");
        }
        return parts;
    }

    private static MonthDay day(String text) {
        Matcher day = Pattern.compile("(\\d\\d?)-(\\d\\d?)").matcher(text);
        try {
            if (day.matches()) {
                return MonthDay.of(Integer.parseInt(day.group(1)), Integer.parseInt(day.group(2)));
            }
        } catch (DateTimeException e) {
            throw new TypeConversionException("'" + text + "' is no day of the year. The month comes first: 10-01.");
        }
        throw new TypeConversionException("'" + text + "' is not of the form MM-DD, such as 10-01.");
    }

    private static AnnualRule.Season season(String text) {
        List<String> ends = parts(text, "MM-DD:MM-DD");
        return new AnnualRule.Season(day(ends.get(0)), day(ends.get(1)));
    }

    private static PerceptionPeriod period(String text) {
        List<String> parts = parts(text, "FIRST:LAST:THRESHOLD");
        return new PerceptionPeriod(whole(parts.get(0)), whole(parts.get(1)), number(parts.get(2)));
    }

    private static EyeLine.Handle handle(String text) {
        List<String> parts = parts(text, "T:FLOW");
        return new EyeLine.Handle(1 / number(parts.get(0)), number(parts.get(1)));
    }

    private static BoundChoice bound(String text) {
        return text.equals("fit") ? BoundChoice.ESTIMATED : new BoundChoice.Fixed(number(text));
    }

    private static LowOutlierRule lowOutliers(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "mgbt" -> LowOutlierRule.MULTIPLE_GRUBBS_BECK;
            case "none" -> LowOutlierRule.NONE;
            default -> new LowOutlierRule.Fixed(number(text));
        };
    }
}
