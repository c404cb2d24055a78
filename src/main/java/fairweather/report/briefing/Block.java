package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Chart;
import fairweather.report.Table;
import org.apiguardian.api.API;

/** One piece of a briefing. */
@API(status = INTERNAL)
public sealed interface Block {
    /** A heading within a section. */
    record Heading(String text) implements Block {}

    /** How a paragraph is set. */
    enum Tone {
        /** The opening. */
        LEAD,
        PLAIN,
        WARNING,
        SMALL
    }

    /** Running text. */
    record Paragraph(String text, Tone tone) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph(text, Tone.PLAIN);
        }
    }

    /** A probability in large type, beside its event. */
    record Answer(String probability, String label, String text) implements Block {}

    /** A chart, counted from 1, with what it shows in a few words. */
    record Figure(int number, Chart chart, String point) implements Block {
        public String caption() {
            return "Figure " + number + ". " + chart.title();
        }
    }

    /** Likewise a table. */
    record Tabulation(int number, Table table, String point) implements Block {
        public String caption() {
            return "Table " + number + ". " + table.title();
        }
    }

    /** Sentences on the chart or table that follows, which a slide leaves to its speaker. */
    record Comment(String text) implements Block {}

    /** Lines of a model. */
    record Code(String text) implements Block {}
}
