package org.freshet.importer.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.freshet.importer.text.Limits;
import org.freshet.message.Refusal;

/** Opens the archive that an .xlsx or an OpenDocument workbook is, within the same limits for both. */
final class ZippedWorkbook {
    /** Shared strings and styles are held whole, as objects; sheets are streamed. */
    private static final long MOST_HELD = 32L * Limits.MEGABYTE;

    private ZippedWorkbook() {}

    static void copy(byte[] bytes, Workbooks into) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            ZipArchiveEntry content = zip.getEntry("content.xml");
            if (content == null && zip.getEntry("[Content_Types].xml") == null) {
                throw new Refusal("This is a zip archive, not a workbook. Unpack it first.");
            }
            checkUnpackedSize(zip);
            if (content == null) {
                XlsxCells.copy(bytes, zip, into);
            } else {
                try (InputStream in = zip.getInputStream(content)) {
                    OdsCells.copy(in, into);
                }
            }
        }
    }

    /** Counts what really comes out, since the sizes that an archive declares may be false. */
    private static void checkUnpackedSize(ZipFile zip) throws IOException {
        long total = 0;
        long held = 0;
        byte[] buffer = new byte[1 << 16];

        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            boolean isHeld = entry.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*");
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    total += count;
                    held += isHeld ? count : 0;
                    if (total > Limits.BYTES || held > MOST_HELD) {
                        throw Workbooks.tooLarge(
                                "unpacks to more than the limit of 200 MB, or 32 MB of words and styles");
                    }
                }
            }
        }
    }
}
