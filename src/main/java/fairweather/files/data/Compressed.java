package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A data file out of a gzip or zip download. Nothing is written to disk. */
final class Compressed {
    private final byte[] content;
    private final List<String> files;

    private Compressed(byte[] content, List<String> files) {
        this.content = content;
        this.files = files;
    }

    byte[] content() {
        return content;
    }

    /** A zip's data files, which are chosen among as a workbook's sheets are. */
    List<String> files() {
        return files;
    }

    /** Empty for any other file, and for a workbook, which is a zip too. */
    static Optional<Compressed> open(
            byte[] bytes, Optional<String> wanted, long mostBytes, Place place, List<Diagnostic> notes) {
        try {
            if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
                return Optional.of(new Compressed(
                        inflated(new GZIPInputStream(new ByteArrayInputStream(bytes)), mostBytes, place), List.of()));
            }
        } catch (IOException damaged) {
            throw damaged(place);
        }
        if (bytes.length < 4 || bytes[0] != 'P' || bytes[1] != 'K' || bytes[2] != 3) {
            return Optional.empty();
        }
        boolean holdsData = false;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<String> files = Collections.list(zip.getEntries()).stream()
                    .sorted(Comparator.comparing(
                                    (ZipArchiveEntry entry) -> entry.getName().matches("(?i).*(metadata|readme).*"))
                            .thenComparingLong(entry -> -entry.getSize()))
                    .map(ZipArchiveEntry::getName)
                    .filter(name -> name.matches("(?i)(?!__MACOSX).*\\.(csv|tsv|txt|dat|xlsx?|dta|gdt)"))
                    .toList();
            holdsData =
                    !files.isEmpty() && zip.getEntry("[Content_Types].xml") == null && zip.getEntry("mimetype") == null;
            if (!holdsData) {
                return Optional.empty();
            }
            String chosen = wanted.filter(files::contains).orElse(files.get(0));
            if (wanted.isPresent() && !files.contains(wanted.get()) && !chosen.matches("(?i).*\\.xlsx?")) {
                throw new BadInputException(
                        place,
                        "there is no file " + Wording.quote(wanted.get()) + " in this zip, which has "
                                + Wording.quotedList(files));
            }
            if (files.size() > 1 && wanted.isEmpty()) {
                notes.add(Diagnostic.note(
                        place,
                        "of the files " + Wording.quotedList(files) + ", this reads " + Wording.quote(chosen)
                                + "; --sheet picks another"));
            }
            return Optional.of(
                    new Compressed(inflated(zip.getInputStream(zip.getEntry(chosen)), mostBytes, place), files));
        } catch (IOException damaged) {
            if (holdsData) {
                throw damaged(place);
            }
            // It may be a workbook, whose reader says what is wrong.
            return Optional.empty();
        }
    }

    private static BadInputException damaged(Place place) {
        return new BadInputException(
                place,
                "this compressed file is cut short, damaged or encrypted; download it again, or unpack it first");
    }

    private static byte[] inflated(InputStream stream, long mostBytes, Place place) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes((int) mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new BadInputException(
                        place, "this file unpacks to more than the limit of " + mostBytes / 1_000_000 + " MB");
            }
            return bytes;
        }
    }
}
