package org.freshet.importer;

import java.util.List;
import org.freshet.importer.column.OpenQuestion;
import org.freshet.message.Refusal;

/** The source can be read in more than one way. Its remedies name the setting that settles it. */
public final class Ambiguity extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String question;
    private final transient List<Choice> choices;
    private final transient List<String> firstLines;

    /**
     * One way to read the source.
     *
     * @param preview the first few values, read this way
     * @param options those given, with this choice added
     */
    public record Choice(String label, List<String> preview, ReadOptions options) {}

    Ambiguity(OpenQuestion open, List<String> firstLines) {
        super(String.valueOf(open.getMessage()), open);
        this.question = open.question;
        this.choices = open.choices;
        this.firstLines = List.copyOf(firstLines);
    }

    /** What to ask in the window, such as "Which column holds the flows?" */
    public String question() {
        return question;
    }

    public List<Choice> choices() {
        return choices;
    }

    /** The top of the source, as it is written. */
    public List<String> firstLines() {
        return firstLines;
    }
}
