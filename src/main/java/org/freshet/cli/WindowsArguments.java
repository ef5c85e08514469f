package org.freshet.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The arguments of freshet.cmd. Java on Windows reads its own in the system's code page, and so would open Wisla.csv
 * when asked for Wisła.csv. A variable loses nothing, so the launcher passes the whole line in one, and it is split
 * here as Windows programs do it.
 */
public final class WindowsArguments {
    private static final String VARIABLE = "FRESHET_ARGUMENTS";

    /** A quote with the backslashes before it, or any one character. */
    private static final Pattern PIECE = Pattern.compile("(\\\\*)\"|.", Pattern.DOTALL);

    /** The folder before the first name with a wildcard, that name, and the rest. */
    private static final Pattern WILD = Pattern.compile("([^*?]*[\\\\/:]|)([^\\\\/]*[*?][^\\\\/]*)(.*)");

    private WindowsArguments() {}

    /** The launcher's arguments if it passed any, and otherwise those that Java was given. */
    public static String[] or(String[] given) {
        String line = given.length == 0 ? System.getenv(VARIABLE) : null;
        return line == null ? given : of(line).toArray(String[]::new);
    }

    static List<String> of(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inQuotes = false;
        boolean quoted = false;
        Matcher piece = PIECE.matcher(line);
        for (int at = 0; piece.find(at); ) {
            at = piece.end();
            String slashes = piece.group(1);
            if (slashes != null) {
                word.append("\\".repeat(slashes.length() / 2));
                if (slashes.length() % 2 == 1) {
                    word.append('"');
                } else if (inQuotes && line.startsWith("\"", at)) {
                    word.append('"');
                    at++;
                } else {
                    inQuotes = !inQuotes;
                    quoted = true;
                }
            } else if (inQuotes || !" \t".contains(piece.group())) {
                word.append(piece.group());
            } else {
                arguments.addAll(expanded(word.toString(), quoted));
                word.setLength(0);
                quoted = false;
            }
        }
        arguments.addAll(expanded(word.toString(), quoted));
        return arguments;
    }

    /** A path with a space needs its quotes, so they keep only a word that is no path, such as "*", from matching. */
    private static List<String> expanded(String word, boolean quoted) {
        if (word.isEmpty() && !quoted) {
            return List.of();
        }
        boolean pattern = WILD.matcher(word).matches() && (!quoted || word.matches(".*[.\\\\/].*"));
        List<String> files = pattern ? matching(word).toList() : List.of();
        return files.isEmpty() ? List.of(word) : files;
    }

    /** In the order of their names. Hidden files, such as the lock of an open workbook, do not match. */
    private static Stream<String> matching(String path) {
        Matcher wild = WILD.matcher(path);
        return wild.matches()
                ? inFolder(wild.group(1), wild.group(2), wild.group(3))
                : Stream.of(path).filter(name -> new File(name).exists());
    }

    private static Stream<String> inFolder(String folder, String wildName, String rest) {
        Pattern wanted = Pattern.compile(
                wildName.codePoints()
                        .mapToObj(each ->
                                each == '*' ? ".*" : each == '?' ? "." : Pattern.quote(Character.toString(each)))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] names = new File(folder + ".").list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(name -> wanted.matcher(name).matches() && !new File(folder + name).isHidden())
                .sorted()
                .flatMap(name -> matching(folder + name + rest));
    }
}
