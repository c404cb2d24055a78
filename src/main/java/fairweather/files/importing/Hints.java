package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.Location;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * What the user gives beside another program's model.
 *
 * @param model which of a file's models is wanted
 * @param files the data files that go with it
 * @param data reads those, for a format whose dates mean nothing without them; empty if there are none, or they are at fault
 */
@API(status = INTERNAL)
public record Hints(Optional<String> model, List<Location> files, Supplier<Optional<Dataset>> data) {
    public static final Hints NONE = new Hints(Optional.empty(), List.of(), Optional::empty);
}
