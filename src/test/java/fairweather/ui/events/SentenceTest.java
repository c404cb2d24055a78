package fairweather.ui.events;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedModel;
import fairweather.series.Frequency;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The drop-downs and the text stay in step. */
class SentenceTest {
    private static final EstimatedModel US = Fixtures.us1990();

    private static List<Clause> read(String text) {
        return Sentence.read(US.model().parseEvent("", "Z = " + text), Frequency.QUARTERLY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "consecutive(growth(y) < 0) >= 2",
                "count(yoy(p) > 7) <= 1 or any(u >= 7.5) and all(diff(rs) > -0.25)",
                "average(growth(y)) < 1 given last(u) > 6 and first(log(y)) <= 9.2"
            })
    void textThatTheDropDownsCanSayComesBackUnchanged(String text) {
        assertThat(Sentence.write(read(text), Frequency.QUARTERLY)).isEqualTo(text);
    }

    @Test
    void otherTextGivesNoDropDowns() {
        assertThat(read("any(u > rs)")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Template.class)
    void eachTemplateIsAnEventThatReadsBack(Template template) {
        String text = Sentence.write(template.clauses(US), Frequency.QUARTERLY);
        assertThat(Sentence.write(read(text), Frequency.QUARTERLY))
                .isEqualTo(text)
                .isNotEmpty();
    }

    @Test
    void theFirstThreeTemplatesAreFairsEvents() {
        assertThat(Stream.of(Template.values())
                        .limit(3)
                        .map(template -> Sentence.write(template.clauses(US), Frequency.QUARTERLY)))
                .containsExactly(
                        "consecutive(growth(y) < 0) >= 2", "count(growth(y) < 0) >= 2", "count(growth(p) > 7) >= 2");
    }

    @ParameterizedTest
    @EnumSource(Move.Action.class)
    void eachKindOfScenarioLineReadsBack(Move.Action action) {
        Move move = new Move(action, "ex", List.of(-2.5, 3.0), Span.parse("1990Q1..1990Q3"));
        assertThat(Move.read(move.step())).contains(move);
    }

    @Test
    void pastedCellsFillAndLengthenAPath() {
        Move path = new Move(Move.Action.PATH, "ex", List.of(1.0), Span.parse("1990Q1..1990Q2"))
                .pasting(1, "4\t5,5\r\n6\r\n");
        assertThat(path.values()).containsExactly(1.0, 4.0, 5.5, 6.0);
        assertThat(path.span()).hasToString("1990Q1..1990Q4");
    }
}
