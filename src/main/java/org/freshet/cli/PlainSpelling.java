package org.freshet.cli;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Respells what a code page lacks: m³/s as m3/s, 10⁶ as 10^6, Wisła as Wisla, ρ as rho. */
final class PlainSpelling {
    /** A whole exponent, or any other character beyond ASCII. */
    private static final Pattern UNUSUAL = Pattern.compile("([⁺⁻⁰¹²³⁴-⁹ⁿ]+)|[^\\x00-\\x7f]");

    private static final Pattern LETTER_NAME =
            Pattern.compile("(?:GREEK|LATIN) (SMALL|CAPITAL) (?:LETTER|LIGATURE) (?:DOTLESS )?(\\w+)(?: WITH .*)?");

    /** Each of the characters of a key is spelled as its value. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("−–—‐", "-"),
            Map.entry("‘’′", "'"),
            Map.entry("“”„«»", "\""),
            Map.entry("·•", "*"),
            Map.entry("×", "x"),
            Map.entry("⁄", "/"),
            Map.entry("±", "+/-"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≈", "~"),
            Map.entry("→", "->"),
            Map.entry("√", "sqrt"),
            Map.entry("∞", "infinity"),
            Map.entry("°", "deg"),
            Map.entry("†‡", "+"),
            Map.entry("ß", "ss"),
            Map.entry("λ", "lambda"));

    private final CharsetEncoder page;

    PlainSpelling(Charset charset) {
        page = charset.newEncoder();
    }

    String of(String text) {
        return UNUSUAL.matcher(text).replaceAll(found -> {
            String unusual = found.group();
            if (page.canEncode(unusual)) {
                return unusual;
            }
            // Digits that ran on from the number before them would read as another number.
            char before = found.start() == 0 ? ' ' : text.charAt(found.start() - 1);
            boolean exponent = found.group(1) != null;
            boolean ofUnit = Character.isLetter(before) && "²³".contains(unusual);
            boolean runsOn =
                    Character.isDigit(before) && Character.getType(unusual.charAt(0)) == Character.OTHER_NUMBER;
            return Matcher.quoteReplacement((exponent && !ofUnit ? "^" : runsOn ? " " : "") + plain(unusual));
        });
    }

    private String plain(String unusual) {
        return Normalizer.normalize(unusual, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .mapToObj(this::spelled)
                .collect(Collectors.joining());
    }

    private String spelled(int point) {
        String character = Character.toString(point);
        if (page.canEncode(character)) {
            return character;
        }
        return SIGNS.entrySet().stream()
                .filter(sign -> sign.getKey().contains(character))
                .map(Map.Entry::getValue)
                .findAny()
                .orElseGet(() -> byName(point));
    }

    private static String byName(int point) {
        Matcher letter = LETTER_NAME.matcher(String.valueOf(Character.getName(point)));
        if (!letter.matches()) {
            return "?";
        }
        String name = letter.group(2);
        int capitals = letter.group(1).equals("CAPITAL") ? 1 : 0;
        return name.substring(0, capitals) + name.substring(capitals).toLowerCase(Locale.ROOT);
    }
}
