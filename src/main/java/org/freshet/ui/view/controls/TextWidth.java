package org.freshet.ui.view.controls;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.scene.control.TableColumn;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The room that a table's column needs, in the type and with the padding that the style sheet gives it. */
public final class TextWidth {
    private static final String TYPEFACE = "Liberation Sans";
    private static final double PADDING = 15;
    private static final int LONGEST_MEASURED = 12;

    private TextWidth() {}

    public static double ofCells(Stream<String> texts) {
        Font font = Font.font(TYPEFACE, 12.5);
        return texts.sorted(Comparator.comparingInt(String::length).reversed())
                .limit(LONGEST_MEASURED)
                .mapToDouble(text -> of(text, font))
                .max()
                .orElse(0);
    }

    static double ofHeading(String text) {
        return of(text, Font.font(TYPEFACE, FontWeight.BOLD, 11));
    }

    /** JavaFX takes a width of exactly 80 for one that was never set, and puts a wider guess in its place. */
    public static void give(TableColumn<?, ?> column, double width) {
        column.setPrefWidth(Math.floor(width) - 0.01);
    }

    private static double of(String words, Font font) {
        Text text = new Text(words);
        text.setFont(font);
        return Math.ceil(text.getLayoutBounds().getWidth()) + PADDING;
    }
}
