package fairweather.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModelEditsTest {
    private static final String TEXT = """
            # The model
            identity y  =  x   # as typed

            event A "With # inside" = any(y < 0)   # why A
                  and any(x < 0)
            # About B
            event B = all(y > 0)
            """;

    private static Statement.Occurrence event(String text) {
        return ModelText.parse("", "event " + text)
                .statements(Statement.Occurrence.class)
                .get(0);
    }

    @Test
    void replacingAStatementKeepsItsCommentAndAllElse() {
        assertThat(ModelEdits.putEvent(ModelText.parse("", TEXT), event("a = last(y) > 1")))
                .isEqualTo("""
                # The model
                identity y  =  x   # as typed

                event a = last(y) > 1  # why A
                # About B
                event B = all(y > 0)
                """);
    }

    @Test
    void removingAStatementTakesItsContinuationLines() {
        assertThat(ModelEdits.removeEvent(ModelText.parse("", TEXT), "A"))
                .doesNotContain("any(")
                .contains("# About B\nevent B");
    }
}
