package org.freshet.importer.column;

import java.util.List;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.Ambiguity.Choice;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;

/** A doubt that the user must settle. It leaves the reader as an {@link Ambiguity}, with the top of the source. */
public final class OpenQuestion extends Refusal {
    private static final long serialVersionUID = 1L;

    public final String question;
    public final transient List<Choice> choices;

    OpenQuestion(String message, String question, List<Choice> choices, Remedy... remedies) {
        super(message, remedies);
        this.question = question;
        this.choices = List.copyOf(choices);
    }
}
