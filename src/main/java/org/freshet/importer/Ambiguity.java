package org.freshet.importer;

import java.util.List;
import org.freshet.message.Refusal;

/** The source can be read in more than one way. The message names the option that settles it. */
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

    Ambiguity(String message, String question, List<Choice> choices, List<String> firstLines) {
        super(message);
        this.question = question;
        this.choices = List.copyOf(choices);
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

    Ambiguity showing(List<String> lines) {
        return new Ambiguity(String.valueOf(getMessage()), question, choices, lines);
    }
}
