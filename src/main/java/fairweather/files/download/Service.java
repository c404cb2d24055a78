package fairweather.files.download;

import fairweather.progress.CancelSignal;
import fairweather.series.Frequency;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Optional;

/** A source of series on the network. */
interface Service {
    /** A series as it is published.
     *
     * @param frequency if the service says, and it is one of ours
     * @param values by the day that each period starts or is dated; NaN is a gap
     */
    record Published(String label, Optional<Frequency> frequency, NavigableMap<LocalDate, Double> values) {}

    /** What its identifiers start with, before the colon. */
    String prefix();

    /** Empty if the service has no such series.
     *
     * @throws fairweather.diagnostics.ProblemException if the code cannot be one, or there is no sound reply
     */
    Optional<Published> fetch(String code, CancelSignal cancel);
}
