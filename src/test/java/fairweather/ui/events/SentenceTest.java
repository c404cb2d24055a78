package fairweather.ui.events;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelText;
import fairweather.language.ScenarioEdits;
import fairweather.series.Frequency;
import fairweather.series.Period;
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
        String text = Sentence.write(template.clauses(US, false), Frequency.QUARTERLY);
        assertThat(Sentence.write(read(text), Frequency.QUARTERLY))
                .isEqualTo(text)
                .isNotEmpty();
    }

    @Test
    void theFirstThreeTemplatesAreFairsEvents() {
        assertThat(Stream.of(Template.values())
                        .limit(3)
                        .map(template -> Sentence.write(template.clauses(US, false), Frequency.QUARTERLY)))
                .containsExactly(
                        "consecutive(growth(y) < 0) >= 2", "count(growth(y) < 0) >= 2", "count(growth(p) > 7) >= 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set g = 1.1*g in 1990Q1..1990Q3",
                "set y = baseline + 1, baseline - 2.5 in 1990Q1..1990Q2",
                "set y = 3 in 1990Q1;set y = -4 in 1990Q3",
                "adjust y by -2.5, 3 in 1990Q1..1990Q2",
                "assume growth(y) = 2 in 1990Q1..1990Q4 using g",
                "assume y = 0.98*baseline in 1991Q1"
            })
    void aRowOfTheScenarioGridWritesBackWhatItRead(String clauses) {
        assertThat(moves(clauses))
                .singleElement()
                .satisfies(move -> assertThat(
                                String.join(";", move.clauses(move.subject().equals("g"))))
                        .isEqualTo(clauses));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"set y = y + 1 in 1990Q1", "set g = 1", "set g = 1, g + 1 in 1990Q1..1990Q2", "set g = 1 in 1990"
            })
    void whatTheGridWouldChangeStaysText(String clauses) {
        assertThat(moves(clauses)).isEmpty();
    }

    private static List<Move> moves(String clauses) {
        return Move.read(
                ScenarioEdits.find(ModelText.parse("", "scenario s\n  " + clauses.replace(";", "\n  ")), "s"),
                Frequency.QUARTERLY,
                "g"::equals);
    }

    @Test
    void pastedCellsFillLengthenAndClearAPath() {
        assertThat(moves("set g = 1 in 1990Q1..1990Q2")
                        .get(0)
                        .filled(Period.parse("1990Q2"), List.of("", "5,5", "6"))
                        .clauses(true))
                .containsExactly("set g = 1 in 1990Q1", "set g = 5.5, 6 in 1990Q3..1990Q4");
    }
}
