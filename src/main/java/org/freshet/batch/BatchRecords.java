package org.freshet.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.study.RecordFiles;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;

/** The records of a batch, opened a few files at a time so that memory does not grow with their number. */
final class BatchRecords {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final int MOST_FILES = 1000;
    private static final long MOST_BYTES = 8_000_000;

    private final List<Path> files;
    private final ReadOptions reading;
    private final boolean allColumns;
    private final WorkerPool workers;
    private int opened;
    private int found;

    /** A record as its file offers it. */
    private record Offer(String source, Supplier<Study> study) {}

    BatchRecords(List<Path> files, ReadOptions reading, boolean allColumns, WorkerPool workers) {
        this.files = files;
        this.reading = reading;
        this.allColumns = allColumns;
        this.workers = workers;
    }

    /** The inputs, with each folder replaced by the files under it in the order of their names. */
    static List<Path> files(List<Path> inputs, Path output) {
        List<Path> own = Stream.of(Batch.RESULTS, Batch.SUMMARY, Batch.PLOTS, Batch.REPORTS)
                .map(name -> RecordFiles.real(output.resolve(name)))
                .toList();
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            if (own.contains(RecordFiles.real(input))) {
                throw new Refusal("The results would be written over " + input + ". Choose another folder for them.");
            }
            files.addAll(RecordFiles.under(input, own));
        }
        return files;
    }

    boolean hasMore() {
        return opened < files.size();
    }

    /** The records of the next few files, or of one large one. */
    List<BatchRecord> more() {
        int end = opened + 1;
        long bytes = size(opened);
        while (end < files.size() && end - opened < MOST_FILES && bytes + size(end) <= MOST_BYTES) {
            bytes += size(end++);
        }
        List<BatchRecord> stations = new ArrayList<>();
        for (List<Offer> offers : workers.inOrder(files.subList(opened, end), this::open)) {
            for (int at = 0; at < offers.size(); at++) {
                double share = (opened + (at + 1.0) / offers.size()) / files.size();
                stations.add(
                        new BatchRecord(offers.get(at).source(), offers.get(at).study(), ++found, share));
            }
            opened++;
        }
        return stations;
    }

    private long size(int file) {
        return files.get(file).toFile().length();
    }

    private static String sourceOf(Path file, String name) {
        return name.isEmpty() ? file.toString() : file + "#" + name;
    }

    private List<Offer> open(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new Refusal("The folder " + file + " has no files that can be read.");
            }
            if (StudyFile.isStudy(file)) {
                return Stations.offers(file.toString(), StudyFile.read(file), reading).stream()
                        .map(offer -> new Offer(
                                sourceOf(file, offer.name()),
                                () -> offer.study().get().checked()))
                        .toList();
            }
            Source source = file.equals(STANDARD_INPUT) ? Source.of("standard input", System.in) : Source.of(file);
            List<Offer> offers = RecordReader.each(source, reading, allColumns).stream()
                    .map(entry -> new Offer(sourceOf(file, entry.name()), () -> Study.of(entry.read())))
                    .toList();
            if (offers.isEmpty()) {
                throw new Refusal(file + " holds no record.");
            }
            return offers;
        } catch (RuntimeException | OutOfMemoryError e) {
            return List.of(new Offer(file.toString(), () -> {
                throw e;
            }));
        }
    }
}
