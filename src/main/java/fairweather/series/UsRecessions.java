package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** The NBER's dates of US recessions since 1948. Each runs from the period after its peak to its trough. */
@API(status = INTERNAL)
public final class UsRecessions {

    public static final List<Span> QUARTERS = spans(
            "1949Q1..1949Q4 1953Q3..1954Q2 1957Q4..1958Q2 1960Q3..1961Q1 1970Q1..1970Q4 1974Q1..1975Q1 1980Q2..1980Q3 1981Q4..1982Q4 1990Q4..1991Q1 2001Q2..2001Q4 2008Q1..2009Q2 2020Q1..2020Q2");

    private static final List<Span> MONTHS = spans(
            "1948M12..1949M10 1953M8..1954M5 1957M9..1958M4 1960M5..1961M2 1970M1..1970M11 1973M12..1975M3 1980M2..1980M7 1981M8..1982M11 1990M8..1991M3 2001M4..2001M11 2008M1..2009M6 2020M3..2020M4");

    /** The dates were read in October 2025, and a peak has been announced up to a year after it. */
    public static final Span KNOWN = Span.parse("1946..2024");

    private UsRecessions() {}

    private static List<Span> spans(String text) {
        return Arrays.stream(text.split(" ", -1)).map(Span::parse).toList();
    }

    /** 1 in a recession and 0 outside one. A year counts if any of its quarters does. */
    public static Series indicator(Frequency frequency) {
        List<Span> spans = frequency == Frequency.MONTHLY ? MONTHS : QUARTERS;
        return Series.of(KNOWN.in(frequency).orElseThrow(), period -> {
            Span parts = Span.of(period, 1).in(spans.get(0).frequency()).orElseThrow();
            return spans.stream().anyMatch(span -> span.overlap(parts).isPresent()) ? 1 : 0;
        });
    }
}
