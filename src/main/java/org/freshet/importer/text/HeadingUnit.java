package org.freshet.importer.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.series.Unit;

/** The unit in a heading or a title. */
public final class HeadingUnit {
    private static final Pattern BRACKETED = Pattern.compile("\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");
    private static final Pattern LENGTH = Pattern.compile("(?i)(?:en |in )?(mm|cm|m|ft|feet|in|inch(?:es)?|"
            + "(?:milli|centi)?met(?:re|er)s|m" + " ?(?:a\\.?s\\.?l\\.?|aod|ahd))");
    private static final Pattern LAST_WORD = Pattern.compile("(?<=\\p{L},?)[ _](?:in |en )?(mm|cm|m|ft|inches|feet)$");

    private HeadingUnit() {}

    /** The unit that a heading gives: a known one anywhere in it, or any other in brackets at its end. */
    public static String of(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        String last = bracketed.find() ? bracketed.group(1).strip() : "";
        boolean other = last.matches("(?i)(?!.*day$)(?![0-9 –-]+$).*[0-9³²/].*|[a-z]{1,3}|.*acre.*|.*/day|°.");
        String length = last.isEmpty() ? lastWord(heading) : length(last);
        return Unit.mentionedIn(heading).map(Unit::id).orElse(length.isEmpty() && other ? last : length);
    }

    /** A unit of flow in any title, or else one of length in brackets in a title that is not about the site. */
    public static String inTitles(List<String> titles) {
        Stream<String> lengths = titles.stream()
                .filter(title -> !title.matches(
                        "(?i).*(elev|altitud|datum|height above|zero|width|length|\\) ?[:=,]? ?[0-9]).*"))
                .flatMap(title -> Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]")
                        .matcher(title)
                        .results())
                .map(found -> length(found.group(1).strip()));
        return Unit.mentionedIn(String.join(" ", titles))
                .map(Unit::id)
                .or(() -> lengths.filter(unit -> !unit.isEmpty()).findFirst())
                .orElse("");
    }

    private static String length(String words) {
        Matcher length = LENGTH.matcher(words);
        return length.matches() ? length.group(1).replaceFirst("(?i)^(?:(m)illi|(c)enti)?met(re|er)s$", "$1$2m") : "";
    }

    /** As in rain_mm. "Flow m" is more likely a station's name than a unit. */
    private static String lastWord(String heading) {
        Matcher last = LAST_WORD.matcher(heading);
        return last.find() && (last.group(1).length() > 1 || ColumnRole.of(heading) == ColumnRole.MEASURE)
                ? last.group(1)
                : "";
    }

    /** A heading without its unit. */
    public static String removedFrom(String heading) {
        String words = heading.replace('_', ' ').strip();
        if (!of(heading).isEmpty()) {
            Matcher bracketed = BRACKETED.matcher(words);
            if (bracketed.find() && !of(bracketed.group()).isEmpty()) {
                return words.substring(0, bracketed.start());
            }
            if (!lastWord(words).isEmpty()) {
                return LAST_WORD.matcher(words).replaceFirst("").replaceFirst(",$", "");
            }
            for (int at = 0; at < words.length(); at++) {
                if ((at == 0 || words.charAt(at - 1) == ' ')
                        && Unit.recognise(words.substring(at)).isPresent()) {
                    return words.substring(0, at).replaceFirst("(,| in| en)? $", "");
                }
            }
        }
        return words;
    }

    /** The unit in a field of an agency's header. The ³ of m³/s seldom survives a change of encoding. */
    public static String stated(String field) {
        String unit = field.replaceAll("[\\[\\]]", "").strip();
        if (unit.matches("(?i)m[^a-z]{1,3}/s|mÂ³/s")) {
            return Unit.CUBIC_METRES.id();
        }
        return unit.matches("[CM]?M") ? unit.toLowerCase(Locale.ROOT) : Unit.standard(unit);
    }
}
