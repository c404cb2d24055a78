package fairweather.cli;

import fairweather.predictability.Bootstrap;
import fairweather.predictability.Loss;
import fairweather.predictability.Measure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which predictability is measured, and how its intervals are drawn. */
final class MeasureOptions {
    @Option(
            names = "--short",
            paramLabel = "J",
            description = "The last of the short horizons. Default: 20, or less to stay below --long.")
    @Nullable
    Integer near;

    @Option(
            names = "--long",
            paramLabel = "K",
            description = "The horizon that they are measured against. Default: ${DEFAULT-VALUE}.")
    int far = Measure.DEFAULT.far();

    @Option(
            names = "--loss",
            paramLabel = "KIND",
            description =
                    "quadratic, absolute, or asymmetric:W with W the weight on forecasting too low. Default: ${DEFAULT-VALUE}.")
    Loss loss = Loss.QUADRATIC;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Of the bootstrap; 0 for no intervals. Default: ${DEFAULT-VALUE}.")
    int replications = Bootstrap.DEFAULT.replications();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same digits. Default: ${DEFAULT-VALUE}.")
    long seed = Bootstrap.DEFAULT.seed();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = Bootstrap.DEFAULT.threads();

    Measure measure() {
        return new Measure(near != null ? near : Math.max(1, Math.min(Measure.DEFAULT.near(), far - 1)), far, loss);
    }

    Bootstrap bootstrap() {
        return new Bootstrap(replications, seed, threads);
    }
}
