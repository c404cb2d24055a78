package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Estimator;
import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Frequency;
import fairweather.statespace.Search;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * What a command's options change in how a model and its data are loaded.
 *
 * @param frequency the one to convert the data to, if not the model's
 * @param questions changes the checked model's events or shown series
 * @param asOf the day whose data are wanted, if not today's
 * @param estimator in place of the model's `method`
 * @param apart files that an analysis reads by name, and that are not merged with the data
 */
@API(status = INTERNAL)
public record Overrides(
        Optional<Frequency> frequency,
        UnaryOperator<Model> questions,
        Search search,
        List<Location> apart,
        Optional<LocalDate> asOf,
        Optional<Estimator> estimator) {
    public static final Overrides NONE = new Overrides(
            Optional.empty(), UnaryOperator.identity(), Search.DEFAULT, List.of(), Optional.empty(), Optional.empty());

    public Overrides withFrequency(Optional<Frequency> other) {
        return new Overrides(other, questions, search, apart, asOf, estimator);
    }

    public Overrides withAsOf(Optional<LocalDate> day) {
        return new Overrides(frequency, questions, search, apart, day, estimator);
    }

    public Overrides withEstimator(Optional<Estimator> other) {
        return new Overrides(frequency, questions, search, apart, asOf, other);
    }

    public Overrides asking(UnaryOperator<Model> other) {
        return new Overrides(frequency, other, search, apart, asOf, estimator);
    }

    public Overrides withSearch(Search other) {
        return new Overrides(frequency, questions, other, apart, asOf, estimator);
    }

    public Overrides withApart(List<Location> files) {
        return new Overrides(frequency, questions, search, files, asOf, estimator);
    }

    /** Reads, checks and estimates, as the window does. */
    public Loaded load(Optional<ModelFile> file, List<DataSource> data) {
        return load(file, data, ProgressListener.none());
    }

    public Loaded load(Optional<ModelFile> file, List<DataSource> data, ProgressListener<?> listener) {
        return new Loader(file, this).load(file, data, listener, CancelSignal.NEVER);
    }
}
