package org.freshet.importer.text;

import java.util.stream.Stream;
import org.freshet.message.Refusal;

/** What separates the cells of a line. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** A comma only where a space follows, so that numbers may hold commas: 7,170, 5,130. */
    COMMA_SPACE(','),
    SPACES(' '),
    /** Two spaces or more, so that cells may hold one: 1 470,5. */
    WIDE_SPACES(' '),
    NONE('\n');

    private final char mark;

    Delimiter(char mark) {
        this.mark = mark;
    }

    /** The one that the user has named. */
    static Delimiter named(String name) {
        return Stream.of(COMMA, SEMICOLON, TAB, BAR, SPACES)
                .filter(each -> each.name().equalsIgnoreCase(name) || name.equals(String.valueOf(each.mark)))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("'" + name + "' is not a separator. Use comma, semicolon, tab, bar or spaces."));
    }

    public boolean isBlank() {
        return mark == ' ';
    }

    /** Whether it also occurs inside numbers, so that one may have been cut in two. */
    public boolean canSplitNumbers() {
        return this == COMMA || this == SPACES;
    }

    /** Whether a cell ends at this byte, in a line that ends before {@code end}. */
    boolean isAt(byte[] bytes, int at, int end) {
        if (bytes[at] != mark) {
            return mark == ' ' && bytes[at] == '\t';
        }
        boolean needsSpace = this == COMMA_SPACE || this == WIDE_SPACES;
        return this != NONE && (!needsSpace || at + 1 == end || bytes[at + 1] == ' ' || bytes[at + 1] == '\t');
    }
}
