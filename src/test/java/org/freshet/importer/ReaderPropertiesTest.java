package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freshet.Fixtures;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.junit.jupiter.api.Assertions;

/** Random records in random layouts come back as they were; random damage gives a record or a refusal. */
class ReaderPropertiesTest {
    private static final List<List<String>> HEADINGS = List.of(
            List.of("Year", "Peak flow (cfs)", "Stage (ft)", "No."),
            List.of("ANNÉE", "Débit", "Hauteur", "Rang"),
            List.of("Año", "Caudal", "Nivel", "Orden"),
            List.of("Ano", "Vazão", "Cota", "Ordem"),
            List.of("Jahr", "HQ [m³/s]", "Wasserstand", "Nr."));

    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void aRecordComesBackFromAnyLayout(@ForAll long seed) {
        Random random = new Random(seed);
        int firstYear = 1880 + random.nextInt(90);
        double scale = pick(random, 3.0, 80.0, 900.0, 2000.0, 60_000.0);
        int decimals = pick(random, 0, 1, 2);
        List<Observation> record = new ArrayList<>();
        for (int i = 0, n = 8 + random.nextInt(40); i < n; i++) {
            double flow = Math.round(scale * Math.exp(random.nextGaussian() / 2) * Math.pow(10, decimals));
            record.add(Observation.of(firstYear + i, flow / Math.pow(10, decimals)));
        }
        String text = written(record, decimals, random);
        Charset charset = Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252"));
        Source source = Source.of("random", text.getBytes(charset));
        try {
            AnnualSeries read = RecordReader.read(source, ReadOptions.USUAL);
            // A column of nothing but 47.960 is the same text in both conventions; the notes must then say so.
            boolean told = read.provenance().assumptions().stream()
                    .anyMatch(note -> note.contains("stating the decimal mark"));
            if (told && record.stream().allMatch(each -> each.value() >= 1000) && read.values()[0] < 1000) {
                read = RecordReader.read(source, ReadOptions.USUAL.with(draft -> draft.decimal = DecimalMark.COMMA));
            }
            assertThat(read.observations()).as(text).isEqualTo(record);
        } catch (Ambiguity ambiguity) {
            // Only whole thousands leave the decimal mark open.
            assertThat(decimals == 0 && scale >= 900)
                    .as(ambiguity.getMessage() + text)
                    .isTrue();
            assertThat(ambiguity.choices())
                    .as(text)
                    .anyMatch(choice -> RecordReader.read(source, choice.options())
                            .observations()
                            .equals(record));
        } catch (Refusal refusal) {
            throw new AssertionError(text, refusal);
        }
    }

    @Property(seed = "4", tries = 400, shrinking = ShrinkingMode.OFF)
    void damageGivesARecordOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = original(random);
        for (int blow = random.nextInt(6); blow >= 0 && bytes.length > 1; blow--) {
            bytes = damaged(bytes, random);
        }
        Source source = Source.of("damaged", bytes);
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            try {
                AnnualSeries series = RecordReader.read(source, ReadOptions.USUAL);
                assertThat(Arrays.stream(series.values()).allMatch(Double::isFinite))
                        .isTrue();
                assertThat(SeriesWarnings.of(series))
                        .allMatch(warning -> warning.message().endsWith("."));
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).matches("(?s).{20,}[.)]").doesNotContain("Exception");
            }
        });
    }

    private static String written(List<Observation> record, int decimals, Random random) {
        String delimiter = pick(random, ",", ";", "\t", "|", "   ", ", ");
        boolean spaced = delimiter.isBlank() && delimiter.length() > 1;
        boolean comma = random.nextBoolean();
        String thousands = pick(random, "", "", comma ? "." : ",", spaced ? "'" : "\u00a0");
        boolean headed = random.nextInt(4) > 0;
        List<Integer> order = new ArrayList<>(List.of(0, 1));
        if (headed) {
            order.addAll(pick(random, List.of(), List.of(2), List.of(3), List.of(2, 3)));
        }
        Collections.shuffle(order, random);
        String yearForm = pick(random, "%2$d", "%2$d", "WY%2$d", "%1$d/%2$d", "%1$d-%3$02d");
        List<List<String>> rows = new ArrayList<>();
        if (headed) {
            rows.add(HEADINGS.get(random.nextInt(HEADINGS.size())));
        }
        for (Observation each : record) {
            int year = each.year();
            String flow = String.format(Locale.ROOT, "%,." + decimals + "f", each.value())
                    .replace(",", "_")
                    .replace('.', comma ? ',' : '.')
                    .replace("_", thousands);
            String stage = (1 + random.nextInt(8)) + (comma ? "," : ".") + (10 + random.nextInt(90));
            rows.add(List.of(yearForm.formatted(year - 1, year, year % 100), flow, stage, "" + rows.size()));
        }
        if (random.nextBoolean()) {
            rows.add(List.of(pick(random, "Mean", "Total", "Moyenne"), "1234", "5", "-"));
        }
        boolean quoteAll = !spaced && random.nextInt(5) == 0;
        String margin = spaced || random.nextInt(4) > 0 ? "" : delimiter;
        List<String> lines = new ArrayList<>(pick(
                random, List.of(), List.of("Mill Creek at Example, 1900-2020", ""), List.of("# exported 2024-01-01")));
        for (List<String> row : rows) {
            lines.add(order.stream()
                    .map(row::get)
                    .map(cell ->
                            quoteAll || (delimiter.startsWith(",") && cell.contains(",")) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter, margin, margin)));
            if (random.nextInt(20) == 0) {
                lines.add("");
            }
        }
        lines.addAll(pick(random, List.of(), List.of("", "Source: survey of 1999, table 4")));
        return String.join(pick(random, "\n", "\r\n", "\r"), lines);
    }

    private static byte[] original(Random random) throws IOException {
        if (random.nextInt(20) == 0) {
            return WorkbookTest.xlsx(book -> book.newWorksheet("Peaks").value(0, 0, 908));
        }
        try (Stream<Path> files = Stream.concat(
                Files.walk(Fixtures.resource("inputs"))
                        .filter(Files::isRegularFile)
                        .sorted(),
                Stream.of(Fixtures.resource("bulletin17c/hist/record.csv")))) {
            List<Path> all = files.toList();
            byte[] bytes = Files.readAllBytes(all.get(random.nextInt(all.size())));
            return Arrays.copyOf(bytes, Math.min(bytes.length, 3000));
        }
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + random.nextInt(pick(random, 2, 20, 2000)));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        String inserted = pick(
                random,
                "",
                "\n",
                "\"",
                ",",
                ";",
                "\t",
                " ",
                "-",
                ".",
                "#",
                "99999999999",
                "e308",
                "/",
                ":",
                "" + (char) random.nextInt(256),
                text.substring(at, end).repeat(2));
        return (text.substring(0, at) + inserted + text.substring(end)).getBytes(StandardCharsets.ISO_8859_1);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
