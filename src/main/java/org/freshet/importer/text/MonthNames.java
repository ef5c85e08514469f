package org.freshet.importer.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of the months in English, French, Spanish, Portuguese and German. */
public final class MonthNames {
    private static final List<String> NAMES = List.of(
            "january janvier enero janeiro januar janner",
            "february fevrier febrero fevereiro februar",
            "march mars marzo marco marz maerz mrz",
            "april avril abril",
            "may mai mayo maio",
            "june juin junio junho juni",
            "july juillet julio julho juli",
            "august aout agosto",
            "september septembre septiembre setiembre setembro",
            "october octobre octubre outubro oktober",
            "november novembre noviembre novembro",
            "december decembre diciembre dezembro dezember");
    private static final Map<String, Integer> NUMBERS = numbers();

    private MonthNames() {}

    /** The month, from 1, that a name or its abbreviation stands for; 0 if it is none. */
    public static int of(String word) {
        if (word.length() < 3 || word.length() > 11) {
            return 0;
        }
        return NUMBERS.getOrDefault(ColumnRole.plain(word).replace(".", ""), 0);
    }

    private static Map<String, Integer> numbers() {
        Map<String, Integer> numbers = new HashMap<>();
        for (int month = 1; month <= NAMES.size(); month++) {
            for (String name : NAMES.get(month - 1).split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    numbers.put(name.substring(0, length), month);
                }
            }
        }
        // It starts both juin and juillet.
        numbers.remove("jui");
        return numbers;
    }
}
