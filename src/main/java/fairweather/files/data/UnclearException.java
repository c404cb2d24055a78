package fairweather.files.data;

import fairweather.diagnostics.Place;
import java.util.List;

/** A file that can be read in more than one way. The window asks, and the command line names the option. */
final class UnclearException extends RuntimeException {
    final transient Place place;
    final String cure;
    final transient List<Answer> answers;

    UnclearException(Place place, String question, String cure, Answer... answers) {
        super(question);
        this.place = place;
        this.cure = cure;
        this.answers = List.of(answers);
    }
}
