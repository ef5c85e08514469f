package org.freshet.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.PlottedPoint;

/**
 * The marks of the causes of floods, which mean the same from record to record. Snowmelt is blue and rain is red. Of
 * seasons, the one with the largest floods is red and the next is blue. Any other name finds its mark from its letters.
 */
public final class CauseMarks {
    private static final Pen PINK = Pen.series(3);
    private static final Pen SKY = Pen.series(6);
    private static final Pattern SEASON =
            Pattern.compile("(\\d+ )?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*(–.+)?");
    private static final List<Mark> SEASONS =
            IntStream.of(1, 0, 2, 3, 5, 6).mapToObj(Mark::series).toList();

    /** The first that a name matches counts. */
    private static final List<Map.Entry<Pattern, Mark>> KNOWN = List.of(
            known("rain.*snow|snow.*rain|^ros$", Mark.Symbol.SQUARE, Pen.GREEN),
            known("hurricane|(?<!extra-?)tropical|typhoon", Mark.Symbol.SQUARE, PINK),
            known("\\bice|jam", Mark.Symbol.DIAMOND, SKY),
            known("snow|melt|freshet|nival|neige|schnee", Mark.Symbol.TRIANGLE, Pen.BLUE),
            known("rain|storm|pluvi|pluie|lluvia|regen", Mark.Symbol.DIAMOND, Pen.RED));

    private static final List<Mark> OTHERS = List.of(
            Mark.of(Mark.Symbol.TRIANGLE, Pen.GREEN),
            Mark.of(Mark.Symbol.SQUARE, Pen.AMBER),
            Mark.of(Mark.Symbol.DIAMOND, PINK),
            Mark.of(Mark.Symbol.TRIANGLE_DOWN, SKY),
            Mark.of(Mark.Symbol.CROSS, Pen.BLACK),
            Mark.of(Mark.Symbol.TRIANGLE_DOWN, Pen.GREY),
            Mark.of(Mark.Symbol.CIRCLE, Pen.AMBER));

    private final Map<String, Mark> marks = new LinkedHashMap<>();

    /** For the causes that these points have; an empty one is none. */
    public CauseMarks(List<PlottedPoint> points, Function<PlottedPoint, String> cause) {
        Map<String, Double> means = points.stream()
                .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                .collect(Collectors.groupingBy(cause, TreeMap::new, Collectors.averagingDouble(PlottedPoint::value)));
        means.remove("");
        means.entrySet().stream()
                .filter(each -> SEASON.matcher(each.getKey()).matches())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SEASONS.size())
                .forEachOrdered(each -> marks.put(each.getKey(), SEASONS.get(marks.size())));
        means.keySet().forEach(this::mark);
    }

    /** The causes met so far, the seasons first. */
    public List<String> names() {
        return List.copyOf(marks.keySet());
    }

    /** A cause that none of the points has gets a mark that is still free. */
    public Mark mark(String name) {
        return marks.computeIfAbsent(name, this::free);
    }

    /** For a cause's curve. */
    public Pen pen(String name) {
        int rgb = mark(name).rgb();
        List<Pen.Dash> dashes = List.of(Pen.Dash.LONG, Pen.Dash.DASH_DOT, Pen.Dash.SHORT, Pen.Dash.DASH_DOT_DOT);
        return new Pen(rgb, dashes.get(names().indexOf(name) % dashes.size()), 1.2);
    }

    private Mark free(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        Stream<Mark> usual = SEASON.matcher(name).matches()
                ? SEASONS.stream()
                : KNOWN.stream()
                        .filter(each -> each.getKey().matcher(plain).find())
                        .limit(1)
                        .map(Map.Entry::getValue);
        int first = Math.floorMod(plain.hashCode(), OTHERS.size());
        Stream<Mark> others = IntStream.range(0, OTHERS.size()).mapToObj(i -> OTHERS.get((first + i) % OTHERS.size()));
        return Stream.concat(usual, others)
                .filter(mark -> !marks.containsValue(mark))
                .findFirst()
                .orElse(Mark.USUAL);
    }

    private static Map.Entry<Pattern, Mark> known(String words, Mark.Symbol symbol, Pen colour) {
        return Map.entry(Pattern.compile(words), Mark.of(symbol, colour));
    }
}
