package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Sample;
import org.junit.jupiter.api.Test;

class StationsWindowTest extends WindowTest {
    private Path madeUp(String name, String heading, int first) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".csv"),
                "year," + heading + "\n2001," + first + "\n2002,30\n2003,20\n2004,50\n2005,40\n");
    }

    private List<String> ids() {
        return study().stations().stream().map(StationDetails::idOf).toList();
    }

    private void awaitTicks() {
        await(() -> lookup("#found-stations").match(Node::isFocused).tryQuery().isPresent());
    }

    private void awaitStations(int count) {
        await(() -> workspace().study().stations().size() == count
                && lookup(".dialog-pane").tryQuery().isEmpty());
        settle();
    }

    @Test
    void eachStationKeepsItsOwnEditsAndSwitchingIsNoWork() {
        open(Sample.REGION);
        assertThat(lookup("#station-area").queryTextInputControl().getText()).isEqualTo("412");
        clickOn("Birch River (made up)");
        assertThat(StationDetails.idOf(study())).isEqualTo("Birch");
        assertThat(onFx(() -> workspace().unsaved().get()
                        || !workspace().nothingToUndo().get()))
                .isFalse();

        choose("positions", "Hazen");
        doubleClickOn("#station-area").write("100 mi2");
        clickOn("Alder River (made up)");
        assertThat(study().settings(StationDetails.SECTION).area()).isEqualTo(412);
        Study birch = study().stations().get(1);
        assertThat(birch.settings(StationDetails.SECTION).area()).isCloseTo(258.9988, within(1e-4));
        assertThat(birch.fit().positions()).isNotEqualTo(study().fit().positions());
        interact(workspace()::undo);
        assertThat(study().settings(StationDetails.SECTION))
                .extracting("id", "area")
                .containsExactly("Birch", 188.0);
        interact(workspace()::redo);
        assertThat(study().alone()).isEqualTo(birch);

        clickOn("#convert").clickOn("to cfs");
        assertThat(study().stations()).allMatch(each -> each.series().unit().equals("cfs"));
        Study before = study();
        paste("1990\t5\n1991\t7\n1992\t6\n1993\t9\n");
        assertThat(study().series().values()).containsExactly(5, 7, 6, 9);
        assertThat(study().others()).isEqualTo(before.others());
        assertThat(words("#reading-notes")).contains("taken to be in cfs");
        clickOn("#remove-station");
        assertThat(ids()).hasSize(11).doesNotContain("Birch");
        interact(workspace()::undo);
        assertThat(ids()).hasSize(12).element(1).isEqualTo("Birch");
    }

    @Test
    void severalFilesAreTickedAndWhatCannotJoinSaysWhy() throws IOException {
        Path upper = madeUp("upper", "peak flow (m3/s)", 10);
        picks.addAll(List.of(upper, madeUp("dry", "minimum flow (m3/s)", 1), madeUp("lower", "peak flow", 12)));
        menu("Open…");
        awaitTicks();
        push(KeyCode.ENTER);
        await(() -> words("#stations-dialog").contains("Floods (upper, lower) and low flows (dry)"));
        interact(() -> lookup("#found-stations").query().requestFocus());
        push(KeyCode.DOWN).push(KeyCode.SPACE).push(KeyCode.ENTER);
        await(() -> words("#stations-dialog").contains("lower gives no unit"));
        clickOn("#same-unit").clickOn("#open-stations");
        awaitStations(2);
        assertThat(ids()).containsExactly("upper", "lower");

        picks.add(madeUp("side", "peak flow (l/s)", 7000));
        clickOn("#add-stations");
        awaitStations(3);
        assertThat(study().series().values()[0]).isCloseTo(7, within(1e-12));
        picks.add(Files.writeString(folder.resolve("areas.csv"), "station,area_km2\nside,12\nupper,80\n"));
        clickOn("#station-table");
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        assertThat(words(".dialog-pane")).contains("2 stations", "no row for lower");
        press("Close");
        assertThat(study().settings(StationDetails.SECTION).area()).isEqualTo(12);

        Study before = study();
        picks.add(upper);
        clickOn("#add-stations");
        awaitTicks();
        assertThat(words("#stations-dialog")).contains("Station upper is given twice");
        push(KeyCode.ESCAPE);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void aDailyRecordThatIsAddedFollowsTheStudysRule() throws IOException {
        open(Sample.DAILY);
        clickOn("#" + Extreme.LOW_FLOW.id());
        picks.add(Files.writeString(
                folder.resolve("steady.csv"),
                IntStream.range(0, 365)
                        .mapToObj(day -> LocalDate.of(2001, 1, 1).plusDays(day) + "," + (1 + day % 7))
                        .collect(Collectors.joining("\n", "date,flow (m3/s)\n", "\n"))));
        // The list, and so its button, is not on show while there is one station.
        interact(lookup("#add-stations").queryButton()::fire);
        awaitStations(2);
        assertThat(ids()).containsExactly("made-up-daily", "steady");
        assertThat(study().series().values()).as("every week's mean of 1 to 7").containsExactly(4);
    }

    @Test
    void columnsBecomeStationsAndOneIsReadAgainAlone() throws IOException {
        open(Files.writeString(
                folder.resolve("a.csv"), "Year,Upper,Lower\n1995,71,12\n1996,51,17\n1997,81,23\n1998,9,4\n"));
        assertThat(lookup("#stations").query().isVisible()).isFalse();
        press("Each is a station…");
        awaitTicks();
        push(KeyCode.ENTER);
        awaitStations(2);
        clickOn("#station-list").push(KeyCode.END);
        menu("Read again with options…");
        await(() -> lookup("#read-missing").tryQuery().isPresent());
        enter("read-missing", "17");
        clickOn("#read-marked");
        await(() -> workspace().study().series().values().length == 3);
        assertThat(study().series().values()).containsExactly(12, 23, 4);
        assertThat(study().others().get(0).series().values()).containsExactly(71, 51, 81, 9);
        assertThat(ids()).containsExactly("Upper", "Lower");
    }
}
