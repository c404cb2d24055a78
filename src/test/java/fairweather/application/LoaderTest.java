package fairweather.application;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedEquation;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Event;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
    private static final String MEAN = "equation y = a\n coefficients a\nevent A = any(y > 3)\n";

    @TempDir
    Path folder;

    private Loader loader;
    private List<DataSource> sources;

    @BeforeEach
    void open() {
        loader = new Loader(Optional.of(ModelFile.read(Location.of(Fixtures.write(folder, "mean.model", MEAN)))));
        sources = writeData(6);
    }

    private List<DataSource> writeData(int last) {
        return List.of(DataSource.of(
                Location.of(Fixtures.write(folder, "y.csv", "year,y\n2001,1\n2002,2\n2003,3\n2004," + last + "\n"))));
    }

    private Loaded load(String text) {
        return loader.load(text, sources, CancelSignal.NEVER);
    }

    private static EstimatedEquation equation(Loaded loaded) {
        return loaded.requireEstimates().equations().get(0);
    }

    @Test
    void goingBackToATextGivesTheVerySameResultEvenPastAFault() {
        Loaded first = load(MEAN);
        assertThat(equation(load(MEAN.replace("y = a", "y = 2*a")))).isNotSameAs(equation(first));
        assertThat(load("equation").problems()).isNotEmpty();

        assertThat(load(MEAN)).isSameAs(first);
    }

    @Test
    void anEditedEventKeepsTheEstimates() {
        Loaded first = load(MEAN);
        Loaded edited = load(MEAN.replace("event A", "event B"));

        assertThat(equation(edited)).isSameAs(equation(first));
        assertThat(edited.requireEstimates().model().events())
                .extracting(Event::name)
                .containsExactly("B");
    }

    @Test
    void aFileThatIsTakenAwayAndAddedAgainIsReadAgain() {
        load(MEAN);
        loader.load(MEAN, List.of(), CancelSignal.NEVER);
        writeData(10);

        assertThat(load(MEAN).requireData().get("y").get(Period.parse("2004"))).isEqualTo(10);
    }
}
