package org.freshet.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Random;
import org.freshet.series.AnnualRule.Season;
import org.junit.jupiter.api.Test;

class SeasonSplitTest {
    private static final Season WINTER = season(10, 1, 3, 31);

    @Test
    void namesTheDaysThatAreCountedTwiceOrNever() {
        assertThatThrownBy(() -> new SeasonSplit(List.of(WINTER, season(3, 15, 9, 30))))
                .hasMessageContaining("overlap on 15 March to 31 March,");
        assertThatThrownBy(() -> new SeasonSplit(List.of(season(1, 2, 5, 31), season(6, 2, 12, 30))))
                .hasMessageContaining("leave out 1 June and 31 December to 1 January,");
        assertThatThrownBy(() -> new SeasonSplit(List.of(season(1, 1, 12, 31)))).hasMessageContaining("2 to 6 seasons");
    }

    @Test
    void theEndOfFebruaryIncludesALeapDay() {
        assertThat(new SeasonSplit(List.of(season(11, 1, 2, 28), season(3, 1, 10, 31)))
                        .nameOf(LocalDate.of(1996, 2, 29)))
                .isEqualTo("November–February");
        assertThat(SeasonSplit.around(season(11, 1, 2, 28)).names())
                .containsExactly("November–February", "March–October");
        assertThat(SeasonSplit.around(List.of(Month.NOVEMBER)).names()).containsExactly("November", "December–October");
    }

    @Test
    void howeverBoundariesAreMovedEveryDayKeepsOneSeason() {
        Random random = new Random(1);
        SeasonSplit split = new SeasonSplit(List.of(WINTER, season(7, 1, 9, 30), season(4, 1, 6, 30)));
        assertThat(split.moved(2, MonthDay.of(3, 15)).names())
                .containsExactly("1 Oct–14 Mar", "July–September", "15 Mar–30 Jun");
        assertThat(split.moved(2, MonthDay.of(8, 1))).isEqualTo(split);
        for (int move = 0; move < 300; move++) {
            split = split.moved(random.nextInt(3), SeasonSplit.shifted(MonthDay.of(1, 1), random.nextInt(366)));
            assertThat(LocalDate.of(2000, 1, 1)
                            .datesUntil(LocalDate.of(2001, 1, 1))
                            .map(split::nameOf)
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(split.names());
        }
    }

    private static Season season(int firstMonth, int firstDay, int lastMonth, int lastDay) {
        return new Season(MonthDay.of(firstMonth, firstDay), MonthDay.of(lastMonth, lastDay));
    }
}
