package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One thing that casts doubt on a model's results.
 *
 * @param check the kind of hazard, as scripts know it
 * @param severity a warning if it can move a probability much, and otherwise a note
 * @param fact what was found
 * @param effect what that does to the results
 * @param remedy what to do about it
 * @param mends the remedies that one click can apply
 */
@API(status = INTERNAL)
public record Finding(
        Hazard check,
        Diagnostic.Severity severity,
        Place place,
        String fact,
        String effect,
        String remedy,
        List<Mend> mends) {
    static Finding warning(Hazard check, Place place, String fact, String effect, String remedy, Mend... mends) {
        return new Finding(check, Diagnostic.Severity.WARNING, place, fact, effect, remedy, List.of(mends));
    }

    /** As a note, if it is slight. */
    Finding slightIf(boolean slight) {
        return slight ? new Finding(check, Diagnostic.Severity.NOTE, place, fact, effect, remedy, mends) : this;
    }

    Finding with(Optional<Mend> mend) {
        return new Finding(
                check,
                severity,
                place,
                fact,
                effect,
                remedy,
                Stream.concat(mends.stream(), mend.stream()).toList());
    }

    /** With its remedy saying what that does to the probabilities, as in "takes A from 44% to 100%". */
    public Finding withOutcome(String outcome) {
        return new Finding(check, severity, place, fact, effect, remedy + ", which " + outcome, mends);
    }

    public boolean isWarning() {
        return severity == Diagnostic.Severity.WARNING;
    }

    /** All of it in one sentence. */
    public Diagnostic diagnostic() {
        return new Diagnostic(severity, place, fact + ", so " + effect + "; " + remedy);
    }

    /** More findings of one kind than this are told as one. */
    static final int MOST_ALIKE = 3;
}
