package org.freshet.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.freshet.message.Named;

/** What the values of a record measure. It decides their noun, their sign and how days are combined. */
public enum QuantityKind implements Named {
    FLOW("flow", "Flow", "flow"),
    /** A stage or an elevation, whose zero is only a datum. */
    LEVEL("level", "Level", "level"),
    /** Rain or runoff, which adds up over time. */
    DEPTH("depth", "Depth", "depth"),
    OTHER("other", "Other", "value");

    private static final Pattern RAIN =
            words("rain(fall)?|precip\\w*|prcp|ppt|pluies?|lluvias?|chuvas?|\\w*niederschlag\\w*|snowfall");
    private static final Pattern NOT_WATER =
            words("snow|swe|\\w*temperatur[ae]?|temp|tm(ax|in)|wind|velocity|speed|intensity");
    private static final Pattern STAGE =
            words("stages?|levels?|height|ht|gh|wl|hmax|elev(ation)?|tide|surge|hauteur|niveau|cotes?|nivel|altura"
                    + "|cotas?|\\w*wasserstand|pegelstand|water depth");
    private static final Pattern DISCHARGE =
            words("\\w*flows?|discharge|debits?|caudal|vazao|\\w+flu(ss|ß)|q(obs|max|min)?");

    /** With no unit, "Snow", "Rain floods" and "Wind River" name a cause of floods or a station. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)snow(?!fall| depth| water).*|rain.*(flood|peak).*|.+ (river|creek|brook|fork)( (at|near|nr) .*)?");

    private final String id;
    private final String title;
    private final String noun;

    QuantityKind(String id, String title, String noun) {
        this.id = id;
        this.title = title;
        this.noun = noun;
    }

    /** What a heading and a unit say, either of which may be empty. If neither tells, the values are flows. */
    public static QuantityKind of(String heading, String unit) {
        String words = Normalizer.normalize(heading.replaceAll("(?<=[a-z])(?=[A-Z])|_", " "), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String measure = unit.strip().toLowerCase(Locale.ROOT);
        boolean onlyAName = measure.isEmpty() && NAME.matcher(words).matches();
        if (onlyAName
                || Unit.recognise(unit).isPresent()
                || DISCHARGE.matcher(words).find()) {
            return FLOW;
        }
        if (measure.startsWith("°") || NOT_WATER.matcher(words).find()) {
            return OTHER;
        }
        if (RAIN.matcher(words).find()) {
            // A rate, such as mm/h, is averaged and not summed.
            return measure.contains("/") ? OTHER : DEPTH;
        }
        if (STAGE.matcher(words).find() || measure.matches("c?m|ft|feet|met(re|er)s|m ?(a\\.?s\\.?l\\.?|aod|ahd)")) {
            return LEVEL;
        }
        return measure.matches("mm|in|inch(es)?") ? DEPTH : FLOW;
    }

    /** In lower case, for a sentence: flow, level, depth or value. Each takes an s in the plural. */
    public String noun() {
        return noun;
    }

    /** What a year's extreme is called: a flood, a low flow, a level. */
    public String event(Extreme extreme) {
        if (this != FLOW) {
            return noun;
        }
        return extreme == Extreme.FLOOD ? "flood" : "low flow";
    }

    /** The noun as a heading. */
    public String heading() {
        return this == OTHER ? "Value" : title;
    }

    /** Whether a value below zero is an ordinary one, so that nothing is cut off at zero. */
    public boolean mayBeNegative() {
        return this == LEVEL || this == OTHER;
    }

    /** Whether the value for a duration is the total of its parts, and not their mean. */
    public boolean isSummed() {
        return this == DEPTH;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    private static Pattern words(String any) {
        return Pattern.compile("(?i)(?<![a-z])(" + any + ")(?![a-z])");
    }
}
