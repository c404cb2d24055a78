package fairweather.files.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Labels for the codes of FRED-QD and FRED-MD, whose files have none. */
final class FredLabels {
    /** A code such as RPI means something else elsewhere, so this share of a file's names must be known. */
    private static final double KNOWN_SHARE = 0.75;

    private static final int FEWEST_KNOWN = 3;

    private FredLabels() {}

    /** Read only when a file has bare codes. */
    private static final class Table {
        static final Map<String, String> LABELS = read();

        private static Map<String, String> read() {
            try (InputStream stream = requireNonNull(FredLabels.class.getResourceAsStream("fred-labels.txt"))) {
                return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.split(" ", 2))
                        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }

    static List<Column> addedTo(List<Column> columns) {
        List<Column> bare = columns.stream()
                .filter(column -> SeriesNames.of(column.label()).equals(column.name())
                        && !column.label().equals(column.name()))
                .toList();
        if (bare.size() < FEWEST_KNOWN
                || bare.stream()
                                .filter(column -> Table.LABELS.containsKey(column.name()))
                                .count()
                        < KNOWN_SHARE * columns.size()) {
            return columns;
        }
        Set<String> unlabelled = bare.stream().map(Column::name).collect(Collectors.toSet());
        return columns.stream()
                .map(column -> unlabelled.contains(column.name())
                        ? column.labelled(Table.LABELS.getOrDefault(column.name(), column.label()))
                        : column)
                .toList();
    }
}
