package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class NavigationTest extends ViewModelFixture {
    @Test
    void onlyThePagesThatApplyShow() {
        assertThat(main.navigation.available().getValue()).containsExactly(Screen.START, Screen.DATA);
        open(BundledSample.KLEIN);
        assertThat(main.navigation.pagesOf(Section.MODEL))
                .containsExactly(Screen.MODEL, Screen.EXPLORE, Screen.ESTIMATES);
        open(BundledSample.FAIR_1993);
        assertThat(main.navigation.pagesOf(Section.TRACK_RECORD)).containsExactly(Screen.TRACK_RECORD);
        open(BundledSample.UNEMPLOYMENT_GNP);
        assertThat(main.navigation.pagesOf(Section.MODEL))
                .containsExactly(Screen.MODEL, Screen.EXPLORE, Screen.STATE_SPACE);
    }

    @Test
    void aSectionOpensOnThePageThatItWasLeftOn() {
        open(BundledSample.KLEIN);
        main.screen.set(Screen.ESTIMATES);
        main.navigation.go(Section.DATA);
        main.navigation.go(Section.MODEL);
        assertThat(main.screen.get()).isEqualTo(Screen.ESTIMATES);
    }

    @Test
    void closingAsksAboutUnsavedWork() {
        open(BundledSample.KLEIN);
        main.probabilities.horizon().set(3);
        assertThat(main.opening.close()).isFalse();
        assertThat(main.workspace.hasModel()).isTrue();
        dialogs.answers.add("Don't save");
        assertThat(main.opening.close()).isTrue();
        tasks.finish();
        assertThat(main.workspace.isEmpty()).isTrue();
        assertThat(main.probabilities.job().result().getValue()).isEmpty();
        assertThat(main.screen.get()).isEqualTo(Screen.START);
        main.newProject();
        assertThat(main.screen.get()).isEqualTo(Screen.DATA);
    }

    private List<String> filesAfterOpeningData(String... answers) throws IOException {
        open(BundledSample.KLEIN);
        dialogs.answers.addAll(List.of(answers));
        open(Files.copy(Fixtures.SAMPLES.resolve("klein.csv"), folder.resolve("newer.csv")));
        assertThat(dialogs.asked).containsExactly("Where does newer.csv belong?");
        return main.workspace.sources().stream()
                .map(source -> source.location().fileName())
                .toList();
    }

    @Test
    void aDataFileMayStartAProject() throws IOException {
        assertThat(filesAfterOpeningData("Start a new project")).containsExactly("newer.csv");
        assertThat(main.workspace.hasModel()).isFalse();
    }

    @Test
    void aDataFileMayBeAdded() throws IOException {
        assertThat(filesAfterOpeningData("Add to this project")).containsExactly("klein.csv", "newer.csv");
    }

    @Test
    void aDataFileMayReplaceAnother() throws IOException {
        assertThat(filesAfterOpeningData("Replace klein.csv")).containsExactly("newer.csv");
        assertThat(main.workspace.latestEstimates()).isPresent();
    }

    @Test
    void aDataFileThatIsNotPlacedChangesNothing() throws IOException {
        assertThat(filesAfterOpeningData()).containsExactly("klein.csv");
    }

    @Test
    void theTrackRecordTakesTheHorizonThatWasChosen() {
        open(BundledSample.KLEIN);
        main.probabilities.horizon().set(2);
        main.screen.set(Screen.TRACK_RECORD);
        assertThat(main.track.horizon().get()).isEqualTo(2);
        main.probabilities.horizon().set(3);
        assertThat(main.track.horizon().get()).isEqualTo(3);
        main.track.horizon().set(1);
        main.screen.set(Screen.PROBABILITIES);
        main.screen.set(Screen.TRACK_RECORD);
        assertThat(main.track.horizon().get()).isEqualTo(1);
    }
}
