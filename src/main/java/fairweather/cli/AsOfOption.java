package fairweather.cli;

import fairweather.series.RealTimeData;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The day whose data a command sees. */
final class AsOfOption {

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "Use only what had been published by this day, such as 2008-11-15.")
    @Nullable
    String asOf;

    Optional<LocalDate> day() {
        return Optional.ofNullable(asOf).map(RealTimeData::parseDay);
    }
}
