package fairweather.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Files, models and data for tests. */
public final class Fixtures {
    public static final Path REFERENCE = Path.of("src/test/resources/reference");
    public static final Path HAZARDS = Path.of("src/test/resources/hazards");
    public static final Path SAMPLES = Path.of("sample-data");

    public static final Path FORMAT_1 = Path.of("src/test/resources/format-1.fairweather");

    private Fixtures() {}

    /** A file of other people's, which lies beside the checkout. Without it a test is skipped, except in CI. */
    public static Path outside(String name) {
        Path file = Path.of("../shared/outside", name);
        if (System.getenv("FAIRWEATHER_REQUIRE_OUTSIDE") != null) {
            assertThat(file).exists();
        }
        Assumptions.assumeTrue(Files.exists(file), file + " is not ours to distribute, and is not here");
        return file;
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Dataset data(Path file) {
        return DataFiles.read(Location.of(file));
    }

    public static Dataset klein() {
        return data(SAMPLES.resolve("klein.csv"));
    }

    public static Dataset us() {
        return Us.DATA;
    }

    /** Read once, when first asked for. */
    private static final class Us {
        static final Dataset DATA = data(SAMPLES.resolve("us-quarterly.csv"));
    }

    public static EstimatedModel estimate(String model, Dataset data) {
        return Estimation.run(ModelText.parse("test.model", model).check(data), data);
    }

    public static EstimatedModel us1990() {
        return estimate(text(SAMPLES.resolve("us-1990.model")), us());
    }

    public static ForecastSettings window(String span) {
        return ForecastSettings.DEFAULT.withWindow(Span.parse(span));
    }
}
