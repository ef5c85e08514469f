package org.freshet.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Standard output and error: UTF-8 in a pipe or a file, and at a console whatever that console can show. */
public final class ConsoleWriter extends FilterWriter {
    private final UnaryOperator<String> spelling;

    private ConsoleWriter(OutputStream stream, Charset charset, UnaryOperator<String> spelling) {
        super(new OutputStreamWriter(stream, charset));
        this.spelling = spelling;
    }

    public static PrintWriter out(String[] arguments) {
        return standard(FileDescriptor.out, "stdout", List.of(arguments).contains("--json"));
    }

    public static PrintWriter err() {
        return standard(FileDescriptor.err, "stderr", false);
    }

    private static PrintWriter standard(FileDescriptor stream, String name, boolean json) {
        return on(new FileOutputStream(stream), charset(name, System.getProperties(), ConsoleWriter::atTerminal), json);
    }

    /** JSON must lose nothing, so it is escaped to ASCII, which is UTF-8 too. */
    static PrintWriter on(OutputStream stream, Charset charset, boolean json) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return new PrintWriter(stream, false, charset);
        }
        return new PrintWriter(
                new ConsoleWriter(stream, charset, json ? ConsoleWriter::escaped : new PlainSpelling(charset)::of));
    }

    /**
     * Java 17 names a stream's encoding only if it is a console. From 19 on it names the system's own for a pipe, and
     * so that one is believed only at a terminal.
     */
    static Charset charset(String stream, Properties system, BooleanSupplier atTerminal) {
        String older = system.getProperty("sun." + stream + ".encoding");
        if (older != null) {
            return named(older);
        }
        Charset newer = named(system.getProperty(stream + ".encoding"));
        return newer.equals(StandardCharsets.UTF_8)
                        || !newer.equals(named(system.getProperty("native.encoding")))
                        || atTerminal.getAsBoolean()
                ? newer
                : StandardCharsets.UTF_8;
    }

    private static Charset named(@Nullable String name) {
        try {
            return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    /** Java 22 to 24 offer a console even in a pipe, and have a method that tells the two apart. */
    @SuppressWarnings("SystemConsoleNull") // Before 22 and from 25 on, there is none in a pipe.
    private static boolean atTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    private static String escaped(String json) {
        StringBuilder ascii = new StringBuilder();
        json.chars().forEach(unit -> ascii.append(unit < 128 ? Character.toString(unit) : "\\u%04x".formatted(unit)));
        return ascii.toString();
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        out.write(spelling.apply(text.substring(start, start + length)));
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        write(new String(text, start, length));
    }

    @Override
    public void write(int character) throws IOException {
        write(String.valueOf((char) character));
    }
}
