package org.freshet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.cli.Run;
import org.freshet.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release gave to programs and scripts is still there. */
class PromisesTest {
    private static final Pattern TYPE = Pattern.compile("public .*(?:class|interface) ([\\w.$]+).*\\{");

    /** Sentences may be reworded. */
    private static final Set<String> PROSE =
            Set.of("message", "reason", "explanation", "next_step", "assumptions", "remarks");

    @ParameterizedTest
    @ValueSource(strings = {"library.txt", "reading-and-studies.txt"})
    void everyPromisedMemberIsStillPublicAndUnchanged(String list) throws IOException {
        List<String> promised = Files.readAllLines(Path.of("src/test/resources/releases", list));
        Set<String> present =
                members(promised.stream().map(line -> line.split(":", 2)[0]).distinct());
        assertThat(promised)
                .hasSizeGreaterThan(100)
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }

    @Test
    void releasedCommandsGiveEveryFieldThatTheyGave() throws IOException {
        Path shared = Fixtures.shared("releases").getParent();
        JsonNode answers = new ObjectMapper()
                .readTree(shared.resolve("releases/8a56d63/answers.json").toFile());
        assertThat(answers).isNotEmpty();
        for (Map.Entry<String, JsonNode> answer : answers.properties()) {
            Object[] command = Stream.of(answer.getKey().split(" "))
                    .map(word -> word.matches("(records|inputs)/.*") ? shared.resolve(word) : word)
                    .toArray();
            assertHolds(Run.json(command), answer.getValue(), answer.getKey());
        }
    }

    @Test
    void releasedStudiesOpenWhole() throws IOException {
        ObjectMapper json = new ObjectMapper();
        File[] studies =
                Fixtures.shared("releases/8a56d63").toFile().listFiles((folder, name) -> name.endsWith(".freshet"));
        assertThat(studies).isNotEmpty();
        for (File file : studies) {
            JsonNode saved = json.readTree(file);
            JsonNode again = json.readTree(StudyFile.text(StudyFile.read(file.toPath())));
            for (String part : List.of("fit", "mixed", "compare", "runs", "record", "unfinished")) {
                assertHolds(again.get(part), saved.get(part), file.getName() + " " + part);
            }
        }
    }

    /** Fields and warnings may be added, but none lost or changed. */
    private static void assertHolds(JsonNode now, JsonNode released, String place) {
        assertThat((Object) now).as(place).isNotNull();
        if (place.endsWith(".warnings")) {
            assertThat(now.findValuesAsText("code")).as(place).containsAll(released.findValuesAsText("code"));
        } else if (released.isObject()) {
            released.properties().stream()
                    .filter(field -> !(PROSE.contains(field.getKey()) && now.has(field.getKey())))
                    .forEach(field ->
                            assertHolds(now.get(field.getKey()), field.getValue(), place + "." + field.getKey()));
        } else if (released.isArray()) {
            // A comparison gains a row for each new method, after the others.
            assertThat(now.size())
                    .as(place)
                    .isBetween(released.size(), place.endsWith(".fits") ? now.size() : released.size());
            IntStream.range(0, released.size())
                    .forEach(at -> assertHolds(now.get(at), released.get(at), place + "[" + at + "]"));
        } else if (released.isNumber()) {
            // The last digits of a logarithm differ between processors.
            assertThat(now.asDouble(Double.NaN))
                    .as(place)
                    .isCloseTo(released.asDouble(), within(1e-9 * Math.abs(released.asDouble()) + 1e-12));
        } else {
            assertThat((Object) now).as(place).isEqualTo(released);
        }
    }

    /** As the lists have them: the class, then what javap prints less its modifiers. */
    private static Set<String> members(Stream<String> classes) {
        StringWriter text = new StringWriter();
        String path = Freshet.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        Stream<String> options =
                Stream.of("-public", "-cp", Path.of(URI.create(path)).toString());
        PrintWriter out = new PrintWriter(text);
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(out, out, Stream.concat(options, classes).toArray(String[]::new));
        Set<String> members = new HashSet<>();
        String type = "";
        for (String line : text.toString().lines().toList()) {
            Matcher opening = TYPE.matcher(line);
            if (line.startsWith(" ")) {
                members.add(
                        type + ": " + line.strip().replaceAll("\\b(public|final|abstract|default|synchronized) ", ""));
            } else {
                type = opening.matches() ? opening.group(1) : "";
            }
        }
        return members;
    }
}
