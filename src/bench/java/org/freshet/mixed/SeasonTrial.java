package org.freshet.mixed;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.freshet.RealRivers;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;

/** What the seasonal test finds on the rivers of the Northwest, with their own dates and with the dates shuffled. */
public final class SeasonTrial {
    private static final int SHUFFLES = 40;

    private SeasonTrial() {}

    public static void main(String[] arguments) {
        Collection<AnnualSeries> rivers = RealRivers.northwest().values();
        Random random = new Random(1);
        System.out.println("| records | tested | p < 0.05 |\n|---|--:|--:|");
        row("15–85% of peaks in April–July", rivers.stream().filter(RealRivers::rainAndSnowmelt));
        row("all", rivers.stream());
        row(
                "dates shuffled",
                rivers.stream()
                        .flatMap(river -> Stream.generate(() -> RealRivers.withDatesShuffled(river, random))
                                .limit(SHUFFLES)));
    }

    private static void row(String name, Stream<AnnualSeries> records) {
        List<FloodSeason> seasons =
                records.flatMap(each -> FloodSeason.of(each, 1).stream()).toList();
        long found = seasons.stream().filter(FloodSeason::different).count();
        System.out.println("| " + name + " | " + seasons.size() + " | " + found + " ("
                + Numbers.percent((double) found / seasons.size()) + ") |");
    }
}
