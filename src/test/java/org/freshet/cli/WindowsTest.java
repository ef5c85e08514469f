package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import org.freshet.study.CommandTextTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The console, the arguments and the file names of Windows, as far as any system can test them. */
class WindowsTest {
    private static String shown(String text, String page, boolean json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter console = ConsoleWriter.on(bytes, Charset.forName(page), json)) {
            console.print(text);
        }
        return bytes.toString(Charset.forName(page));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cp437 | 5 m³/s from 20 km² | 5 m3/s from 20 km²
        cp850 | 5 m³/s from 20 km² | 5 m³/s from 20 km²
        UTF-8 | 10⁶ m³ ρ 年 | 10⁶ m³ ρ 年
        cp437 | 10⁶ m³, 10³, 10⁻² s⁻¹ | 10^6 m3, 10^3, 10^-2 s^-1
        cp437 | −0.5, 1948–1965, 1¾, ¾ | -0.5, 1948-1965, 1 3/4, 3/4
        cp437 | Wisła, Łódź, Diré | Wisla, Lódz, Diré
        cp437 | ρ₁ λ₂ σ… 年 $1 | rho1 lambda2 σ... ? $1
        """)
    void aConsoleShowsWhatItCanAndRespellsTheRest(String page, String text, String expected) {
        assertThat(shown(text, page, false)).isEqualTo(expected);
    }

    @Test
    void jsonAtAConsoleLosesNothing() throws IOException {
        String json = shown("\"m³/s é 年 🌊\"", "cp437", true);
        assertThat(json).matches("\\p{ASCII}+");
        assertThat(new ObjectMapper().readValue(json, String.class)).isEqualTo("m³/s é 年 🌊");
    }

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding, cp437, false, cp437",
        "sun.stderr.encoding, cp437, true, UTF-8",
        "sun.stdout.encoding, no-such-page, true, UTF-8",
        "stdout.encoding, cp437, false, cp437",
        "stdout.encoding, windows-1252, false, UTF-8",
        "stdout.encoding, windows-1252, true, windows-1252"
    })
    void onlyAConsoleGetsItsCodePage(String property, String value, boolean terminal, Charset expected) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        assertThat(ConsoleWriter.charset("stdout", system, () -> terminal)).isEqualTo(expected);
    }

    /** The rules of Microsoft's C runtime. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x "a b c"  d e     | [x, a b c, d, e]
        x "ab\\"c" "\\\\" d | [x, ab"c, \\, d]
        a\\\\\\b d"e f"g h | [a\\\\\\b, de fg, h]
        a\\\\\\"b c d      | [a\\"b, c, d]
        a\\\\\\\\"b c" d e | [a\\\\b c, d, e]
        a"b"" c d          | [ab" c d]
        a "" Wisła.csv     | [a, , Wisła.csv]
        """)
    void splitsALineAsWindowsProgramsDo(String line, String expected) {
        assertThat(WindowsArguments.of(line)).hasToString(expected);
    }

    @Test
    void wildcardsMatchInOrderWhateverTheCase(@TempDir Path folder) throws IOException {
        for (String name : List.of("x y/b.CSV", "x y/a (1).csv", "x y/a.csv.txt", "z/b.CSV")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertThat(WindowsArguments.of("\"" + folder + "/x y/*.csv\""))
                .containsExactly(folder + "/x y/a (1).csv", folder + "/x y/b.CSV");
        assertThat(WindowsArguments.of("\"" + folder + "/*/?.csv\""))
                .containsExactly(folder + "/x y/b.CSV", folder + "/z/b.CSV");
        assertThat(WindowsArguments.of("po?.xml \"*\" *.none")).containsExactly("pom.xml", "*", "*.none");
    }

    @Test
    void aReportsCommandIsSplitBackIntoItsArguments() {
        Random random = new Random(17);
        for (int trial = 0; trial < 2000; trial++) {
            List<String> words = CommandTextTest.awkwardWords(random);
            assertThat(WindowsArguments.of(CommandTextTest.onWindows(words))).endsWith(words.toArray(String[]::new));
        }
    }

    @Test
    void anImpossibleNameIsRefusedPlainly() {
        Run run = Run.freshet("fit", "a\0b.csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot be the name of a file").doesNotContain("fault of its own");
        assertThat(Run.freshet("fit", "*\0.csv").err()).startsWith("freshet: No file matches *");
    }
}
