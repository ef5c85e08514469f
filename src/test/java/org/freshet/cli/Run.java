package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Run(int status, String out, String err) {
    /** Paths and numbers among the arguments are turned into text. */
    public static Run freshet(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Cli.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** The object that a command prints with {@code --json}. The command must succeed. */
    public static JsonNode json(Object... arguments) {
        Run run = freshet(
                Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
        assertThat(run.status).as(run.err).isZero();
        try {
            return new ObjectMapper().readTree(run.out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The codes of an object's warnings. */
    public static List<String> warnings(JsonNode json) {
        return json.get("warnings").findValuesAsText("code");
    }
}
