package org.freshet.importer.text;

import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Columns of dates put together from their parts. A cell that makes no date is left so that its reading fails. */
public final class DateColumns {
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private static final Pattern SERIAL = Pattern.compile("[1-7][0-9]{4}([.,][0-9]+)?");

    private DateColumns() {}

    /** Months are names or numbers. With no days, the dates name months. */
    public static Column of(Column years, Column months, @Nullable Column days) {
        return years.with(i -> {
            String year = whole(years.text(i));
            String month = months.text(i);
            if (Cells.isSummary(year) || Cells.isSummary(month)) {
                return Cells.isSummary(year) ? year : month;
            }
            if (year.isEmpty() && month.isEmpty()) {
                return "";
            }
            int named = MonthNames.of(month);
            String day = days == null ? "00" : whole(days.text(i));
            return Cells.isSummary(day) ? day : year + "-" + (named > 0 ? "" + named : whole(month)) + "-" + day;
        });
    }

    public static Column ofDayOfYear(Column years, Column days) {
        return years.with(i -> {
            String both = whole(years.text(i)) + " " + whole(days.text(i));
            if (!both.matches("[0-9]{4} [0-9]{1,3}")) {
                return both;
            }
            Year year = Year.of(Integer.parseInt(both.substring(0, 4)));
            int day = Integer.parseInt(both.substring(5));
            return day >= 1 && day <= year.length() ? year.atDay(day).toString() : both;
        });
    }

    /** Whether the text could be a spreadsheet's number for a day from 1927 on. */
    public static boolean isSerial(String text) {
        return text.length() >= 5 && SERIAL.matcher(text).matches();
    }

    /** A spreadsheet's count of days, with the time of day if it has a fraction. Other text stays as it is. */
    public static String ofSerial(String text) {
        return text.matches("[0-9]{1,5}([.,][0-9]+)?") ? ofSerial(Double.parseDouble(text.replace(',', '.'))) : text;
    }

    public static String ofSerial(double serial) {
        long minutes = Math.round(serial * 1440);
        // Spreadsheets count a 29 February 1900 that never was.
        LocalDate date =
                SPREADSHEET_EPOCH.plusDays(Math.floorDiv(minutes, 1440) + (serial >= 0 && serial < 61 ? 1 : 0));
        return minutes % 1440 == 0
                ? date.toString()
                : date.atStartOfDay().plusMinutes(Math.floorMod(minutes, 1440)).toString();
    }

    /** 12 for 12.0. */
    private static String whole(String number) {
        return number.endsWith(".0") || number.endsWith(",0") ? number.substring(0, number.length() - 2) : number;
    }

    /** Dates with their time of day: 14:30, 1430, or 14 with its minutes in the other column, which may be empty. */
    public static Column withClock(Column dates, Column hours, Column minutes) {
        return dates.with(i -> {
            String date = dates.text(i);
            String hour = hours.text(i);
            if (!NumberCell.isDigit(hour, 0) || hour.length() > 11 || date.contains(":")) {
                return date;
            }
            String minute = hour.length() <= 2 ? "00" + minutes.text(i) : "";
            String clock = hour.length() <= 2
                    ? hour + ":" + minute.substring(minute.length() - 2)
                    : hour.replaceFirst("^([0-9]{1,2})([0-9]{2})$", "$1:$2");
            return clock.contains(":") ? date + " " + clock : date;
        });
    }

    /** A spreadsheet that saved a file again may have turned its dates into numbers; this turns them back. */
    public static Column ifSerial(Column dates) {
        boolean serial = Arrays.stream(CellGrid.sample(0, dates.size())).anyMatch(i -> isSerial(dates.text(i)));
        return serial ? dates.map(DateColumns::ofSerial) : dates;
    }
}
