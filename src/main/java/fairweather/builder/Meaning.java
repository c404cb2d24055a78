package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What a series is taken to be.
 *
 * @param reason a phrase on the evidence, or on the doubt
 * @param otherKind what else it may be, if that is the doubt
 * @param otherSeries what else may be output, if that is the doubt
 */
@API(status = INTERNAL)
public record Meaning(
        Role role,
        SeriesKind kind,
        boolean sure,
        String reason,
        Optional<SeriesKind> otherKind,
        List<String> otherSeries) {
    static Meaning sure(Role role, SeriesKind kind, String reason) {
        return new Meaning(role, kind, true, reason, Optional.empty(), List.of());
    }

    Meaning inDoubt(String why, List<String> others) {
        return new Meaning(role, kind, false, sure ? why : why + ", and " + reason, otherKind, others);
    }

    /** "real output, as a logarithm". */
    public String inWords() {
        return role.description() + ", as " + kind.description();
    }
}
