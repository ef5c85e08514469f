package org.freshet.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Refusal;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.QuantityKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
    private static final Path VERSION_1 = Fixtures.resource("studies/version-1.freshet");

    @TempDir
    Path folder;

    @Property(seed = "1", tries = 150)
    void savingThenOpeningChangesNothing(@ForAll long seed) {
        Study study = RandomStudies.of(seed);
        assertThat(StudyFile.parse("a", StudyFile.text(study).getBytes(UTF_8))).isEqualTo(study);
    }

    @Test
    void aSavedSampleReadsAsAYearALine() throws IOException {
        Study study = Study.of(Fixtures.sample("nottawasaga-baxter"));
        Path file = folder.resolve("a.freshet");
        StudyFile.write(study, file);
        assertThat(StudyFile.read(file)).isEqualTo(study);
        assertThat(Files.readAllLines(file))
                .contains("  \"version\": 2,", "      {\"year\": 1948, \"value\": 7170},")
                .contains("    \"return_periods\": [2, 5, 10, 20, 25, 50, 100, 200, 500],");
    }

    /** The file stands for those that users have: it must never be changed to make this pass. */
    @Test
    void versionOneStillOpens() {
        Study study = StudyFile.read(VERSION_1);
        AnnualSeries series = study.series();
        assertThat(series.name()).isEqualTo("Rivière Imaginaire (made up)");
        assertThat(series.values()).containsExactly(410.5, 0.30000000000000004, 900);
        assertThat(series.observations().get(0).historic()).isTrue();
        assertThat(series.observations().get(0).interval()).isEqualTo(FlowRange.above(2100));
        assertThat(series.observations().get(4).exclusion()).isEqualTo(Observation.EXCLUDED_BY_USER);
        assertThat(series.periods()).containsExactly(new PerceptionPeriod(1870, 1928, 2000));
        assertThat(series.daily().flows().flow(1)).isNaN();
        assertThat(series.daily().flows().flags()).hasSize(2).containsEntry(LocalDate.of(2000, 2, 29), "e");
        assertThat(series.daily().rule().yearStart()).isEqualTo(MonthDay.of(10, 1));
        assertThat(study.fit().method())
                .isEqualTo(
                        new Method(Family.LP3, Estimator.EMA, new SkewChoice.Weighted(-0.2, 0.302), BoundChoice.USUAL));
        assertThat(study.fit().lowOutliers()).isEqualTo(new LowOutlierRule.Fixed(12));
        assertThat(study.fit().seed()).isEqualTo(9007199254740993L);
        assertThat(study.mixed().causes()).extracting(AnnualSeries::name).containsExactly("Rain");
        assertThat(study.compare().drawn().get(0).bound()).isEqualTo(BoundChoice.ESTIMATED);
        assertThat(study.runs().rho()).isEqualTo(0.2);
        assertThat(study.unfinished()).extracting(UnfinishedRow::flow).containsExactly("12o0");
    }

    /** This one too must never be changed to make the test pass. */
    @Test
    void versionTwoStillOpens() {
        Study study = StudyFile.read(Fixtures.resource("studies/version-2.freshet"));
        assertThat(study.stations().stream().map(each -> each.settings(StationDetails.SECTION)))
                .containsExactly(
                        new StationDetails("upper", 412.5, 45.1, -29.88),
                        new StationDetails("lower", null, 45.32, -30.25));
        assertThat(study.place()).isOne();
        assertThat(study.series().kind()).isEqualTo(QuantityKind.LEVEL);
        assertThat(study.series().values()).containsExactly(1.5, -0.25, 2);
        assertThat(study.fit().confidence()).isEqualTo(0.8);
        DailySource daily = study.others().get(0).series().daily();
        assertThat(List.of(daily.rule().autoMissing(), daily.rule().peaks())).containsOnly(true);
        assertThat(List.of(
                        daily.flows().lowest(0),
                        daily.flows().flow(0),
                        daily.flows().highest(0)))
                .containsExactly(1.0, 2.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1   | "version": 3, "new": 0 | saved by a newer Freshet, in study format 3
            "version": 1   | "version": 0      | version should be 1 or more
            freshet-study  | other             | format should be freshet-study
            410.5          | "many"            | record.observations[2].value should be a number
            410.5          | 1e999             | record.observations[2].value should be a finite number
            410.5          | 410,5             | garbled at line
            "exclusion"    | "exclusoin"       | record.observations[5].exclusoin is not a field
            "unit": "m3/s",| ''                | unit is missing
            "lp3"          | "lp4"             | at fit.distribution, 'lp4' is not one of
            0.95           | 95                | confidence level must lie between 0 and 1
            2000-02-28     | 2000-02-30        | should be a date
            "days": 7      | "days": 0         | record.daily.rule.days should be 1 or more
            "q": 0.4       | "q": 0.4, "q": 1  | garbled at line
            """)
    void aDamagedOrNewerFileIsRefusedAndLeftAlone(String good, String bad, String message) throws IOException {
        String text = Files.readString(VERSION_1).replace(good, bad);
        Path file = Files.writeString(folder.resolve("a.freshet"), text);
        assertThatThrownBy(() -> StudyFile.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("a.freshet", message, "has not been changed");
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void aFileCutShortAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readString(VERSION_1).strip().getBytes(UTF_8);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> StudyFile.parse("a", part)).isInstanceOf(Refusal.class);
        }
    }

    @Property(seed = "2", tries = 500)
    void randomDamageGivesAStudyOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Files.readAllBytes(VERSION_1);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        try {
            assertThat(StudyFile.parse("a", bytes).series().observations()).hasSize(5);
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("has not been changed");
        }
    }

    @Test
    void aStudyIsKnownByItsContentOrItsName() throws IOException {
        String text = Files.readString(VERSION_1);
        byte[] fromNotepad = ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8);
        assertThat(StudyFile.isStudy(Files.write(folder.resolve("a.json"), fromNotepad)))
                .isTrue();
        assertThat(StudyFile.parse("-", fromNotepad)).isEqualTo(StudyFile.read(VERSION_1));
        assertThat(StudyFile.isStudy(Path.of("A.FRESHET"))).isTrue();
        assertThat(StudyFile.isStudy("\"freshet-study\"\n1\n".getBytes(UTF_8))).isFalse();
    }

    @Test
    void aProcessKilledWhileSavingLeavesAWholeFile() throws Exception {
        Path file = folder.resolve("a.freshet");
        StudyFile.write(Saver.study(), file);
        long size = Files.size(file);
        Process saver = OtherProcess.start(Saver.class, file.toString());
        try {
            // A save is under way when a second file appears beside the study, or the study itself shrinks.
            while (folder.toFile().list().length == 1 && Files.size(file) == size) {
                assertThat(saver.isAlive()).isTrue();
            }
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(StudyFile.read(file)).isEqualTo(Saver.study());
    }

    /** Saves a large study over and over. */
    static final class Saver {
        static Study study() {
            return Study.of(
                    AnnualSeries.of(Extreme.FLOOD, new Random(1).doubles(20_000).toArray()));
        }

        public static void main(String[] file) {
            Study study = study();
            for (int save = 0; save < 1000; save++) {
                StudyFile.write(study, Path.of(file[0]));
            }
        }
    }
}
