package fairweather.application;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.evaluation.Rival;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Optional;

/** Reads the rivals of a backtest. */
final class Rivals {
    private Rivals() {}

    /** A rival model that names no data, or whose data are not there, takes those of the model that it competes with. */
    static List<Rival> read(List<String> names, Loaded ours, CancelSignal cancel) {
        return names.stream()
                .map(Location::parse)
                .map(location -> ModelFile.isModel(location)
                        ? model(location, ours, cancel)
                        : new Rival.Probabilities(
                                location.fileName(),
                                probabilities(location, ours.requireEstimates().model())))
                .toList();
    }

    private static Rival model(Location location, Loaded ours, CancelSignal cancel) {
        List<DataSource> shared =
                ours.files().readings().stream().map(Reading::source).toList();
        ModelFile file = ModelFile.read(location, Optional.empty(), shared);
        boolean hasData = file.ownData().isPresent()
                || (!file.namedData().isEmpty() && file.namedData().stream().noneMatch(Location::isMissing));
        return new Rival.OtherModel(
                location.fileName(),
                new Loader(Optional.of(file))
                        .load(Optional.of(file), hasData ? List.of() : shared, ProgressListener.none(), cancel)
                        .requireEstimates());
    }

    /** The mean of three months' probabilities is not a quarter's, so they are never converted. */
    private static Dataset probabilities(Location location, Model model) {
        Frequency frequency = model.frequency();
        DataFiles file = DataFiles.read(Optional.empty(), List.of(DataSource.of(location)), Optional.empty());
        Dataset data = Survey.sheet(file.readings().get(0).sheets())
                .map(sheet -> DataFiles.read(
                        Optional.empty(),
                        List.of(new DataSource(location, ReadOptions.DEFAULT.withSheet(Optional.of(sheet)))),
                        Optional.empty()))
                .orElse(file)
                .required()
                .orElseThrow();
        if (data.frequency() != frequency) {
            throw new BadInputException(
                    Place.of(location.toString()),
                    "these probabilities are %s, but the model is %s; give one for each %s in which a window starts"
                            .formatted(data.frequency(), frequency, frequency.unit()));
        }
        return Survey.forEvents(data, model, Place.of(location.toString()));
    }
}
