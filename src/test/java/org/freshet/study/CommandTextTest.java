package org.freshet.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** How a report's command is quoted. */
public class CommandTextTest {
    private static final String AWKWARD = "a \"'\\$`!&%@";

    public static List<String> awkwardWords(Random random) {
        return Stream.generate(() -> random.ints(random.nextInt(6), 0, AWKWARD.length())
                        .mapToObj(at -> AWKWARD.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(3)
                .toList();
    }

    public static String onWindows(List<String> words) {
        return CommandText.line(words, true);
    }

    @Test
    void usualNamesAreQuotedAlikeOnEverySystem() {
        List<String> words = List.of("C:\\my rivers\\a.csv", "--title", "It's the 1% flood & more");
        assertThat(CommandText.line(words, false))
                .isEqualTo(onWindows(words))
                .isEqualTo("freshet \"C:\\my rivers\\a.csv\" --title \"It's the 1% flood & more\"");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellGetsBackEveryArgument() throws IOException {
        Random random = new Random(17);
        List<String> words = Stream.generate(() -> awkwardWords(random))
                .limit(500)
                .flatMap(List::stream)
                .toList();
        Process shell = new ProcessBuilder(
                        "sh", "-c", "freshet() { printf '%s\\n' \"$@\"; }; " + CommandText.line(words, false))
                .start();
        assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactlyElementsOf(words);
    }
}
