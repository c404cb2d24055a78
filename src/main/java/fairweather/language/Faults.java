package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects diagnostics, up to as many as anyone would read. */
final class Faults {
    private static final int MOST = 100;

    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private int errors;

    void add(Diagnostic diagnostic) {
        if (diagnostic.isError() ? !isFull() : diagnostics.size() < MOST) {
            errors += diagnostics.add(diagnostic) && diagnostic.isError() ? 1 : 0;
        }
    }

    void error(Place place, String message) {
        add(Diagnostic.error(place, message));
    }

    boolean isFull() {
        return errors >= MOST;
    }

    int errorCount() {
        return errors;
    }

    /** In the order of the text. */
    List<Diagnostic> sorted() {
        return diagnostics.stream()
                .sorted(Comparator.comparingInt(
                                (Diagnostic fault) -> fault.place().line())
                        .thenComparingInt(fault -> fault.place().column()))
                .toList();
    }

    void throwIfAny() {
        if (errors > 0) {
            List<Diagnostic> all = new ArrayList<>(sorted());
            if (isFull()) {
                all.add(Diagnostic.note("stopped after " + MOST + " errors"));
            }
            throw new BadInputException(all);
        }
    }
}
