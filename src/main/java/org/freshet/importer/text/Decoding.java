package org.freshet.importer.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Works out a file's encoding, and refuses what is not text at all. */
public final class Decoding {
    private static final int INSPECTED = 4096;

    private Decoding() {}

    public static SourceText text(byte[] bytes, @Nullable String encoding) {
        Charset charset = wide(bytes);
        if (charset == null) {
            refuseIfNotATable(bytes);
            charset = encoding == null ? null : named(encoding);
        }
        if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
            return new SourceText(bytes, StandardCharsets.UTF_8, "");
        }
        boolean oneByteEach = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
        return oneByteEach
                ? new SourceText(bytes, charset, "")
                : new SourceText(utf8(bytes, charset), StandardCharsets.UTF_8, "");
    }

    public static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(INSPECTED);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Whether the bytes begin with these, each written as one character. */
    public static boolean startsWith(byte[] bytes, String signature) {
        return bytes.length >= signature.length()
                && new String(bytes, 0, signature.length(), StandardCharsets.ISO_8859_1).equals(signature);
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(
                    encoding.strip().replaceFirst("(?i)^latin-", "latin").replaceFirst("(?i)-sig$", ""));
        } catch (IllegalArgumentException e) {
            throw new Refusal("'" + encoding + "' is not an encoding. Give a name such as UTF-8 or windows-1252.", e);
        }
    }

    /** UTF-16 or UTF-32, by a byte order mark or by the zero byte beside each digit. */
    private static @Nullable Charset wide(byte[] bytes) {
        if (startsWith(bytes, "\377\376\0\0") || startsWith(bytes, "\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, "\377\376") || startsWith(bytes, "\376\377")) {
            return StandardCharsets.UTF_16;
        }
        int pairs = Math.min(bytes.length, INSPECTED) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs; i++) {
            little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
            big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        }
        if (Math.max(little, big) <= 0.8 * pairs) {
            return null;
        }
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static void refuseIfNotATable(byte[] bytes) {
        String top = new String(bytes, 0, Math.min(bytes.length, INSPECTED), StandardCharsets.ISO_8859_1);
        String start = top.replace("\357\273\277", "").stripLeading().toLowerCase(Locale.ROOT);
        long controls = top.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\013\0\032\033".indexOf(c) < 0)
                .count();
        String kind = null;
        if (start.startsWith("%pdf")) {
            kind = "a PDF. Copy the table out of it and paste that";
        } else if (top.startsWith("\037\213")) {
            kind = "a compressed file. Unpack it first";
        } else if (Stream.of("<!doctype", "<html", "<?xml", "<table", "<meta").anyMatch(start::startsWith)) {
            kind = "a web page or XML. Open it in a spreadsheet and save it as CSV or .xlsx";
        } else if (start.startsWith("{") || start.startsWith("[{")) {
            kind = "JSON or rich text. Save the record as CSV or .xlsx";
        } else if (controls > 2 + top.length() / 50) {
            kind = "not text or a workbook. Save the record as CSV or .xlsx";
        }
        if (kind != null) {
            throw new Refusal("This is " + kind + ".");
        }
    }

    /** Measured first and then filled, so that a large file is never held three times over. */
    private static byte[] utf8(byte[] bytes, Charset charset) {
        byte[] utf8 = new byte[transcode(bytes, charset, null)];
        transcode(bytes, charset, utf8);
        return utf8;
    }

    private static int transcode(byte[] bytes, Charset charset, byte @Nullable [] into) {
        CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
        CharBuffer chars = CharBuffer.allocate(INSPECTED);
        ByteBuffer out = into == null ? ByteBuffer.allocate(3 * INSPECTED) : ByteBuffer.wrap(into);
        int size = 0;
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset)) {
            while (reader.read(chars) >= 0) {
                int before = into == null ? out.clear().position() : out.position();
                encoder.encode(chars.flip(), out, false);
                chars.compact();
                size += out.position() - before;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return size;
    }
}
