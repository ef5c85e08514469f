package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.freshet.Fixtures;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Sample;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class DailyWindowTest extends WindowTest {
    private AnnualRule rule() {
        return study().series().daily().rule();
    }

    private ChartPane hydrograph() {
        ChartPane plot = lookup("#hydrograph").query();
        settle();
        await(plot::isSettled);
        return plot;
    }

    private String tenYearFlow() {
        go(Page.CURVE);
        String flow = rows("quantiles").stream()
                .filter(row -> row.get(0).equals("7Q10"))
                .findFirst()
                .orElseThrow()
                .get(3);
        go(Page.DAILY);
        return flow;
    }

    @Test
    void theRuleChangesThePicksAndTheFit() {
        open(Sample.DAILY);
        go(Page.DAILY);
        assertThat(rows("daily-years")).hasSize(40);
        enter("max-missing", "0");
        assertThat(rows("daily-years")).hasSize(39).first().isEqualTo(List.of("1985", "205", "1985-04-21"));
        assertThat(hydrograph().figure().description()).contains("Annual maximum daily mean flow", "Left out");

        choose("daily-statistic", "Minimum");
        enter("daily-days", "7");
        assertThat(study().series().extreme()).isEqualTo(Extreme.LOW_FLOW);
        assertThat(lookup("#daily-log").queryAs(CheckBox.class).isSelected()).isTrue();
        String wholeYear = tenYearFlow();

        enter("year-start", "Apr 1");
        assertThat(rule().yearStart()).isEqualTo(MonthDay.of(4, 1));
        enter("season", "December to February");
        assertThat(hydrograph().figure().description()).contains("7-day flow, 1 December to 29 February");
        assertThat(Double.parseDouble(tenYearFlow())).isGreaterThan(Double.parseDouble(wholeYear));

        enter("season", "");
        enter("year-start", "01-01");
        enter("max-missing", "6");
        assertThat(rows("daily-years")).hasSize(40);
        interact(workspace()::undo);
        assertThat(rule().maxMissing()).isZero();
        enter("max-missing", "auto");
        assertThat(rule().autoMissing()).isTrue();
    }

    @Test
    void aNewRecordStartsFromPeaksAndJudgedGapsAndRemediesBringThemBack() {
        open(Fixtures.resource("inputs/field/sub-daily-peaks.csv"));
        go(Page.DAILY);
        AnnualSeries peaks = study().series();
        assertThat(List.of(rule().peaks(), rule().autoMissing())).containsOnly(true);
        choose("daily-peaks", "Daily means");
        assertThat(study().series().values()[0]).isLessThan(peaks.values()[0]);
        press("Use the readings themselves");
        assertThat(study().series()).isEqualTo(peaks);
        clickOn("#" + Extreme.LOW_FLOW.id()).clickOn("#" + Extreme.FLOOD.id());
        assertThat(study().series().values()).isEqualTo(peaks.values());
    }

    @Test
    void theRemediesForGapsSeasonsAndMissingCodesAct() throws IOException {
        open(Fixtures.resource("inputs/field/one-day-missing.csv"));
        go(Page.DAILY);
        Study asRead = study();
        clickOn("#auto-missing");
        assertThat(study().series().values().length).isLessThan(asRead.series().values().length);
        press("Judge each gap");
        assertThat(study()).isEqualTo(asRead);

        interact(() -> workspace().open(Workspace.blank(), null));
        open(Fixtures.resource("inputs/field/seasonal-gauge.csv"));
        go(Page.DAILY);
        press("Use the gauge's season");
        assertThat(rule().season()).isNotNull();

        interact(() -> workspace().open(Workspace.blank(), null));
        String madeUp = IntStream.range(0, 365)
                .mapToObj(day -> LocalDate.of(2001, 1, 1).plusDays(day) + "," + (day == 40 ? -7 : 5 + day % 9))
                .collect(Collectors.joining("\n", "date,flow\n", "\n"));
        open(Files.writeString(folder.resolve("made-up.csv"), madeUp));
        go(Page.DAILY);
        Study withCodes = study();
        press("Name the missing codes");
        await(() -> lookup("#read-missing").match(Node::isFocused).tryQuery().isPresent());
        clickOn("#read-missing").write("-7").clickOn("#read-marked");
        await(() -> workspace().study() != withCodes);
        settle();
        assertThat(words("#daily-notes")).doesNotContain("Negative");
    }

    @Test
    void aPickIsSelectedInTheGridAndABadDayStaysAsTyped() {
        open(Sample.DAILY);
        go(Page.DAILY);
        ChartPane plot = hydrograph();
        clickOn(onFx(() -> plot.screenPosition(0, LocalDate.of(1988, 4, 25).toEpochDay(), 290)));
        assertThat(onFx(() -> workspace().selection().get())).containsExactly(3);

        enter("year-start", "31 June");
        assertThat(words("#pages")).contains("'31 June' is not a day of the year");
        assertThat(rule().yearStart()).isEqualTo(MonthDay.of(1, 1));

        open(Sample.TEACHING);
        go(Page.DAILY);
        assertThat(failure()).startsWith("A hydrograph needs daily flows");
    }
}
