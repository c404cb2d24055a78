package fairweather.series;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The periods that an estimate uses: spans in order, with gaps between them. */
public record Sample(List<Span> spans) {
    /** Spans that touch or overlap are joined. */
    public Sample {
        if (spans.isEmpty()) {
            throw new IllegalArgumentException("a sample needs a period");
        }
        List<Span> joined = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparing(Span::first)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && span.first().since(joined.get(last).last()) <= 1) {
                joined.set(last, joined.get(last).hull(span));
            } else {
                joined.add(span);
            }
        }
        spans = List.copyOf(joined);
    }

    public static Sample of(Span span) {
        return new Sample(List.of(span));
    }

    /** From the first period to the last, gaps included. */
    public Span hull() {
        return spans.get(0).hull(spans.get(spans.size() - 1));
    }

    public int size() {
        return spans.stream().mapToInt(Span::length).sum();
    }

    public List<Period> periods() {
        return spans.stream().flatMap(span -> span.periods().stream()).toList();
    }

    public boolean contains(Period period) {
        return spans.stream().anyMatch(span -> span.contains(period));
    }

    /** The periods that pass the test, if any do. */
    public Optional<Sample> filter(Predicate<Period> test) {
        List<Span> kept = periods().stream()
                .filter(test)
                .map(period -> Span.of(period, 1))
                .toList();
        return kept.isEmpty() ? Optional.empty() : Optional.of(new Sample(kept));
    }

    /** With en dashes, for titles. */
    public String label() {
        return spans.stream().map(Span::label).collect(joining(", "));
    }

    /** As the model language writes it. */
    @Override
    public String toString() {
        return spans.stream().map(Span::toString).collect(joining(", "));
    }
}
