package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.numerics.Decimals;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.ui.common.Job;
import fairweather.ui.common.Pace;
import fairweather.ui.common.Watch;
import fairweather.ui.probabilities.ProbabilitiesViewModel;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ProbabilitiesWindowTest extends WindowFixture {
    @Test
    void fromASampleToLiveProbabilities() throws TimeoutException {
        ProbabilitiesViewModel model = main.probabilities;
        clickOn("#sample-us-1990");
        awaitState(model, Job.State.DONE);
        assertThat(textOf("#status")).isEqualTo("100,000 trials · none failed · seed 1993");

        clickOn("#source-e").clickOn("#source-c");
        enter("#new-event", "any(unemployment > 7)");
        assertThat(lookup(".field-problem").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("No series ‘unemployment’"));

        choose("#pace", Pace.BRISK.label());
        Set<Long> partials = ConcurrentHashMap.newKeySet();
        interact(() -> Watch.value(
                model.job().result(),
                result -> result.filter(shown ->
                                !shown.isComplete() && shown.forecast().events().size() == 4)
                        .ifPresent(shown -> partials.add(shown.trials()))));
        enter("#new-event", "any(u > 7)");
        await(() -> partials.size() >= 2);
        choose("#pace", Pace.FULL.label());
        awaitState(model, Job.State.DONE);
        Row expected = Run.table("probabilities", "simulate", "sample:us-1990", "--sources=u", "--event=D=any(u > 7)")
                .get(3);
        assertThat(textOf("#probability-3")).isEqualTo(Decimals.fixed(100 * expected.number("probability"), 1) + "%");

        enter("#trials", "1,000,000,000");
        await(() -> textOf("#status").contains("of 1,000,000,000 trials"));
        clickOn("#cancel");
        awaitState(model, Job.State.CANCELLED);
        assertThat(textOf("#status")).startsWith("Cancelled; this result is partial");
        assertThat(textOf("#probability-3")).endsWith("%");
    }

    @Test
    void theReadoutMakesWayForADraggedThreshold() throws TimeoutException {
        clickOn("#sample-us-1990");
        awaitState(main.probabilities, Job.State.DONE);
        await(() -> lookup("#threshold").tryQuery().filter(Node::isVisible).isPresent());
        String before = textOf("#probability-0");
        moveTo("#threshold");
        await(this::isReadoutShown);

        press(MouseButton.PRIMARY).moveBy(0, 30);
        await(() -> !textOf("#probability-0").equals(before));
        assertThat(isReadoutShown()).isFalse();
        release(MouseButton.PRIMARY);
    }

    @Test
    void aPresentationKeepsTheSourcesEventsAndScenario() throws TimeoutException {
        clickOn("#sample-us-1990");
        awaitState(main.probabilities, Job.State.DONE);
        interact(() -> main.services.preferences().presenting().set(true));
        assertThat(List.of("#source-e", "#add-an-event", "#scenario", "#card-2"))
                .allMatch(this::isOnShow);
        assertThat(List.of("#from", "#go-data")).noneMatch(this::isOnShow);
        interact(() -> main.services.preferences().presenting().set(false));
    }

    @Test
    void theBadgeOpensItsList() throws TimeoutException {
        clickOn("#more-samples").clickOn("#sample-us-var");
        awaitState(main.probabilities, Job.State.DONE);
        await(() -> !textOf("#warnings").startsWith("Checking"));
        clickOn("#warnings");
        await(() -> !lookup("#findings .label").queryAll().isEmpty());
        assertThat(isOnShow("#findings")).isTrue();
    }

    @Test
    void aLongWarningStaysWithinTheWindow() throws TimeoutException {
        clickOn("#sample-us-1990");
        awaitState(main.probabilities, Job.State.DONE);
        await(() -> !textOf("#warnings").startsWith("Checking"));
        Labeled badge = lookup("#warnings").queryLabeled();
        interact(() -> {
            badge.setText("a long warning ".repeat(40));
            badge.getScene().getRoot().layout();
        });
        assertThat(badge.localToScene(badge.getLayoutBounds()).getMaxX())
                .isLessThanOrEqualTo(badge.getScene().getWidth());
    }

    private boolean isOnShow(String query) {
        return Stream.iterate((Node) lookup(query).query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible);
    }

    private boolean isReadoutShown() {
        return lookup(".readout").queryAll().stream().anyMatch(Node::isVisible);
    }
}
