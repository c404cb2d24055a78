package fairweather.series;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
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
        return spans.size() == 1 ? spans.get(0) : spans.get(0).hull(spans.get(spans.size() - 1));
    }

    public int size() {
        int size = 0;
        for (Span span : spans) {
            size += span.length();
        }
        return size;
    }

    public List<Period> periods() {
        return spans.stream().flatMap(span -> span.periods().stream()).toList();
    }

    public boolean contains(Period period) {
        for (Span span : spans) {
            if (span.contains(period)) {
                return true;
            }
        }
        return false;
    }

    /** The periods that pass the test, if any do. */
    public Optional<Sample> filter(Predicate<Period> test) {
        List<Span> kept = new ArrayList<>();
        for (Span span : spans) {
            int from = 0;
            for (int i = 0; i <= span.length(); i++) {
                if (i == span.length() || !test.test(span.get(i))) {
                    if (i > from) {
                        kept.add(Span.of(span.get(from), i - from));
                    }
                    from = i + 1;
                }
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(new Sample(kept));
    }

    /** Without these periods, if any others are left. An open end stays open. */
    public Optional<Sample> without(Span out) {
        List<Span> rest = new ArrayList<>();
        for (Span span : spans) {
            if (span.first().isBefore(out.first())) {
                rest.add(new Span(
                        span.first(),
                        Collections.min(List.of(span.last(), out.first().plus(-1)))));
            }
            if (span.last().isAfter(out.last())) {
                rest.add(new Span(
                        Collections.max(List.of(span.first(), out.last().plus(1))), span.last()));
            }
        }
        return rest.isEmpty() ? Optional.empty() : Optional.of(new Sample(rest));
    }

    /** With any open end running over those periods that the data allow; empty if that leaves none. */
    public Optional<Sample> closedBy(Sample allowed) {
        Span last = spans.get(spans.size() - 1);
        if (!last.isOpen()) {
            return Optional.of(this);
        }
        Span known = allowed.hull();
        List<Span> closed = new ArrayList<>(spans.subList(0, spans.size() - 1));
        if (last.first().isBefore(known.first())) {
            // The start was asked for, so it stays, to be refused with its reason.
            closed.add(new Span(last.first(), known.first()));
        }
        allowed.filter(last::contains).ifPresent(rest -> closed.addAll(rest.spans));
        return closed.isEmpty() ? Optional.empty() : Optional.of(new Sample(closed));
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
